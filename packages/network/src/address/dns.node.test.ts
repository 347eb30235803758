import { networkInterfaces } from 'node:os';
import { microseconds, milliseconds, seconds } from '@sfml-ts/system';
import { expect, onTestFinished, test } from 'vitest';
import { captureErrors } from '../fixtures/errors.fixture.js';
import { listening, nameServer, newSocket, rawServer, useNameServer } from '../fixtures/loopback.fixture.js';
import { freePort } from '../fixtures/processes.fixture.js';
import { Dns, IpAddress, Socket } from '../index.js';

const errors = captureErrors();
const patience = seconds(50);

test('asks the given server for each kind of record', async () => {
  const servers = [await nameServer()];
  expect(Dns.isAvailable()).toBe(true);
  expect((await Dns.resolve('game.test', servers, patience))!.map(String)).toEqual(['127.0.0.1', '::1']);
  expect(await Dns.queryNs('game.test', servers, patience)).toEqual(['ns1.game.test', 'ns2.game.test']);
  expect(await Dns.queryMx('game.test', servers, patience)).toEqual([
    { exchange: 'mail.game.test', preference: 10 },
  ]);
  expect(await Dns.queryTxt('game.test', servers, patience)).toEqual([['motd=hello', 'v=2'], ['second']]);
  expect(await Dns.querySrv('_play._tcp.game.test', servers, patience)).toEqual([
    { target: 'game.test', port: 5300, weight: 20, priority: 1 },
  ]);
});

test('tells an unknown name from a server that does not answer', async () => {
  const servers = [await nameServer()];
  expect(await Dns.resolve('absent.test', servers, patience)).toEqual([]);
  expect(await Dns.queryMx('six.test', servers, patience)).toEqual([]);
  expect(errors()).toBe('');
  expect(await Dns.resolve('silent.test', servers, milliseconds(30))).toBeUndefined();
  expect(errors()).toContain('"silent.test": it timed out');
});

test('a timeout under a millisecond is still a timeout', async () => {
  await useNameServer();
  IpAddress.setPublicAddressService(`http://127.0.0.1:${await rawServer(() => undefined)}`);
  onTestFinished(() => IpAddress.setPublicAddressService(undefined));
  const timeout = microseconds(500);
  await Dns.resolve('silent.test', [], timeout);
  await IpAddress.resolve('silent.test', timeout);
  await IpAddress.getPublicAddress(timeout);
  expect(errors().match(/timed out after 0\.5 ms/g)).toHaveLength(3);
});

test.each(['game.test', '127.0.0.1:0', '127.0.0.1:99999', IpAddress.None])(
  'refuses the server %s',
  (server) => {
    expect(() => Dns.setServers([server])).toThrow('is not an IP address');
  },
);

test('setServers serves IpAddress and sockets too', async () => {
  await useNameServer();
  expect(await IpAddress.resolve('game.test')).toEqual(IpAddress.LocalHost);
  expect(await IpAddress.resolve('six.test')).toEqual(IpAddress.LocalHostV6);
  expect(await IpAddress.resolve('absent.test')).toBeUndefined();

  // The name's IPv4 address refuses, so its IPv6 one is tried.
  const port = (await listening({}, '::1', await freePort())).getLocalPort();
  const socket = newSocket();
  expect(await socket.connect('game.test', port)).toBe(Socket.Status.Done);
  expect(socket.getRemoteAddress()).toEqual(IpAddress.LocalHostV6);
  expect(await socket.connect('absent.test', port)).toBe(Socket.Status.Error);
  expect(errors()).toContain('the host "absent.test" is unknown');
  expect(await socket.connect('silent.test', port, milliseconds(30))).toBe(Socket.Status.NotReady);
});

test("with no servers set, the system's resolver answers", async () => {
  // Only getaddrinfo knows this short form, and it needs no server for it.
  expect(await IpAddress.resolve('127.1')).toEqual(IpAddress.LocalHost);
});

test('the local address is that of an interface, and not loopback if there is another', () => {
  const all = Object.values(networkInterfaces()).flatMap((list) =>
    list!.filter(({ family }) => family === 'IPv4'),
  );
  const outward = all.filter(({ internal }) => !internal);
  expect((outward.length > 0 ? outward : all).map(({ address }) => address)).toContain(
    `${IpAddress.getLocalAddress()}`,
  );
  expect(IpAddress.getLocalAddress(IpAddress.Type.IpV6).isV6()).toBe(true);
});

test('the public address comes from the service that is set, and from nowhere else', async () => {
  onTestFinished(() => IpAddress.setPublicAddressService(undefined));
  expect(await IpAddress.getPublicAddress()).toBe(IpAddress.None);
  expect(errors()).toContain('setPublicAddressService');
  expect(() => IpAddress.setPublicAddressService('game.test')).toThrow('URL');

  const answers: Record<string, string> = { '/ip?plain': '203.0.113.9\n', '/page': '<html>' };
  const port = await rawServer((socket) =>
    socket.once('data', (request) => {
      const answer = answers[`${request}`.split(' ')[1]];
      if (answer) socket.end(`HTTP/1.1 200 OK\r\n\r\n${answer}`);
    }),
  );
  const ask = (uri: string, timeout = patience) => {
    IpAddress.setPublicAddressService(`http://127.0.0.1:${port}${uri}`);
    return IpAddress.getPublicAddress(timeout);
  };
  expect(`${await ask('/ip?plain')}`).toBe('203.0.113.9');
  expect(await ask('/page')).toBe(IpAddress.None);
  expect(await ask('/silent', milliseconds(30))).toBe(IpAddress.None);
});
