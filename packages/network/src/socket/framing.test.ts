import fc from 'fast-check';
import { expect, test } from 'vitest';
import { captureErrors } from '../fixtures/errors.fixture.js';
import { cut } from '../fixtures/support.fixture.js';
import { Packet, Socket } from '../index.js';
import { Connection } from '../transport/connection.js';
import type { Link } from '../transport/link.js';
import { takePacket } from './framing.js';

captureErrors();

const idleLink = { start() {}, setPaused() {}, abort() {} } as unknown as Link;

function packetsOf(pieces: Uint8Array[]) {
  const connection = new Connection(idleLink);
  const packet = new Packet();
  const packets: number[][] = [];
  for (const piece of pieces) {
    connection.onData(piece);
    while (takePacket(connection, packet, 1000) === Socket.Status.Done) packets.push([...packet.getData()]);
  }
  return packets;
}

const frame = (body: number[]) => [0, 0, body.length >> 8, body.length & 0xff, ...body];

test('a stream cut at any bytes gives the same packets', () => {
  const bodies = fc.array(fc.array(fc.nat(255), { maxLength: 400, size: 'max' }));
  fc.assert(
    fc.property(bodies, fc.array(fc.nat(), { size: 'medium' }), (packets, offsets) => {
      expect(packetsOf(cut(Uint8Array.from(packets.flatMap(frame)), offsets))).toEqual(packets);
    }),
  );
  const packets = [[1, 2, 3], [], [4]];
  const stream = Uint8Array.from(packets.flatMap(frame));
  for (let at = 0; at <= stream.length; at++) expect(packetsOf(cut(stream, [at]))).toEqual(packets);
});

test('an announced size reserves no memory, whether it is within the limit or not', () => {
  for (const [limit, status] of [
    [2 ** 30, Socket.Status.NotReady],
    [2 ** 30 - 1, Socket.Status.Error],
  ]) {
    const connection = new Connection(idleLink);
    connection.onData(Uint8Array.of(0x40, 0, 0, 0, 1));
    expect(takePacket(connection, new Packet(), limit)).toBe(status);
    expect(connection.inbox.bytes.length).toBeLessThan(1024);
  }
});
