// On Node these go straight to the servers. In Chromium the same calls go through sfml-relay, or over a WebSocket.
import { afterEach, describe, expect, inject, onTestFinished, test } from 'vitest';
import { captureErrors } from '../fixtures/errors.fixture.js';
import { description, readSample, sample, writeSample } from '../fixtures/sample.fixture.js';
import { floodBound, floodPacketSize, isSame, noise, sendUntilStalled } from '../fixtures/support.fixture.js';
import { IpAddress, Packet, Socket, SocketSelector, TcpSocket, UdpSocket } from '../index.js';

const servers = inject('servers');
const { Done, NotReady, Disconnected } = Socket.Status;
captureErrors();
afterEach(() => Socket.setRelay(undefined));

async function connect(address: string, port: number, relay?: string) {
  Socket.setRelay(relay);
  const socket = new TcpSocket();
  onTestFinished(() => socket.dispose());
  expect(await socket.connect(address, port)).toBe(Done);
  return socket;
}

function expectAnswer(packet: Packet) {
  expect(packet.readString()).toBe(description);
  expect(readSample(packet)).toEqual(sample);
  expect([packet.isValid(), packet.endOfPacket()]).toEqual([true, true]);
}

const echoed = (size: number) => new Packet().writeUint8(0xee).append(noise(size - 1));

describe.each([
  ['directly or by relay', 'localhost', servers.cppTcp, servers.relay],
  ['by stock websockify', 'ws://127.0.0.1', servers.websockify, undefined],
])('TCP with C++ SFML, %s', (_, ...route) => {
  test('exchanges every type both ways', async () => {
    const socket = await connect(...route);
    const packet = new Packet();
    expect([await socket.send(writeSample()), await socket.receive(packet)]).toEqual([Done, Done]);
    expectAnswer(packet);
    expect([`${socket.getRemoteAddress()}`, socket.getRemotePort()]).toEqual(['127.0.0.1', route[1]]);
  });

  test('carries empty, large and many packets in order', async () => {
    const socket = await connect(...route);
    const sent = [
      new Packet(),
      echoed(3 << 20),
      ...Array.from({ length: 300 }, (_, index) => echoed(index + 1)),
    ];
    const sending = Promise.all(sent.map((packet) => socket.send(packet)));
    const packet = new Packet();
    for (const original of sent) {
      expect(await socket.receive(packet)).toBe(Done);
      expect(isSame(packet.getData(), original.getData())).toBe(true);
    }
    expect(new Set(await sending)).toEqual(new Set([Done]));
  });

  test('lets data arrive in a loop that only polls', async () => {
    const socket = await connect(...route);
    socket.setBlocking(false);
    const packet = new Packet();
    expect(await socket.receive(packet)).toBe(NotReady);
    await socket.send(writeSample());
    while ((await socket.receive(packet)) === NotReady);
    expectAnswer(packet);
  });
});

test('UDP with C++ SFML, directly or by relay, exchanges every type and the largest datagram', async () => {
  Socket.setRelay(servers.relay);
  const socket = new UdpSocket();
  onTestFinished(() => socket.dispose());
  expect(await socket.bind(Socket.AnyPort, IpAddress.LocalHost)).toBe(Done);
  expect(socket.getLocalPort()).toBeGreaterThan(0);
  const selector = new SocketSelector();
  selector.add(socket);

  const packet = new Packet();
  expect(await socket.send(writeSample(), 'localhost', servers.cppUdp)).toBe(Done);
  expect([await selector.wait(), selector.isReady(socket)]).toEqual([true, true]);
  const { status, remoteAddress, remotePort } = await socket.receive(packet);
  expect([status, remoteAddress, remotePort]).toEqual([Done, IpAddress.LocalHost, servers.cppUdp]);
  expectAnswer(packet);

  const largest = echoed(UdpSocket.MaxDatagramSize);
  expect(await socket.send(largest, remoteAddress, remotePort)).toBe(Done);
  expect((await socket.receive(packet)).received).toBe(65507);
  expect(isSame(packet.getData(), largest.getData())).toBe(true);
  expect(await socket.send(largest.writeUint8(0), remoteAddress, remotePort)).toBe(Socket.Status.Error);
});

describe.each([
  ['natively or as a page', '127.0.0.1', undefined],
  ['by URL', 'ws://127.0.0.1/any/path', undefined],
  ['directly or by relay', '127.0.0.1', servers.relay],
])('a TcpListener with allowedOrigins, reached %s', (_, address, relay) => {
  const join = () => connect(address, servers.game, relay);
  const command = (name: string, key = '') => new Packet().writeString(name).writeString(key);

  async function resultOf(key: string) {
    const [socket, packet] = [await join(), new Packet()];
    await socket.send(command('await', key));
    expect(await socket.receive(packet)).toBe(Done);
    return packet.readUint32();
  }

  test('delivers what the server sent just before it disconnected', async () => {
    const [socket, packet] = [await join(), new Packet()];
    const farewell = command('leave').append(noise(3 << 20));
    await socket.send(farewell);
    expect(await socket.receive(packet)).toBe(Done);
    expect(isSame(packet.getData(), farewell.getData())).toBe(true);
    expect(await socket.receive(packet)).toBe(Disconnected);
  });

  test('holds the server back while the client does not read, and loses nothing', async () => {
    const [socket, packet, key] = [await join(), new Packet(), crypto.randomUUID()];
    await socket.send(command('flood', key));
    const count = await resultOf(key);
    expect(count).toBeLessThan(floodBound);
    for (let expected = 1; expected <= count; expected++) {
      await socket.receive(packet);
      expect([packet.readUint32(), packet.getDataSize()]).toEqual([expected, floodPacketSize]);
    }
  });

  test('holds the client back while the server does not read, and delivers it all after disconnect', async () => {
    const [socket, key] = [await join(), crypto.randomUUID()];
    await socket.send(command('count', key));
    const count = await sendUntilStalled(socket);
    expect(count).toBeLessThan(floodBound);
    socket.disconnect();
    await (await join()).send(command('publish', `${key} go`).writeUint32(0));
    expect(await resultOf(key)).toBe(count);
  });
});

test('a refused connection is an Error', async () => {
  for (const relay of [undefined, servers.relay]) {
    Socket.setRelay(relay);
    expect(await new TcpSocket().connect('127.0.0.1', servers.closed)).toBe(Socket.Status.Error);
  }
});

test('setRelay takes only WebSocket URLs', () => {
  expect(() => Socket.setRelay('localhost:8765')).toThrow('ws://');
});
