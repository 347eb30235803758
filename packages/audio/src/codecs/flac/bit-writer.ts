/** Writes bits, highest first, into an array that is known to be large enough. */
export class BitWriter {
  readonly bytes: Uint8Array;
  /** How many whole bytes have been written. */
  length = 0;
  private pending = 0;
  private pendingCount = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Writes the low `count` bits of a value, up to 53. Only values of up to 24 bits may be negative. */
  write(value: number, count: number): void {
    if (count > 24) {
      this.write(Math.floor(value / 2 ** 24), count - 24);
      return this.write(value % 2 ** 24, 24);
    }
    this.pending = (this.pending << count) | (value & ((1 << count) - 1));
    for (this.pendingCount += count; this.pendingCount >= 8;) {
      this.bytes[this.length++] = this.pending >>> (this.pendingCount -= 8);
    }
  }

  /** Writes a Rice code with the parameter `k`, which is at most 14. */
  writeRice(folded: number, k: number): void {
    let zeros = folded >>> k;
    for (; zeros > 8; zeros -= 8) this.write(0, 8);
    this.write((1 << k) | (folded & ((1 << k) - 1)), zeros + 1 + k);
  }

  /** Pads the last byte with zeros. */
  align(): void {
    this.write(0, (8 - this.pendingCount) % 8);
  }

  /** Gives a copy of what has been written, and starts afresh. */
  take(): Uint8Array {
    const bytes = this.bytes.slice(0, this.length);
    this.length = 0;
    return bytes;
  }
}
