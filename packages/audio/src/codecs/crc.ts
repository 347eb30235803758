/** A checksum of the kind that FLAC and Ogg use: highest bit first, starting from 0, with no final inversion. */
export class Crc {
  /** Four tables, for a byte followed by 0 to 3 others. Values are kept in the top bits of a word. */
  private readonly tables = new Int32Array(1024);

  constructor(
    private readonly width: number,
    polynomial: number,
  ) {
    for (let byte = 0; byte < 256; byte++) {
      let value = byte << 24;
      for (let bit = 0; bit < 32; bit++) {
        value = (value << 1) ^ (value < 0 ? polynomial << (32 - width) : 0);
        if (bit % 8 === 7) this.tables[32 * (bit - 7) + byte] = value;
      }
    }
  }

  /** The checksum of a range of bytes, going on from that of the bytes before. */
  of(bytes: Uint8Array, start: number, end: number, previous = 0): number {
    const { tables } = this;
    let value = previous << (32 - this.width);
    let at = start;
    for (; at + 4 <= end; at += 4) {
      value =
        tables[768 + ((value >>> 24) ^ bytes[at])] ^
        tables[512 + (((value >>> 16) & 255) ^ bytes[at + 1])] ^
        tables[256 + (((value >>> 8) & 255) ^ bytes[at + 2])] ^
        tables[(value & 255) ^ bytes[at + 3]];
    }
    for (; at < end; at++) value = (value << 8) ^ tables[(value >>> 24) ^ bytes[at]];
    return value >>> (32 - this.width);
  }
}
