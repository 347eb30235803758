import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { milliseconds, seconds } from '@sfml-ts/system';
import { describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { captureErrors } from '../fixtures/errors.fixture.js';
import { connectedPair, listening, newSocket, trickle } from '../fixtures/loopback.fixture.js';
import { decode } from '../fixtures/support.fixture.js';
import { IpAddress, Packet, Socket, TcpListener } from '../index.js';

const { Done, NotReady, Error: Failed } = Socket.Status;
const errors = captureErrors();

test('reports a port in use, a bad address and a bad origin', async () => {
  const [first, second] = [await listening(), new TcpListener()];
  expect(TcpListener.isAvailable()).toBe(true);
  expect(await second.listen(first.getLocalPort(), '127.0.0.1')).toBe(Failed);
  expect(await second.listen(0, IpAddress.None)).toBe(Failed);
  expect(await second.listen(0, IpAddress.Broadcast)).toBe(Failed);
  expect(await second.listen(0, '127.0.0.1', { allowedOrigins: ['game.test'] })).toBe(Failed);
  expect([second.getLocalPort(), await second.accept(newSocket())]).toEqual([0, Failed]);
  expect(errors()).toMatch(/EADDRINUSE.*no address.*broadcast.*"game.test" is not an origin.*not listening/s);
});

test('close ends a waiting accept, frees the port, and leaves accepted sockets alone', async () => {
  const listener = await listening();
  const port = listener.getLocalPort();
  const [client, server] = await connectedPair(listener);
  const waiting = listener.accept(newSocket());
  listener.close();
  expect([await waiting, listener.getLocalPort()]).toEqual([Failed, 0]);
  await client.send(new Packet());
  expect(await server.receive(new Packet())).toBe(Done);
  expect(await listener.listen(port, 'localhost')).toBe(Done);
});

test('accepts without blocking, and keeps what a client sent before it was accepted', async () => {
  const [listener, client, server, packet] = [await listening(), newSocket(), newSocket(), new Packet()];
  listener.setBlocking(false);
  expect(await listener.accept(server)).toBe(NotReady);
  await client.connect('127.0.0.1', listener.getLocalPort());
  await client.send(new Packet().writeUint8(5));
  client.disconnect();
  while ((await listener.accept(server)) === NotReady);
  expect([await server.receive(packet), packet.readUint8()]).toEqual([Done, 5]);
});

describe('with allowedOrigins', () => {
  const allowedOrigins = ['https://game.test/', 'http://localhost:*'];

  test('takes a silent client for a native one, so the server can speak first', async () => {
    const [client, server] = await connectedPair(
      await listening({ allowedOrigins, detectionTimeout: milliseconds(10) }),
    );
    await server.send(new Packet());
    expect(await client.receive(new Packet())).toBe(Done);
  });

  test('waits on through a detectionTimeout too long for a timer', async () => {
    const listener = await listening({ allowedOrigins, detectionTimeout: seconds(1e9) });
    await newSocket().connect('127.0.0.1', listener.getLocalPort());
    await delay(50);
    listener.setBlocking(false);
    expect(await listener.accept(newSocket())).toBe(NotReady);
  });

  test.each([[['G', 'E', 'M', 'S']], [['G', 'E']]])(
    'gives a native client back the bytes %j',
    async (pieces) => {
      const [listener, server] = [
        await listening({ allowedOrigins, detectionTimeout: seconds(60) }),
        newSocket(),
      ];
      const client = connect(listener.getLocalPort(), '127.0.0.1').setNoDelay(true);
      await once(client, 'connect');
      await trickle(client, pieces);
      client.end();
      await listener.accept(server);
      let text = '';
      for (const byte = new Uint8Array(1); (await server.receive(byte)).status === Done;)
        text += decode(byte);
      expect(text).toBe(pieces.join(''));
    },
  );

  test.each([
    ['https://game.test', 'open'],
    ['http://localhost:5173', 'open'],
    ['http://game.test', '403'],
    ['https://game.test:8443', '403'],
    ['https://game.test.other.test', '403'],
    ['null', '403'],
  ])('answers a page from %s with %s', async (origin, outcome) => {
    const listener = await listening({ allowedOrigins, detectionTimeout: seconds(60) });
    const page = new WebSocket(`ws://127.0.0.1:${listener.getLocalPort()}`, { origin });
    expect(await once(page, 'open').then(() => 'open', String)).toContain(outcome);
    page.terminate();
  });

  test('speaks first to a plain WebSocket client, and turns plain HTTP away', async () => {
    const [listener, server] = [
      await listening({ allowedOrigins: ['*'], detectionTimeout: seconds(60) }),
      newSocket(),
    ];
    expect((await fetch(`http://127.0.0.1:${listener.getLocalPort()}`)).status).toBe(426);
    const page = new WebSocket(`ws://127.0.0.1:${listener.getLocalPort()}`, { origin: 'null' });
    const message = once(page, 'message');
    await listener.accept(server);
    await server.send(new Packet().writeUint8(9));
    expect([...(await message)[0]]).toEqual([0, 0, 0, 1, 9]);
    page.terminate();
    expect(await server.receive(new Packet())).toBe(Socket.Status.Disconnected);
  });
});
