import { SfmlError } from '@sfml-ts/system';
import { ByteQueue, joinBytes } from '../transport/byte-queue.js';
import { decodeField, type HttpReply } from './exchange.js';

type State = 'status' | 'fields' | 'body' | 'chunkSize' | 'chunk' | 'chunkEnd' | 'trailers' | 'done';

const largestHead = 256 << 10;
const lineFeed = 10;

function invalid(cause: string): SfmlError {
  return new SfmlError('CORRUPT', cause);
}

/** Reads one HTTP/1 response from a stream that may be cut anywhere. Faults are `CORRUPT` or `TOO_LARGE`. */
export class ResponseParser {
  /** The count of body bytes so far, before decompression. */
  received = 0;
  /** The count to come, if the server has told it. */
  expected: number | undefined;

  private readonly isHead: boolean;
  private readonly maxBodySize: number;
  private readonly line = new ByteQueue();
  private readonly body = new ByteQueue();
  private state: State = 'status';
  private head = { status: 0, majorVersion: 0, minorVersion: 0, fields: new Map<string, string[]>() };
  private lastValues: string[] | undefined;
  private headBytes = 0;
  private remaining = 0;

  constructor(isHead: boolean, maxBodySize: number) {
    this.isHead = isHead;
    this.maxBodySize = maxBodySize;
  }

  /** Takes the next bytes, and tells whether the response is whole. */
  push(bytes: Uint8Array): boolean {
    for (let at = 0; at < bytes.length && this.state !== 'done';) {
      const isContent = this.state === 'body' || this.state === 'chunk';
      at = isContent ? this.takeContent(bytes, at) : this.takeLine(bytes, at);
    }
    return this.state === 'done';
  }

  /** The response, once it is whole or the server has closed in good order. */
  finish(): HttpReply {
    // Some servers close right after the last chunk's size, with no blank line.
    const isWhole =
      ['done', 'trailers'].includes(this.state) || (this.state === 'body' && this.remaining === Infinity);
    if (this.state === 'status' && this.line.size > 0) this.onStatusLine(decodeField(this.line.peek()));
    if (!isWhole)
      throw new SfmlError('NETWORK', 'the server closed the connection before the response was whole');
    return { ...this.head, body: joinBytes([this.body.peek()]) };
  }

  private takeContent(bytes: Uint8Array, at: number): number {
    const count = Math.min(this.remaining, bytes.length - at);
    this.checkSize(this.received + count);
    this.body.push(bytes.subarray(at, at + count));
    this.received += count;
    this.remaining -= count;
    if (this.remaining === 0) this.state = this.state === 'body' ? 'done' : 'chunkEnd';
    return at + count;
  }

  private takeLine(bytes: Uint8Array, at: number): number {
    const found = bytes.indexOf(lineFeed, at);
    const end = found < 0 ? bytes.length : found + 1;
    this.headBytes += end - at;
    if (this.headBytes > largestHead)
      throw new SfmlError('TOO_LARGE', 'the fields are over the limit of 256 KiB');
    this.line.push(bytes.subarray(at, end));
    if (found >= 0) {
      const text = decodeField(this.line.peek()).trimEnd();
      this.line.drop();
      this.onLine(text);
    }
    return end;
  }

  private onLine(text: string): void {
    if (this.state === 'status') this.onStatusLine(text);
    else if (this.state === 'chunkSize') this.onChunkSize(text);
    else if (this.state === 'chunkEnd') {
      if (text !== '') throw invalid('a chunk is longer than its size says');
      this.state = 'chunkSize';
    } else if (text !== '') this.onField(text);
    else this.state = this.state === 'fields' ? this.chooseFraming() : 'done';
  }

  private onStatusLine(text: string): void {
    if (text === '') return;
    const match = /^HTTP\/(\d)\.(\d) +([1-9]\d\d)(\s|$)/i.exec(text);
    if (!match)
      throw invalid(`the response starts with ${JSON.stringify(text.slice(0, 40))}, which is not HTTP`);
    const [majorVersion, minorVersion, status] = match.slice(1, 4).map(Number);
    this.head = { status, majorVersion, minorVersion, fields: new Map() };
    this.lastValues = undefined;
    this.state = 'fields';
  }

  private onField(text: string): void {
    if (/^[ \t]/.test(text) && this.lastValues) {
      this.lastValues.push(`${this.lastValues.pop()} ${text.trim()}`.trim());
      return;
    }
    const colon = text.indexOf(':');
    if (colon <= 0) return;
    const name = text.slice(0, colon).trim().toLowerCase();
    this.lastValues = this.head.fields.get(name) ?? [];
    this.lastValues.push(text.slice(colon + 1).trim());
    this.head.fields.set(name, this.lastValues);
  }

  /** RFC 9112, section 6.3. */
  private chooseFraming(): State {
    const { status, fields } = this.head;
    if (status < 200 && status !== 101) return 'status';
    if (this.isHead || [101, 204, 304].includes(status)) return 'done';
    const codings = listOf(fields, 'transfer-encoding').filter((coding) => coding !== 'identity');
    if (codings.at(-1) === 'chunked') return 'chunkSize';
    const lengths = codings.length > 0 ? [] : listOf(fields, 'content-length');
    if (lengths.some((length) => !/^\d+$/.test(length) || Number(length) !== Number(lengths[0]))) {
      throw invalid(`the Content-Length "${lengths.join(', ')}" is not one number`);
    }
    this.expected = lengths.length > 0 ? Number(lengths[0]) : undefined;
    this.checkSize(this.expected ?? 0);
    this.remaining = this.expected ?? Infinity;
    return this.remaining === 0 ? 'done' : 'body';
  }

  private onChunkSize(text: string): void {
    if (!/^[\da-f]+\s*(;|$)/i.test(text))
      throw invalid(`${JSON.stringify(text.slice(0, 40))} is no chunk size`);
    this.remaining = parseInt(text, 16);
    this.checkSize(this.received + this.remaining);
    this.headBytes = 0;
    this.lastValues = undefined;
    this.state = this.remaining === 0 ? 'trailers' : 'chunk';
  }

  private checkSize(size: number): void {
    if (size > this.maxBodySize) throw tooLarge(this.maxBodySize);
  }
}

/** The error for a body past `maxBodySize`. */
export function tooLarge(maxBodySize: number): SfmlError {
  return new SfmlError('TOO_LARGE', `the body is over the limit of ${maxBodySize} bytes (see maxBodySize)`);
}

/** The items of a comma-separated field, in lower case. */
export function listOf(fields: HttpReply['fields'], name: string): string[] {
  const items = (fields.get(name) ?? []).flatMap((value) => value.split(','));
  return items.map((item) => item.trim().toLowerCase()).filter((item) => item !== '');
}
