import { SfmlError } from '@sfml-ts/system';
import { ByteReader } from '../byte-reader.js';
import {
  checkSize,
  corrupt,
  createRaster,
  flipHorizontally,
  flipVertically,
  packPixel,
  truncated,
  unsupported,
  wordsOf,
  type Raster,
} from '../raster.js';

enum ImageType {
  Indexed = 1,
  Color = 2,
  Grey = 3,
}

const HEADER_SIZE = 18;
const MAX_SIDE = 65535;
/** Added to the image type when the pixels come in packets. */
const RUN_LENGTH = 8;
/** Set in a packet's first byte when one pixel is repeated. */
const REPEAT = 0x80;
const MAX_PACKET = 128;
const RIGHT_TO_LEFT = 0x10;
const TOP_DOWN = 0x20;

type PixelReader = () => number;

function colorReader(reader: ByteReader, depth: number): PixelReader {
  if (depth === 15 || depth === 16) {
    // The spare bit is meant for alpha, but writers disagree on its sense; SFML ignores it too.
    const widen = (bits: number): number => Math.floor(((bits & 31) * 255) / 31);
    return () => {
      const pixel = reader.uint16();
      return packPixel(widen(pixel >> 10), widen(pixel >> 5), widen(pixel));
    };
  }
  if (depth !== 24 && depth !== 32) return greyReader(reader, depth);
  return () => {
    const blue = reader.uint8();
    const green = reader.uint8();
    return packPixel(reader.uint8(), green, blue, depth === 32 ? reader.uint8() : 255);
  };
}

function greyReader(reader: ByteReader, depth: number): PixelReader {
  if (depth !== 8 && depth !== 16) throw unsupported(`a depth of ${depth} bits`);
  return () => {
    const grey = reader.uint8();
    return packPixel(grey, grey, grey, depth === 16 ? reader.uint8() : 255);
  };
}

function indexReader(reader: ByteReader, depth: number, palette: number[], firstIndex: number): PixelReader {
  if (depth !== 8 && depth !== 16) throw unsupported(`an index of ${depth} bits`);
  if (palette.length === 0) throw corrupt('the palette is missing');
  return () => palette[(depth === 8 ? reader.uint8() : reader.uint16()) - firstIndex] ?? palette[0];
}

function readPackets(reader: ByteReader, readPixel: PixelReader, words: Uint32Array): void {
  for (let i = 0; i < words.length;) {
    const packet = reader.uint8();
    const end = Math.min(i + (packet & ~REPEAT) + 1, words.length);
    if (packet & REPEAT) words.fill(readPixel(), i, end);
    else for (; i < end; i++) words[i] = readPixel();
    i = end;
  }
}

/** Decodes a Truevision TGA file. */
export function decode(bytes: Uint8Array): Raster {
  const reader = new ByteReader(bytes, 'little-endian');
  const [idSize, hasPalette, typeAndPacking] = reader.bytes(3);
  const [firstIndex, paletteSize, paletteDepth] = [reader.uint16(), reader.uint16(), reader.uint8()];
  reader.skip(4);
  const [width, height, depth, descriptor] = [reader.uint16(), reader.uint16(), ...reader.bytes(2)];
  checkSize(width, height);
  reader.skip(idSize);

  const palette = hasPalette ? Array.from({ length: paletteSize }, colorReader(reader, paletteDepth)) : [];
  const type = typeAndPacking & ~RUN_LENGTH;
  const readPixel =
    type === ImageType.Indexed
      ? indexReader(reader, depth, palette, firstIndex)
      : (type === ImageType.Grey ? greyReader : colorReader)(reader, depth);

  const hasPackets = typeAndPacking !== type;
  if (width * height > reader.remaining * (hasPackets ? MAX_PACKET : 1)) throw truncated();
  const raster = createRaster(width, height);
  const words = wordsOf(raster.pixels);
  if (hasPackets) readPackets(reader, readPixel, words);
  else for (let i = 0; i < words.length; i++) words[i] = readPixel();

  if (descriptor & RIGHT_TO_LEFT) flipHorizontally(raster);
  if (!(descriptor & TOP_DOWN)) flipVertically(raster);
  return raster;
}

/** Appends one row's packets, and gives the offset after them. */
function writeRow(row: Uint32Array, file: DataView, start: number): number {
  let offset = start;
  for (let x = 0; x < row.length;) {
    const limit = Math.min(row.length, x + MAX_PACKET);
    const repeats = row[x] === row[x + 1];
    let end = x + 1;
    while (end < limit && (repeats ? row[end] === row[x] : row[end] !== row[end + 1])) end++;

    file.setUint8(offset++, (end - x - 1) | (repeats ? REPEAT : 0));
    for (let i = repeats ? end - 1 : x; i < end; i++, offset += 4) {
      const redAndBlueSwapped = (row[i] & 0xff00ff00) | ((row[i] & 0xff) << 16) | ((row[i] >> 16) & 0xff);
      file.setInt32(offset, redAndBlueSwapped, true);
    }
    x = end;
  }
  return offset;
}

/** Encodes a raster as a run-length TGA file of 32 bits, bottom row first, as SFML does. */
export function encode({ width, height, pixels }: Raster): Uint8Array {
  if (Math.max(width, height) > MAX_SIDE) {
    throw new SfmlError('TOO_LARGE', `TGA holds at most ${MAX_SIDE} pixels a side, not ${width} x ${height}`);
  }
  const file = new Uint8Array(HEADER_SIZE + pixels.length + height * Math.ceil(width / MAX_PACKET + 1));
  const view = new DataView(file.buffer);
  const [depth, alphaBits] = [32, 8];
  file[2] = ImageType.Color + RUN_LENGTH;
  view.setUint16(12, width, true);
  view.setUint16(14, height, true);
  file.set([depth, alphaBits], 16);

  const words = wordsOf(pixels);
  let size = HEADER_SIZE;
  for (let y = height; y > 0; y--) size = writeRow(words.subarray((y - 1) * width, y * width), view, size);
  return file.slice(0, size);
}
