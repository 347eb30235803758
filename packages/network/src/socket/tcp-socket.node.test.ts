import { execFile } from 'node:child_process';
import type { Socket as NodeSocket } from 'node:net';
import { promisify } from 'node:util';
import { deflateSync, inflateSync } from 'node:zlib';
import { describe, expect, inject, test } from 'vitest';
import { captureErrors } from '../fixtures/errors.fixture.js';
import { connectedPair, listening, newSocket, rawServer, runProgram } from '../fixtures/loopback.fixture.js';
import { description, readSample, sample, writeSample } from '../fixtures/sample.fixture.js';
import { decode, encode, floodBound, isSame, noise, sendUntilStalled } from '../fixtures/support.fixture.js';
import { IpAddress, Packet, Socket, TcpSocket } from '../index.js';

const { Done, NotReady, Partial, Disconnected, Error: Failed } = Socket.Status;
const servers = inject('servers');
const errors = captureErrors();
const numbered = (value: number) => new Packet().writeUint32(value);

async function numbersFrom(socket: TcpSocket) {
  const numbers: number[] = [];
  for await (const packet of socket.packets()) numbers.push(packet.readUint32());
  return numbers;
}

test('has the statuses of SFML', () => {
  expect([Done, NotReady, Partial, Disconnected, Failed, Socket.AnyPort]).toEqual([0, 1, 2, 3, 4, 0]);
});

test('serves a C++ SFML client', async () => {
  const [listener, socket, packet] = [await listening(), newSocket(), new Packet()];
  const client = promisify(execFile)(servers.cppProgram, [`${listener.getLocalPort()}`]);
  await listener.accept(socket);
  await socket.receive(packet);
  expect(readSample(packet)).toEqual(sample);
  await socket.send(writeSample());
  expect((await client).stdout).toBe(description);
});

test('knows both ends while it is connected', async () => {
  const [client, server] = await connectedPair();
  expect([client.getRemotePort(), server.getRemotePort()]).toEqual([
    server.getLocalPort(),
    client.getLocalPort(),
  ]);
  expect([client.getRemoteAddress(), client.getLocalPort() > 0]).toEqual([IpAddress.LocalHost, true]);
  client.disconnect();
  expect([client.getRemoteAddress(), client.getRemotePort(), client.getLocalPort()]).toEqual([
    IpAddress.None,
    0,
    0,
  ]);
  expect([await client.send(numbered(1)), await client.receive(new Packet())]).toEqual([Failed, Failed]);
});

test('mixes raw bytes and packets', async () => {
  const [client, server] = await connectedPair();
  expect(await client.send(encode('hello'))).toEqual({ status: Done, sent: 5 });
  await client.send(numbered(7));
  const [buffer, packet] = [new Uint8Array(5), new Packet()];
  expect([await server.receive(buffer), decode(buffer)]).toEqual([{ status: Done, received: 5 }, 'hello']);
  expect([await server.receive(packet), packet.readUint32()]).toEqual([Done, 7]);
  expect((await client.send(new Uint8Array(0))).status).toBe(Failed);
  client.disconnect();
  expect(await server.receive(buffer)).toEqual({ status: Disconnected, received: 0 });
});

test('calls onSend and onReceive', async () => {
  class ZipPacket extends Packet {
    protected override onSend() {
      return deflateSync(this.getData());
    }
    protected override onReceive(data: Uint8Array) {
      this.append(inflateSync(data));
    }
  }
  const [client, server] = await connectedPair();
  const zipped = new ZipPacket().writeString('a'.repeat(5000));
  await Promise.all([client.send(zipped), client.send(zipped)]);
  const plain = new Packet();
  await server.receive(plain);
  expect(inflateSync(plain.getData()).length).toBe(5004);
  const { value } = await server.packets({ createPacket: () => new ZipPacket() }).next();
  expect(value!.readString()).toBe('a'.repeat(5000));
});

test('a packet over the limit gives Error, and ends the connection', async () => {
  const [client, server] = await connectedPair();
  expect(server.getMaxPacketSize()).toBe(16 << 20);
  server.setMaxPacketSize(4);
  await client.send(numbered(1));
  await client.send(Uint8Array.of(0, 0, 0, 5));
  const packet = new Packet();
  expect([await server.receive(packet), await server.receive(packet), await server.receive(packet)]).toEqual([
    Done,
    Failed,
    Disconnected,
  ]);
  expect(errors()).toContain('5 bytes: the limit is 4');
  expect(await client.receive(packet)).toBe(Disconnected);
  expect(() => server.setMaxPacketSize(NaN)).toThrow('limit');
});

test('a packet that is cut off is never delivered', async () => {
  const [client, server] = await connectedPair();
  await client.send(Uint8Array.of(0, 0, 0, 5, 1, 2));
  client.disconnect();
  const packet = numbered(1);
  expect([await server.receive(packet), packet.getDataSize()]).toEqual([Disconnected, 0]);
});

test('what was sent before disconnect arrives, even with unread data coming the other way', async () => {
  const [client, server] = await connectedPair();
  await sendUntilStalled(server);
  for (let index = 0; index < 200; index++) void client.send(numbered(index).append(new Uint8Array(50_000)));
  client.disconnect();
  expect(await numbersFrom(server)).toEqual([...Array(200).keys()]);
});

test('can answer a peer that has finished sending', async () => {
  let reply = Promise.resolve<unknown[]>([]);
  const socket = newSocket();
  await socket.connect('127.0.0.1', await rawServer((peer) => (reply = peer.end().toArray())));
  expect(await socket.receive(new Packet())).toBe(Disconnected);
  await socket.send(encode('late'));
  socket.disconnect();
  expect((await reply).join('')).toBe('late');
});

test('sending to a peer that has gone ends in Disconnected', async () => {
  const socket = newSocket();
  await socket.connect('127.0.0.1', await rawServer((peer) => peer.once('data', () => peer.destroy())));
  let status = Done;
  while (status === Done) status = await socket.send(numbered(1));
  expect(status).toBe(Disconnected);
});

test("a send that fails does not lose the peer's last words", async () => {
  const socket = newSocket();
  let onPeer: (peer: NodeSocket) => void;
  const accepted = new Promise<NodeSocket>((resolve) => (onPeer = resolve));
  await socket.connect('127.0.0.1', await rawServer((peer) => onPeer(peer)));
  const peer = await accepted;
  peer.write('kicked');
  peer.destroy();
  const [data, buffer] = [new Uint8Array(100_000), new Uint8Array(6)];
  const results = await Promise.all([socket.send(data), socket.send(data), socket.send(data)]);
  expect(results[2].status).toBe(Disconnected);
  expect([(await socket.receive(buffer)).status, decode(buffer)]).toEqual([Done, 'kicked']);
  expect((await socket.receive(buffer)).status).toBe(Disconnected);
});

test('a loop of sends lets timers run', async () => {
  const [client] = await connectedPair();
  let hasFired = false;
  setTimeout(() => (hasFired = true));
  let count = 0;
  for (; !hasFired && count < 200_000; count++) await client.send(numbered(count));
  expect(hasFired).toBe(true);
});

test('a wait ends with its signal or with disconnect, and loses nothing', async () => {
  const [client, server] = await connectedPair();
  const packet = new Packet();
  await client.send(Uint8Array.of(0, 0, 0, 2, 1));
  expect(await server.receive(packet, { signal: AbortSignal.timeout(20) })).toBe(NotReady);
  expect((await server.packets({ signal: AbortSignal.timeout(1) }).next()).done).toBe(true);
  await client.send(Uint8Array.of(2));
  expect([await server.receive(packet), packet.readUint16()]).toEqual([Done, 0x0102]);
  const waiting = server.receive(packet);
  server.disconnect();
  expect(await waiting).toBe(Disconnected);
});

test('sends that are never awaited cannot pile up without end', async () => {
  const [client] = await connectedPair();
  const packet = new Packet().append(new Uint8Array(8 << 20));
  for (let index = 0; index < 12; index++) void client.send(packet);
  expect(await client.send(packet)).toBe(Failed);
  expect(errors()).toContain('await each send');
});

test('bad arguments give Error with the cause, and a disposed socket rejects', async () => {
  const socket = new TcpSocket();
  expect([
    await socket.connect(IpAddress.None, servers.closed),
    await socket.connect('127.0.0.1', 70000),
  ]).toEqual([Failed, Failed]);
  expect(errors()).toMatch(/no address was given.*from 1 to 65535/s);
  socket[Symbol.dispose]();
  for (const call of [
    socket.send(new Packet()),
    socket.receive(new Packet()),
    socket.connect('127.0.0.1', servers.closed),
  ]) {
    await expect(call).rejects.toMatchObject({ code: 'DISPOSED' });
  }
});

describe('non-blocking', () => {
  test('connect goes on by itself, and tells how it went', async () => {
    const listener = await listening();
    for (const [port, outcome] of [
      [listener.getLocalPort(), Done],
      [servers.closed, Failed],
    ]) {
      const socket = newSocket();
      socket.setBlocking(false);
      expect(socket.isBlocking()).toBe(false);
      let status = NotReady;
      while (status === NotReady) status = await socket.connect('localhost', port);
      expect(status).toBe(outcome);
    }
  });

  test('a large packet gives Partial until it has left, and arrives once', async () => {
    const [client, server] = await connectedPair();
    client.setBlocking(false);
    const [large, packet] = [new Packet().append(noise(15 << 20)), new Packet()];
    expect([await client.send(large), await client.send(large), await client.send(numbered(0))]).toEqual([
      Partial,
      Partial,
      NotReady,
    ]);
    const receiving = server.receive(packet);
    while ((await client.send(large)) === Partial);
    expect([await receiving, isSame(packet.getData(), large.getData())]).toEqual([Done, true]);
    while ((await client.send(numbered(9))) === NotReady);
    client.disconnect();
    expect(await numbersFrom(server)).toEqual([9]);
  });

  test('a packet that is refilled after Partial counts as a new one', async () => {
    const [client, server] = await connectedPair();
    client.setBlocking(false);
    const filler = new Uint8Array(15 << 20);
    const packet = numbered(1).append(filler);
    expect(await client.send(packet)).toBe(Partial);
    const numbers = numbersFrom(server);
    packet.clear().writeUint32(2).append(filler);
    while ((await client.send(packet)) !== Done);
    client.disconnect();
    expect(await numbers).toEqual([1, 2]);
  });

  test('raw bytes give Partial with the count, then NotReady', async () => {
    const peers: NodeSocket[] = [];
    const socket = newSocket();
    await socket.connect('127.0.0.1', await rawServer((peer) => peers.push(peer)));
    socket.setBlocking(false);
    const data = noise(24 << 20);
    const seen = new Set<number>();
    let received: Promise<Buffer[]> | undefined;
    for (let at = 0; at < data.length;) {
      const { status, sent } = await socket.send(data.subarray(at));
      seen.add(status);
      at += sent;
      if (status === NotReady) received ??= peers[0]?.toArray();
    }
    socket.disconnect();
    expect(seen).toEqual(new Set([Partial, NotReady, Done]));
    expect(Buffer.concat(await received!).equals(data)).toBe(true);
  });
});

test('an accepted socket holds its peer back too', async () => {
  const [client] = await connectedPair();
  expect(await sendUntilStalled(client)).toBeLessThan(floodBound);
});

describe('the process', () => {
  const run = (scene: string, port: number) =>
    runProgram(new URL('lifetime.fixture.ts', import.meta.url), [scene, port]);

  test('lives while something is awaited, and ends with idle sockets open', async () => {
    const port = await rawServer((peer) => setTimeout(() => peer.write('220 hello\r\n'), 50));
    expect(await run('idle', port)).toEqual({ code: 0, output: 'true\n' });
  });

  test.each([
    ['exit', 1000],
    ['busy', 3],
  ])('loses no packet in the scene "%s"', async (scene, count) => {
    const [listener, socket] = [await listening(), newSocket()];
    const program = run(scene, listener.getLocalPort());
    await listener.accept(socket);
    expect(await numbersFrom(socket)).toEqual([...Array(count).keys()]);
    expect((await program).output).toBe('');
  });

  test('closes a socket that the program has forgotten', async () => {
    const [listener, forgotten, watcher] = [await listening(), newSocket(), newSocket()];
    const program = run('forget', listener.getLocalPort());
    await listener.accept(forgotten);
    await listener.accept(watcher);
    expect(await forgotten.receive(new Packet())).toBe(Disconnected);
    await watcher.send(encode('!'));
    expect(await program).toEqual({ code: 0, output: '' });
  });
});
