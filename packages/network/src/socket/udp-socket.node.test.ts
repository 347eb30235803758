import { microseconds } from '@sfml-ts/system';
import { expect, onTestFinished, test } from 'vitest';
import { captureErrors } from '../fixtures/errors.fixture.js';
import { useNameServer } from '../fixtures/loopback.fixture.js';
import { IpAddress, Packet, Socket, SocketSelector, UdpSocket } from '../index.js';

const { Done, NotReady, Error: Failed } = Socket.Status;
const errors = captureErrors();

async function bound(address = '127.0.0.1') {
  const socket = new UdpSocket();
  onTestFinished(() => socket.dispose());
  expect(await socket.bind(Socket.AnyPort, address)).toBe(Done);
  return socket;
}

test.each(['127.0.0.1', '::1'])(
  'sends over %s, keeps datagrams apart, and cuts what does not fit',
  async (address) => {
    const [sender, receiver] = [await bound(address), await bound(address)];
    const data = Uint8Array.of(1, 2, 3);
    const sending = sender.send(data, address, receiver.getLocalPort());
    data.fill(0);
    expect([await sending, await sender.send(new Packet(), address, receiver.getLocalPort())]).toEqual([
      Done,
      Done,
    ]);

    const buffer = new Uint8Array(2);
    const from = { status: Done, remoteAddress: new IpAddress(address), remotePort: sender.getLocalPort() };
    expect([await receiver.receive(buffer), [...buffer]]).toEqual([{ ...from, received: 2 }, [1, 2]]);
    expect(await receiver.receive(buffer)).toEqual({ ...from, received: 0 });
  },
);

test('an unbound socket binds as it sends, and what it sent before unbind arrives', async () => {
  await useNameServer();
  const [sender, receiver, packet] = [new UdpSocket(), await bound(), new Packet()];
  expect((await sender.receive(packet)).status).toBe(Failed);
  expect(await sender.send(packet, 'absent.test', receiver.getLocalPort())).toBe(Failed);
  const port = sender.getLocalPort();
  const sending = sender.send(new Packet().writeUint8(4), 'game.test', receiver.getLocalPort());
  sender.unbind();
  expect([(await receiver.receive(packet)).remotePort, packet.readUint8(), await sending]).toEqual([
    port,
    4,
    Done,
  ]);
  expect(sender.getLocalPort()).toBe(0);
});

test("broadcasts, to the loopback network's broadcast address", async () => {
  const [sender, receiver] = [await bound(), await bound('127.255.255.255')];
  expect(await sender.send(Uint8Array.of(1), '127.255.255.255', receiver.getLocalPort())).toBe(Done);
  expect((await receiver.receive(new Packet())).remotePort).toBe(sender.getLocalPort());
});

test('calls onSend and onReceive', async () => {
  class MaskedPacket extends Packet {
    protected override onSend() {
      return this.getData().map((byte) => byte + 1);
    }
    protected override onReceive(data: Uint8Array) {
      this.append(data.map((byte) => byte * 2));
    }
  }
  const [socket, packet] = [await bound(), new MaskedPacket().writeUint8(3)];
  await socket.send(packet, '127.0.0.1', socket.getLocalPort());
  await socket.receive(packet);
  expect([...packet.getData()]).toEqual([8]);
});

test('polls without blocking, and unbind ends a wait', async () => {
  const [socket, packet] = [await bound(), new Packet()];
  socket.setBlocking(false);
  expect(await socket.receive(packet)).toEqual({
    status: NotReady,
    received: 0,
    remoteAddress: IpAddress.None,
    remotePort: 0,
  });
  await socket.send(Uint8Array.of(1), '127.0.0.1', socket.getLocalPort());
  while ((await socket.receive(packet)).status === NotReady);
  socket.setBlocking(true);
  const waiting = socket.receive(new Packet());
  socket.unbind();
  expect([packet.readUint8(), (await waiting).status]).toEqual([1, Failed]);
});

test('drops datagrams that nobody reads', async () => {
  const [sender, receiver] = [await bound(), await bound()];
  const data = new Uint8Array(60_000);
  for (let index = 0; index < 300; index++) {
    await sender.send(data, '127.0.0.1', receiver.getLocalPort());
    await new Promise(setImmediate);
  }
  receiver.setBlocking(false);
  let count = 0;
  while ((await receiver.receive(data)).status === Done) count++;
  expect(Math.round((count * data.length) / 2 ** 20)).toBe(4);
});

test('a socket that failed to bind does not wake a selector, as in SFML', async () => {
  const [socket, selector] = [new UdpSocket(), new SocketSelector()];
  expect(await socket.bind((await bound()).getLocalPort(), '127.0.0.1')).toBe(Failed);
  selector.add(socket);
  expect(await selector.wait(microseconds(500))).toBe(false);
});

test('reports a port in use, an oversized datagram and the wrong family', async () => {
  const socket = await bound();
  expect(await new UdpSocket().bind(socket.getLocalPort(), '127.0.0.1')).toBe(Failed);
  expect(await socket.send(new Uint8Array(65508), '127.0.0.1', socket.getLocalPort())).toBe(Failed);
  expect(await socket.send(new Packet(), '::1', socket.getLocalPort())).toBe(Failed);
  expect(errors()).toMatch(/EADDRINUSE.*MaxDatagramSize.*AnyV6/s);
});
