import { truncated } from './raster.js';

/** Reads a file from front to back, and reports any read past its end as a file cut short. */
export class ByteReader {
  private readonly view: DataView;
  private readonly isLittleEndian: boolean;

  constructor(
    private readonly data: Uint8Array,
    byteOrder: 'big-endian' | 'little-endian',
    public position = 0,
  ) {
    this.view = new DataView(data.buffer, data.byteOffset, data.length);
    this.isLittleEndian = byteOrder === 'little-endian';
  }

  get remaining(): number {
    return this.data.length - this.position;
  }

  /** Moves on by `count` bytes, and gives the position of the first. */
  skip(count: number): number {
    if (count < 0 || count > this.remaining) throw truncated();
    this.position += count;
    return this.position - count;
  }

  uint8(): number {
    return this.data[this.skip(1)];
  }

  uint16(): number {
    return this.view.getUint16(this.skip(2), this.isLittleEndian);
  }

  uint32(): number {
    return this.view.getUint32(this.skip(4), this.isLittleEndian);
  }

  int32(): number {
    return this.uint32() | 0;
  }

  /** A view of the next bytes. */
  bytes(count: number): Uint8Array {
    return this.data.subarray(this.skip(count), this.position);
  }

  /** A short tag, such as a chunk's name. */
  text(count: number): string {
    return String.fromCharCode(...this.bytes(count));
  }
}

/** Whether the bytes at `offset` are the character codes of `text`. */
export function hasText(bytes: Uint8Array, text: string, offset = 0): boolean {
  for (let i = 0; i < text.length; i++) if (bytes[offset + i] !== text.charCodeAt(i)) return false;
  return true;
}

/** The bytes of a tag such as a chunk's name. */
export function textBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** Joins byte arrays into a new one. */
export function concatenate(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** Sample number `index` of a row that packs 1, 2, 4 or 8 bits a sample, highest bits first. */
export function packedSample(row: Uint8Array, index: number, depth: number): number {
  const bit = index * depth;
  return (row[bit >>> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}
