import { microseconds, milliseconds } from '@sfml-ts/system';
import { expect, test } from 'vitest';
import { connectedPair, listening, newSocket } from '../fixtures/loopback.fixture.js';
import { sendUntilStalled } from '../fixtures/support.fixture.js';
import { Packet, Socket, SocketSelector, TcpSocket } from '../index.js';

const { Done, NotReady, Disconnected } = Socket.Status;

test('tells which socket is ready, for as long as it is', async () => {
  const [[client, server], [, quiet]] = [await connectedPair(), await connectedPair()];
  const selector = new SocketSelector();
  selector.add(server);
  selector.add(quiet);
  expect([await selector.wait(milliseconds(5)), await selector.wait(microseconds(1))]).toEqual([
    false,
    false,
  ]);
  await Promise.all([client.send(new Packet()), client.send(new Packet())]);
  for (let round = 0; round < 2; round++) {
    expect([await selector.wait(), selector.isReady(server), selector.isReady(quiet)]).toEqual([
      true,
      true,
      false,
    ]);
    await server.receive(new Packet());
  }
  expect([await selector.wait(milliseconds(5)), selector.isReady(server)]).toEqual([false, false]);
  client.disconnect();
  expect([await selector.wait(), await server.receive(new Packet())]).toEqual([true, Disconnected]);
});

test('does not spin on half a packet', async () => {
  const [client, server] = await connectedPair();
  const selector = new SocketSelector();
  selector.add(server);
  server.setBlocking(false);
  await client.send(Uint8Array.of(0, 0, 0, 2, 1));
  expect([await selector.wait(), await server.receive(new Packet())]).toEqual([true, NotReady]);
  expect(await selector.wait(milliseconds(5))).toBe(false);
  await client.send(Uint8Array.of(2));
  expect([await selector.wait(), await server.receive(new Packet())]).toEqual([true, Done]);
});

test('remove, clear, clone, abort and dispose', async () => {
  const [client, server] = await connectedPair();
  const selector = new SocketSelector();
  const waiting = selector.wait();
  await client.send(new Packet());
  selector.add(server);
  expect(await waiting).toBe(true);
  const copy = selector.clone();
  expect([selector.remove(server), selector.remove(server), selector.isReady(server)]).toEqual([
    true,
    false,
    false,
  ]);
  expect([await selector.wait(undefined, { signal: AbortSignal.timeout(5) }), await copy.wait()]).toEqual([
    false,
    true,
  ]);
  copy.clear();
  const last = copy.wait();
  copy[Symbol.dispose]();
  expect(await last).toBe(false);
  expect(() => copy.add(server)).toThrow('disposed');
});

test('watches for room to send, and dispatches callbacks', async () => {
  const [client, server] = await connectedPair();
  const selector = new SocketSelector();
  const calls: number[] = [];
  selector.add(client, SocketSelector.Receive | SocketSelector.Send, (readiness) => calls.push(readiness));
  await selector.wait();
  selector.dispatchReadyCallbacks();
  expect([calls, selector.isReady(client), selector.isReady(client, SocketSelector.Send)]).toEqual([
    [2],
    false,
    true,
  ]);
  await sendUntilStalled(client);
  expect(await selector.wait(microseconds(1))).toBe(false);
  server.disconnect();
  selector.add(client, SocketSelector.Send);
  expect(await selector.wait()).toBe(true);
});

test("runs SFML's server loop over 200 clients with nothing lost", async () => {
  const [listener, selector] = [await listening(), new SocketSelector()];
  selector.add(listener);
  const clients = Array.from({ length: 200 }, async () => {
    const socket = newSocket();
    await socket.connect('127.0.0.1', listener.getLocalPort());
    for (let index = 0; index < 10; index++) await socket.send(new Packet().writeUint8(index));
    socket.disconnect();
  });
  const heard = new Map<Socket, string>();
  const packet = new Packet();
  for (let left = 0; left < 200 && (await selector.wait());) {
    for (const socket of selector.getReadySockets()) {
      if (!(socket instanceof TcpSocket)) {
        const client = newSocket();
        await listener.accept(client);
        selector.add(client);
      } else if ((await socket.receive(packet)) === Done)
        heard.set(socket, (heard.get(socket) ?? '') + packet.readUint8());
      else left += Number(selector.remove(socket));
    }
  }
  await Promise.all(clients);
  expect([...heard.values()]).toEqual(Array(200).fill('0123456789'));
});
