import { corrupt, truncated } from '../raster.js';
import { isRestart } from './jpeg-segments.js';

/** A Huffman code, as JPEG stores it: how many codes there are of each length, and their values in order. */
export interface HuffmanTable {
  readonly counts: Uint8Array;
  readonly values: Uint8Array;
}

/** Reads the bits of one scan. */
export class ScanReader {
  private byte = 0;
  private bitsLeft = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private position: number,
  ) {}

  bit(): number {
    if (this.bitsLeft === 0) {
      if (this.position >= this.bytes.length) throw truncated();
      this.byte = this.bytes[this.position++];
      // A zero follows every 0xff that is data; anything else makes it a marker.
      if (this.byte === 0xff && this.bytes[this.position++] !== 0) throw truncated();
      this.bitsLeft = 8;
    }
    return (this.byte >> --this.bitsLeft) & 1;
  }

  bits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) value = (value << 1) | this.bit();
    return value;
  }

  /** A number of `count` bits, of which the lower half of the range stands for negative values. */
  signed(count: number): number {
    const value = this.bits(count);
    return count > 0 && value >> (count - 1) === 0 ? value - (1 << count) + 1 : value;
  }

  symbol(table: HuffmanTable | undefined): number {
    if (!table) throw corrupt('a Huffman table is missing');
    // `rank` counts from the first code of the length at hand.
    for (let length = 0, rank = 0, skipped = 0; length < 16; length++) {
      rank = (rank << 1) | this.bit();
      const count = table.counts[length];
      if (rank < count) return table.values[skipped + rank];
      rank -= count;
      skipped += count;
    }
    throw corrupt('the compressed pixels are damaged');
  }

  /** Passes the marker between two intervals. */
  restart(): void {
    this.bitsLeft = 0;
    while (this.bytes[this.position] === 0xff) this.position++;
    if (!isRestart(this.bytes[this.position++])) throw corrupt('a restart marker is missing');
  }
}
