import { afterEach, expect, inject, onTestFinished, test, vi } from 'vitest';
import { captureErrors } from '../../fixtures/errors.fixture.js';
import { Dns, Ftp, Http, IpAddress, Packet, Socket, TcpListener, TcpSocket, UdpSocket } from '../../index.js';

const servers = inject('servers');
const errors = captureErrors();
afterEach(() => Socket.setRelay(undefined));

test('a listener refuses a page whose origin it does not list', async () => {
  expect(await new TcpSocket().connect('127.0.0.1', servers.foreignGame)).toBe(Socket.Status.Error);
  expect(errors()).toContain(`does not list ${location.origin}`);
});

test('the relay refuses targets that it does not list, and the page learns why', async () => {
  Socket.setRelay(servers.relay);
  expect(await new TcpSocket().connect('127.0.0.1', servers.http)).toBe(Socket.Status.Error);
  expect(errors()).toContain(`does not list the target 127.0.0.1:${servers.http}`);
  const udp = new UdpSocket();
  expect(await udp.send(new Packet(), '127.0.0.1', servers.closed)).toBe(Socket.Status.Error);
  expect(errors()).toContain('does not list that target');
  udp.unbind();
});

test('what a page cannot do fails with the reason and the way round', async () => {
  expect([TcpListener.isAvailable(), TcpSocket.isTlsAvailable(), Dns.isAvailable()]).toEqual([
    false,
    false,
    false,
  ]);
  expect(IpAddress.getLocalAddress()).toBe(IpAddress.None);
  expect(await new TcpListener().listen(0, IpAddress.LocalHost)).toBe(Socket.Status.Error);
  expect(await new UdpSocket().bind(0)).toBe(Socket.Status.Error);
  expect(await Dns.resolve('game.test')).toBeUndefined();

  Socket.setRelay(servers.relay);
  expect(await new UdpSocket().bind(5000)).toBe(Socket.Status.Error);
  const socket = new TcpSocket();
  await socket.connect('localhost', servers.cppTcp);
  expect(await socket.setupTlsClient('localhost')).toBe(TcpSocket.TlsStatus.Error);
  for (const hint of ['allowedOrigins', 'Socket.setRelay', 'cannot query DNS', 'Socket.AnyPort', 'wss://']) {
    expect(errors()).toContain(hint);
  }
  const response = await new Ftp().connect('localhost', servers.vsftpd, undefined, { tls: 'explicit' });
  expect(response.getMessage()).toContain('a page has no FTPS');
});

// The test browser trusts every certificate; verifying them is its work, not ours.
test('HTTPS goes through fetch', async () => {
  const response = await new Http('https://127.0.0.1', servers.https).sendRequest(new Http.Request('/echo'));
  expect(response.getBody()).toContain(`GET /echo\n127.0.0.1:${servers.https}`);
});

test('an FTP download is offered to the user', async () => {
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => undefined);
  onTestFinished(() => click.mockRestore());
  Socket.setRelay(servers.relay);
  const [ftp, name] = [new Ftp(), `${crypto.randomUUID()}.txt`];
  await ftp.connect('localhost', servers.vsftpd);
  await ftp.login();
  await ftp.uploadFromMemory(new TextEncoder().encode('saved'), `pub/${name}`);
  expect([(await ftp.download('absent', '')).isOk(), (await ftp.download(`pub/${name}`, '')).isOk()]).toEqual(
    [false, true],
  );
  await ftp.disconnect();
  const links = click.mock.contexts as HTMLAnchorElement[];
  expect([links.map((link) => link.download), await (await fetch(links[0].href)).text()]).toEqual([
    [name],
    'saved',
  ]);
});
