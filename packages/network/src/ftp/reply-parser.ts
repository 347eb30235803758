import { ByteQueue } from '../transport/byte-queue.js';
import { FtpResponse } from './ftp-response.js';
import { FtpStatus } from './ftp-status.js';

const largestReply = 4 << 20;
const lineFeed = 10;
const replyStart = /^([1-6]\d\d|100\d\d)(-| |$)/;

/** Cuts a control connection's stream into replies (RFC 959, section 4.2), wherever its reads end. */
export class ReplyParser {
  private readonly decode: (bytes: Uint8Array) => string;
  private readonly line = new ByteQueue();
  private lines: string[] = [];
  private code: string | undefined;
  private size = 0;

  constructor(decode: (bytes: Uint8Array) => string) {
    this.decode = decode;
  }

  /** Takes the next bytes, and gives the replies that they complete. What is no reply gives `InvalidResponse`. */
  push(bytes: Uint8Array): FtpResponse[] {
    const replies: FtpResponse[] = [];
    for (let at = 0; at < bytes.length;) {
      const found = bytes.indexOf(lineFeed, at);
      const end = found < 0 ? bytes.length : found + 1;
      this.size += end - at;
      if (this.size > largestReply) {
        return [...replies, new FtpResponse(FtpStatus.InvalidResponse, 'A reply is over the limit of 4 MiB')];
      }
      this.line.push(bytes.subarray(at, end));
      at = end;
      const reply = found < 0 ? undefined : this.onLine();
      if (reply) replies.push(reply);
    }
    return replies;
  }

  /** Whether a part of a reply has been taken. */
  isMidReply(): boolean {
    return this.line.size > 0 || this.code !== undefined;
  }

  private onLine(): FtpResponse | undefined {
    const text = this.decode(this.line.peek()).replace(/\r?\r?\n$/, '');
    this.line.drop();
    const [prefix = '', code, separator] = replyStart.exec(text) ?? [];
    if (this.code === undefined && code === undefined) {
      if (text.trim() === '') return undefined;
      return new FtpResponse(
        FtpStatus.InvalidResponse,
        `${JSON.stringify(text.slice(0, 80))} is not an FTP reply`,
      );
    }
    this.code ??= code;
    this.lines.push(code === this.code ? text.slice(prefix.length) : text);
    if (code !== this.code || separator === '-') return undefined;

    const reply = new FtpResponse(Number(code), this.lines.join('\n'));
    [this.lines, this.code, this.size] = [[], undefined, 0];
    return reply;
  }
}

/** The port that a 227 or 229 reply names. Its host is never used: it is often wrong, and could be anyone's. */
export function passivePort(reply: FtpResponse): number | undefined {
  const message = reply.getMessage();
  let port = NaN;
  if (reply.getStatus() === FtpStatus.EnteringExtendedPassiveMode) {
    port = Number(/([!-/:-~])\1\1(\d{1,5})\1/.exec(message)?.[2]);
  } else if (reply.getStatus() === FtpStatus.EnteringPassiveMode) {
    const [, high, low] =
      /(?:\d{1,3} ?[,.] ?){4}(\d{1,3}) ?, ?(\d{1,3})(?!\d)/.exec(message.replace(/\s+/g, ' ')) ?? [];
    if (Number(low) < 256) port = Number(high) * 256 + Number(low);
  }
  return port > 0 && port <= 0xffff ? port : undefined;
}
