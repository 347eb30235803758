import { createPrivateKey, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:tls';
import { expect, inject, test } from 'vitest';
import { captureErrors } from '../fixtures/errors.fixture.js';
import { connectedPair, listening, newSocket } from '../fixtures/loopback.fixture.js';
import { decode, encode, floodBound, isSame, noise, sendUntilStalled } from '../fixtures/support.fixture.js';
import { Packet, Socket, SocketSelector, TcpSocket } from '../index.js';

const { certificate, privateKey, https } = inject('servers');
const { NotConnected, HandshakeStarted, HandshakeComplete, Error: Failed } = TcpSocket.TlsStatus;
const errors = captureErrors();

async function toNginx() {
  const socket = newSocket();
  await socket.connect('127.0.0.1', https);
  return socket;
}

test('the client talks to nginx', async () => {
  const socket = await toNginx();
  expect([TcpSocket.isTlsAvailable(), socket.getCurrentCiphersuiteName()]).toEqual([true, undefined]);
  expect(await socket.setupTlsClient('localhost', certificate)).toBe(HandshakeComplete);
  expect(socket.getCurrentCiphersuiteName()).toMatch(/^TLS_/);
  await socket.send(encode('GET /echo HTTP/1.0\r\n\r\n'));
  const buffer = new Uint8Array(12);
  await socket.receive(buffer);
  expect(decode(buffer)).toBe('HTTP/1.1 200');
});

test('the client refuses an unknown issuer and a wrong name, unless told not to verify', async () => {
  const socket = await toNginx();
  expect(await socket.setupTlsClient('localhost')).toBe(Failed);
  expect(await socket.send(new Packet())).toBe(Socket.Status.Disconnected);
  expect(await (await toNginx()).setupTlsClient('other.test', certificate)).toBe(Failed);
  expect(await (await toNginx()).setupTlsClient('localhost', 'cert.pem')).toBe(Failed);
  expect(errors()).toMatch(/self-signed.*other\.test.*neither PEM nor DER/s);
  expect(await (await toNginx()).setupTlsClient('other.test', false)).toBe(HandshakeComplete);
  expect(await newSocket().setupTlsClient('localhost')).toBe(NotConnected);
});

test("the server takes Node's client, whose hello came before the call, with DER and a password", async () => {
  const [listener, socket, selector] = [await listening(), newSocket(), new SocketSelector()];
  const client = connect({ host: '127.0.0.1', port: listener.getLocalPort(), ca: certificate });
  await listener.accept(socket);
  selector.add(socket);
  await selector.wait();
  const key = createPrivateKey(privateKey).export({
    format: 'der',
    type: 'pkcs8',
    cipher: 'aes-128-cbc',
    passphrase: 'pw',
  });
  expect(await socket.setupTlsServer(new X509Certificate(certificate).raw, key, 'pw')).toBe(
    HandshakeComplete,
  );
  await socket.send(encode('secret'));
  expect(`${await once(client, 'data')}`).toBe('secret');
  client.destroy();
});

test('both ends upgrade midway without blocking, keep backpressure, and deliver before disconnect', async () => {
  const [client, server] = await connectedPair();
  const packet = new Packet();
  await client.send(new Packet().writeString('STARTTLS'));
  await server.receive(packet);

  client.setBlocking(false);
  expect(await client.setupTlsClient('127.0.0.1', certificate)).toBe(HandshakeStarted);
  expect(await client.send(packet)).toBe(Socket.Status.NotReady);
  const serving = server.setupTlsServer(certificate, privateKey);
  const large = new Packet().append(noise(2 << 20));
  const sending = server.send(large);
  while ((await client.setupTlsClient('127.0.0.1', certificate)) === HandshakeStarted);
  client.setBlocking(true);
  await client.receive(packet);
  expect([await serving, await sending]).toEqual([HandshakeComplete, Socket.Status.Done]);
  expect(isSame(packet.getData(), large.getData())).toBe(true);

  const count = await sendUntilStalled(server);
  expect(count).toBeLessThan(floodBound);
  server.disconnect();
  let last = 0;
  for await (const next of client.packets()) expect(next.readUint32()).toBe(++last);
  expect(last).toBe(count);
});

test('the server fails on a client that speaks plain text, leaves or stays silent', async () => {
  const manners = [
    (client: TcpSocket) => client.send(encode('plain text\r\n')),
    (client: TcpSocket) => client.disconnect(),
  ];
  for (const misbehave of manners) {
    const [client, server] = await connectedPair();
    await misbehave(client);
    expect(await server.setupTlsServer(certificate, privateKey)).toBe(Failed);
  }
  const [, server] = await connectedPair();
  expect(await server.setupTlsServer(certificate, privateKey, '', { signal: AbortSignal.timeout(30) })).toBe(
    Failed,
  );
});
