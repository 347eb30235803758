import { ByteReader, packedSample } from '../byte-reader.js';
import { createRaster, flipVertically, packPixel, truncated, wordsOf, type Raster } from '../raster.js';
import { Compression, parseBmpHeader, type BmpHeader } from './bmp-header.js';

/** Two bytes give at most 255 pixels. */
const MAX_PIXELS_PER_BYTE = 128;
/** A file may jump over pixels, but one that leaves out more than this has a damaged size. */
const MAX_UNSTATED_PIXELS = 2 ** 24;

/** What follows a zero count in run-length data. Any higher value counts literal pixels. */
enum Escape {
  EndOfRow,
  EndOfImage,
  Jump,
}

/** Takes one channel out of a pixel, and widens it to 8 bits by repeating its bits, as SFML does. */
class BitField {
  private readonly shift: number;
  private readonly levels: Uint8Array;

  constructor(
    private readonly mask: number,
    whenAbsent: number,
  ) {
    const end = 32 - Math.clz32(mask);
    const bits = Math.min(8, end - (31 - Math.clz32(mask & -mask)));
    this.shift = Math.max(0, end - bits);
    this.levels = new Uint8Array(2 ** bits).map((_, value) => {
      let level = value << (8 - bits);
      for (let filled = bits; filled < 8; filled *= 2) level |= level >> filled;
      return mask === 0 ? whenAbsent : level;
    });
  }

  of(pixel: number): number {
    return this.levels[(pixel & this.mask) >>> this.shift];
  }
}

function decodeRuns({ width, height, depth, palette }: BmpHeader, reader: ByteReader): Raster {
  if (width * height > reader.remaining * MAX_PIXELS_PER_BYTE + MAX_UNSTATED_PIXELS) throw truncated();
  const raster = createRaster(width, height);
  const words = wordsOf(raster.pixels).fill(palette[0]);
  let x = 0;
  let y = 0;
  const put = (count: number, samples: Uint8Array, period: number): void => {
    for (let i = 0; i < count && x < width; i++, x++) {
      words[y * width + x] = palette[packedSample(samples, i % period, depth)];
    }
  };
  while (y < height - 1 || (y < height && x < width)) {
    const count = reader.uint8();
    if (count > 0) {
      put(count, reader.bytes(1), 8 / depth);
      continue;
    }
    const code = reader.uint8();
    if (code === Escape.EndOfImage) break;
    if (code === Escape.EndOfRow) [x, y] = [0, y + 1];
    else if (code === Escape.Jump) [x, y] = [x + reader.uint8(), y + reader.uint8()];
    else put(code, reader.bytes(Math.ceil((code * depth) / 16) * 2), code);
  }
  return raster;
}

function decodeRows({ width, height, depth, palette, masks }: BmpHeader, data: Uint8Array): Raster {
  const stride = Math.ceil((width * depth) / 32) * 4;
  // Some writers leave out the last row's padding.
  if (data.length < stride * (height - 1) + Math.ceil((width * depth) / 8)) throw truncated();
  const raster = createRaster(width, height);
  const words = wordsOf(raster.pixels);
  const [red, green, blue, alpha] = masks.map((mask, i) => new BitField(mask, i === 3 ? 255 : 0));
  const step = depth / 8;
  for (let y = 0, to = 0; y < height; y++) {
    const row = data.subarray(y * stride, (y + 1) * stride);
    for (let x = 0; x < width; x++, to++) {
      if (depth <= 8) {
        words[to] = palette[packedSample(row, x, depth)];
        continue;
      }
      let pixel = 0;
      for (let i = 0; i < step; i++) pixel |= row[x * step + i] << (i * 8);
      words[to] = packPixel(red.of(pixel), green.of(pixel), blue.of(pixel), alpha.of(pixel));
    }
  }
  return raster;
}

/** Plain 32-bit files have a spare byte, which most writers leave at zero and some use for alpha. */
function ignoreUnusedAlpha({ pixels }: Raster): void {
  for (let i = 3; i < pixels.length; i += 4) if (pixels[i] !== 0) return;
  for (let i = 3; i < pixels.length; i += 4) pixels[i] = 255;
}

/** Decodes a Windows or OS/2 bitmap. */
export function decode(bytes: Uint8Array): Raster {
  const header = parseBmpHeader(bytes);
  const data = bytes.subarray(header.dataStart);
  const hasRuns = header.compression === Compression.Rle8 || header.compression === Compression.Rle4;
  const raster = hasRuns
    ? decodeRuns(header, new ByteReader(data, 'little-endian'))
    : decodeRows(header, data);
  if (header.compression === Compression.None && header.depth === 32) ignoreUnusedAlpha(raster);
  if (!header.isTopDown) flipVertically(raster);
  return raster;
}
