import { ByteReader } from '../byte-reader.js';
import { checkSize, corrupt, packPixel, unsupported } from '../raster.js';

export enum Compression {
  None = 0,
  Rle8 = 1,
  Rle4 = 2,
  BitFields = 3,
  AlphaBitFields = 6,
}

const depthsOf: Partial<Record<number, number[]>> = {
  [Compression.None]: [1, 2, 4, 8, 16, 24, 32],
  [Compression.Rle8]: [8],
  [Compression.Rle4]: [4],
  [Compression.BitFields]: [16, 32],
  [Compression.AlphaBitFields]: [16, 32],
};

const FILE_HEADER_SIZE = 14;
/** The oldest header, with 16-bit sizes and three bytes a palette entry. */
const CORE_HEADER_SIZE = 12;
const INFO_HEADER_SIZE = 40;
const HEADER_SIZES = [CORE_HEADER_SIZE, INFO_HEADER_SIZE, 52, 56, 64, 108, 124];

export interface BmpHeader {
  readonly width: number;
  readonly height: number;
  readonly isTopDown: boolean;
  readonly depth: number;
  readonly compression: Compression;
  /** The bits of red, green, blue and alpha in a pixel of 16 bits or more. */
  readonly masks: readonly number[];
  /** 256 packed pixels; those that the file leaves out are black. */
  readonly palette: Int32Array;
  readonly dataStart: number;
}

function readMasks(
  reader: ByteReader,
  headerSize: number,
  depth: number,
  compression: Compression,
): number[] {
  if (compression !== Compression.BitFields && compression !== Compression.AlphaBitFields) {
    return depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, depth === 32 ? 0xff000000 : 0];
  }
  // They stand at the same place whether they follow the header or are part of a longer one.
  reader.position = FILE_HEADER_SIZE + INFO_HEADER_SIZE;
  const hasAlpha = headerSize >= 56 || compression === Compression.AlphaBitFields;
  return [reader.uint32(), reader.uint32(), reader.uint32(), hasAlpha ? reader.uint32() : 0];
}

function readPalette(table: Uint8Array, entrySize: number): Int32Array {
  return new Int32Array(256).map((_, index) => {
    const at = index * entrySize;
    return at + 3 <= table.length ? packPixel(table[at + 2], table[at + 1], table[at]) : packPixel(0, 0, 0);
  });
}

/** Reads and checks everything that stands before the pixels. */
export function parseBmpHeader(bytes: Uint8Array): BmpHeader {
  const reader = new ByteReader(bytes, 'little-endian', 10);
  const dataStart = reader.uint32();
  const headerSize = reader.uint32();
  if (!HEADER_SIZES.includes(headerSize)) throw unsupported(`a header of ${headerSize} bytes`);
  const isCore = headerSize === CORE_HEADER_SIZE;
  const width = isCore ? reader.uint16() : reader.int32();
  const signedHeight = isCore ? reader.uint16() : reader.int32();
  const height = Math.abs(signedHeight);
  checkSize(width, height);

  reader.skip(2);
  const depth = reader.uint16();
  const compression = isCore ? Compression.None : reader.uint32();
  if (!depthsOf[compression]?.includes(depth))
    throw unsupported(`compression ${compression} at ${depth} bits`);
  const paletteStart = FILE_HEADER_SIZE + headerSize;
  if (dataStart < paletteStart) throw corrupt('the pixels begin inside the header');

  const masks = readMasks(reader, headerSize, depth, compression);
  const palette = readPalette(bytes.subarray(paletteStart, dataStart), isCore ? 3 : 4);
  return { width, height, isTopDown: signedHeight < 0, depth, compression, masks, palette, dataStart };
}
