const empty = /* @__PURE__ */ new Uint8Array(0);
const keptCapacity = 4 << 20;
/** Below this length a loop is faster than making a view for `set`. */
const shortCopy = 64;

/** Copies `count` bytes, and allocates nothing when they are few. */
export function copyBytes(from: Uint8Array, start: number, count: number, to: Uint8Array, at: number): void {
  if (count > shortCopy) to.set(from.subarray(start, start + count), at);
  else for (let index = 0; index < count; index++) to[at + index] = from[start + index];
}

/** Reads four bytes as a big-endian number. */
export function readUint32(bytes: Uint8Array, at: number): number {
  return ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0;
}

/** Writes a number as four big-endian bytes. */
export function writeUint32(bytes: Uint8Array, at: number, value: number): void {
  bytes[at] = value >>> 24;
  bytes[at + 1] = value >>> 16;
  bytes[at + 2] = value >>> 8;
  bytes[at + 3] = value;
}

/** A first-in, first-out run of bytes in one reused buffer. Its content is `bytes[start .. start + size]`. */
export class ByteQueue {
  bytes = empty;
  start = 0;
  size = 0;

  push(source: Uint8Array, count = source.length): void {
    const at = this.extend(count);
    copyBytes(source, 0, count, this.bytes, at);
  }

  /** Adds `count` bytes behind their length, which is how a packet travels on TCP. */
  pushFrame(source: Uint8Array, count: number): void {
    const at = this.extend(4 + count);
    writeUint32(this.bytes, at, count);
    copyBytes(source, 0, count, this.bytes, at + 4);
  }

  /** The first bytes, valid until the next push. */
  peek(count = this.size): Uint8Array<ArrayBuffer> {
    return this.bytes.subarray(this.start, this.start + count);
  }

  drop(count = this.size): void {
    this.size -= count;
    this.start = this.size === 0 ? 0 : this.start + count;
    if (this.size === 0 && this.bytes.length > keptCapacity) this.bytes = empty;
  }

  private extend(count: number): number {
    const needed = this.size + count;
    if (this.start + needed > this.bytes.length) {
      // Sliding pays only if it frees at least as much as it moves.
      if (needed <= this.bytes.length && this.start >= this.size) {
        this.bytes.copyWithin(0, this.start, this.start + this.size);
      } else {
        const grown = new Uint8Array(Math.max(256, needed + this.size));
        grown.set(this.peek());
        this.bytes = grown;
      }
      this.start = 0;
    }
    this.size = needed;
    return this.start + needed - count;
  }
}

/** One array with the bytes of all. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
