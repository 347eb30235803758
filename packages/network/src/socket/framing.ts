import { err } from '@sfml-ts/system';
import type { Packet } from '../packet/packet.js';
import { copyBytes, readUint32 } from '../transport/byte-queue.js';
import type { Connection } from '../transport/connection.js';
import { SocketStatus } from './socket.js';

const largestBacklog = 64 << 20;

/** Moves the next packet out of the inbox, if all of it is there. */
export function takePacket(connection: Connection, packet: Packet, maxSize: number): SocketStatus {
  const { inbox } = connection;
  const size = inbox.size < 4 ? 0 : readUint32(inbox.bytes, inbox.start);
  packet.clear();
  if (size > maxSize) {
    err(`Failed to receive a packet of ${size} bytes: the limit is ${maxSize} (see setMaxPacketSize)`);
    // Nothing marks where the next packet starts, so the stream is lost.
    connection.abort();
    return SocketStatus.Error;
  }
  if (inbox.size < 4 + size) {
    connection.wanted = inbox.size === 0 ? 1 : 4 + size;
    connection.regulate();
    return connection.hasEnded ? SocketStatus.Disconnected : SocketStatus.NotReady;
  }
  const { bytes, start } = inbox;
  inbox.drop(4 + size);
  connection.wanted = 1;
  connection.regulate();
  packet.fillFromWire(bytes, start + 4, size);
  return SocketStatus.Done;
}

/** Moves as many bytes out of the inbox as fit, and gives the count. */
export function takeBytes(connection: Connection, buffer: Uint8Array): number {
  const { inbox } = connection;
  const count = Math.min(inbox.size, buffer.length);
  copyBytes(inbox.bytes, inbox.start, count, buffer, 0);
  inbox.drop(count);
  connection.wanted = 1;
  connection.regulate();
  return count;
}

/** Puts a packet in the outbox, and gives what `Connection.post` does. */
export function queuePacket(connection: Connection, packet: Packet): boolean {
  const transformed = packet.transformForWire();
  connection.outbox.pushFrame(transformed ?? packet.packetBytes, transformed?.length ?? packet.packetSize);
  return connection.post();
}

/** Whether a send may queue. A blocking one does so at once, even behind others, to keep the order of the calls. */
export function admit(connection: Connection, isBlocking: boolean): SocketStatus {
  if (connection.isBroken) return SocketStatus.Disconnected;
  if (!isBlocking) return connection.isCongested() ? SocketStatus.NotReady : SocketStatus.Done;
  if (connection.outbox.size <= largestBacklog) return SocketStatus.Done;
  return refuse('send', 'over 64 MiB is already waiting for the peer; await each send');
}

/** Reports the cause, and gives `Error`. */
export function refuse(action: string, cause: string): SocketStatus {
  err(`Failed to ${action}: ${cause}`);
  return SocketStatus.Error;
}
