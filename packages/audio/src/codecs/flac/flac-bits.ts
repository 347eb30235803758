import { spareBytes } from '../byte-source.js';

/** Reads bits, highest first. Reading well past the end throws a RangeError. */
export class FlacBits {
  /** In bits. */
  position = 0;
  private readonly view: DataView;

  /** The bytes must come from a `ByteSource`, which leaves room after them. */
  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length + spareBytes);
  }

  /** Reads up to 48 bits. */
  unsigned(count: number): number {
    if (count > 24) return this.unsigned(count - 24) * 2 ** 24 + this.unsigned(24);
    if (count === 0) return 0;
    const value = (this.view.getInt32(this.position >>> 3) << (this.position & 7)) >>> (32 - count);
    this.position += count;
    return value;
  }

  signed(count: number): number {
    const value = this.unsigned(count);
    if (count <= 30) return (value << (32 - count)) >> (32 - count);
    return value >= 2 ** (count - 1) ? value - 2 ** count : value;
  }

  /** Counts zeros up to and including a one. */
  unary(): number {
    for (let zeros = 0; ; zeros += 24, this.position += 24) {
      const run = Math.clz32(this.view.getInt32(this.position >>> 3) << (this.position & 7));
      if (run >= 24) continue;
      this.position += run + 1;
      return zeros + run;
    }
  }

  /** Reads Rice codes with the parameter `k` into a range of `target`. */
  rice(k: number, target: Int32Array | Float64Array, start: number, end: number): void {
    const { view } = this;
    const mask = (1 << k) - 1;
    let { position } = this;
    for (let index = start; index < end; index++) {
      // At least 25 bits of this are real, which is enough for nearly every code.
      const word = view.getInt32(position >>> 3) << (position & 7);
      const quotient = Math.clz32(word);
      const length = quotient + 1 + k;
      let folded: number;
      if (length <= 25) {
        folded = (quotient << k) | ((word >> (32 - length)) & mask);
        position += length;
        // Each fetch must wait for the length of the code before, so a second code in the word halves the waits.
        const rest = word << length;
        const nextQuotient = Math.clz32(rest);
        const nextLength = nextQuotient + 1 + k;
        if (length + nextLength <= 25 && index + 1 < end) {
          target[index++] = (folded >>> 1) ^ -(folded & 1);
          folded = (nextQuotient << k) | ((rest >> (32 - nextLength)) & mask);
          position += nextLength;
        }
      } else {
        this.position = position;
        folded = (this.unary() << k) | this.unsigned(k);
        position = this.position;
      }
      target[index] = (folded >>> 1) ^ -(folded & 1);
    }
    this.position = position;
  }
}
