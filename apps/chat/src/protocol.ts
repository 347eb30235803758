import { Packet } from '@sfml-ts/network';

export const DEFAULT_PORT = 53000;
export const SAMPLE_RATE = 16000;
export const LONGEST_NAME = 16;
export const LONGEST_LINE = 240;

/** Each packet starts with one of these. The server puts the sender's id after it. */
export enum Kind {
  /** A client's name. The first one enters the room. */
  Name,
  Line,
  /** 16-bit mono samples, to the end of the packet. */
  Voice,
  /** From the server: who is in the room, with the receiver's own id in place of a sender's. */
  Roster,
  /** From the server: someone came or went. */
  Notice,
}

export function packetOf(kind: Kind): Packet {
  return new Packet().writeUint8(kind);
}

/** One line of at most `length` characters. */
export function tidy(text: string, length: number): string {
  return [...text.replace(/[\p{Cc}\s]+/gu, ' ').trim()].slice(0, length).join('');
}
