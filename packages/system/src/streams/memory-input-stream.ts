import { toBytes, type BytesLike } from '../files/bytes.js';
import { InputStream } from './input-stream.js';

/**
 * A stream over bytes in memory, which it does not copy. Until it is opened, every method gives -1.
 *
 * @example
 * ```ts
 * const stream = new MemoryInputStream(bytes);
 * const header = new Uint8Array(4);
 * stream.read(header);
 * ```
 */
export class MemoryInputStream extends InputStream {
  private bytes: Uint8Array | undefined;
  private position = 0;

  /** Makes a stream, open on `data` if that is given. */
  constructor(data?: BytesLike) {
    super();
    if (data !== undefined) this.open(data);
  }

  /** Starts reading `data` from its first byte. */
  open(data: BytesLike): void {
    this.bytes = toBytes(data);
    this.position = 0;
  }

  /** Fills the start of `buffer` and moves on. Gives the count of bytes read, which is 0 at the end. */
  read(buffer: Uint8Array): number {
    if (!this.bytes) return -1;
    const part = this.bytes.subarray(this.position, this.position + buffer.length);
    buffer.set(part);
    this.position += part.length;
    return part.length;
  }

  /** Moves to `position`, or to the end if that comes first. Gives the position reached. */
  seek(position: number): number {
    if (!this.bytes || !Number.isInteger(position) || position < 0) return -1;
    return (this.position = Math.min(position, this.bytes.length));
  }

  /** The current position. */
  tell(): number {
    return this.bytes ? this.position : -1;
  }

  /** The count of bytes in the whole stream. */
  getSize(): number {
    return this.bytes?.length ?? -1;
  }
}
