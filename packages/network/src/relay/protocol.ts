import { Packet } from '../packet/packet.js';

// A page opens one WebSocket to the relay for each socket: `?tcp=HOST&port=PORT` or `?udp`. The relay answers
// with a greeting, as JSON text, or closes with `refusedClosure` and the reason. Binary messages follow.

export const refusedClosure = 4003;

/** A host, under each of its names, with a range of ports. */
export interface Target {
  readonly hosts: readonly string[];
  readonly firstPort: number;
  readonly lastPort: number;
}

/** The relay's first message. */
export interface Greeting {
  readonly localPort: number;
  /** For TCP. */
  readonly remoteAddress?: string;
  /** For UDP: where datagrams may go, so that `send` can refuse the rest. */
  readonly targets?: readonly Target[];
}

/** The target that lists a host and port. */
export function findTarget<T extends Target>(
  targets: readonly T[],
  host: string,
  port: number,
): T | undefined {
  const name = host.toLowerCase();
  return targets.find(
    ({ hosts, firstPort, lastPort }) => hosts.includes(name) && port >= firstPort && port <= lastPort,
  );
}

/** A datagram as a message, with where it goes to or came from. */
export function wrapDatagram(bytes: Uint8Array, host: string, port: number): Uint8Array<ArrayBuffer> {
  return new Packet().writeString(host).writeUint16(port).append(bytes).readBytes();
}

/** The reverse of {@link wrapDatagram}; `undefined` if the message is cut short. */
export function unwrapDatagram(
  message: Uint8Array,
): { bytes: Uint8Array<ArrayBuffer>; host: string; port: number } | undefined {
  const packet = new Packet().append(message);
  const datagram = { host: packet.readString(), port: packet.readUint16(), bytes: packet.readBytes() };
  return packet.isValid() ? datagram : undefined;
}
