import { ByteReader, concatenate } from '../byte-reader.js';
import { checkSize, corrupt, createRaster, packPixel, truncated, wordsOf, type Raster } from '../raster.js';

const EXTENSION = 0x21;
const FRAME = 0x2c;
const GRAPHIC_CONTROL = 0xf9;
const HAS_PALETTE = 0x80;
const INTERLACED = 0x40;
const MAX_CODES = 4096;

/** The first row and the step of each pass of an interlaced frame. */
const INTERLACED_PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];

function readPalette(reader: ByteReader, flags: number): Int32Array | undefined {
  if (!(flags & HAS_PALETTE)) return undefined;
  const palette = new Int32Array(256).fill(packPixel(0, 0, 0));
  for (let i = 0; i < 2 << (flags & 7); i++) {
    palette[i] = packPixel(reader.uint8(), reader.uint8(), reader.uint8());
  }
  return palette;
}

/** Stops quietly at the end of the file: what matters is whether any pixel is missing. */
function readBlocks(reader: ByteReader): Uint8Array {
  const blocks: Uint8Array[] = [];
  while (reader.remaining > 0) {
    const size = reader.uint8();
    if (size === 0) break;
    blocks.push(reader.bytes(Math.min(size, reader.remaining)));
  }
  return concatenate(blocks);
}

/** Expands LZW codes to `count` palette indices. Each code stands for a stretch of the output so far. */
function expand(data: Uint8Array, rootBits: number, count: number): Uint8Array {
  if (rootBits > 11) throw corrupt(`the code size ${rootBits} is out of range`);
  if (count > data.length * MAX_CODES) throw truncated();
  const indices = new Uint8Array(count);
  const starts = new Int32Array(MAX_CODES);
  const lengths = new Int32Array(MAX_CODES);
  const clear = 1 << rootBits;
  const stop = clear + 1;
  let nextCode = clear + 2;
  let codeBits = rootBits + 1;
  let [bits, bitCount, read, written] = [0, 0, 0, 0];

  while (written < count) {
    for (; bitCount < codeBits; bitCount += 8) {
      if (read === data.length) throw truncated();
      bits |= data[read++] << bitCount;
    }
    const code = bits & ((1 << codeBits) - 1);
    bits >>= codeBits;
    bitCount -= codeBits;
    if (code === stop) throw truncated();
    if (code >= nextCode) throw corrupt('the compressed pixels are damaged');
    if (code === clear) {
      nextCode = clear + 2;
      codeBits = rootBits + 1;
      continue;
    }

    const length = code < clear ? 1 : Math.min(lengths[code], count - written);
    if (code < clear) indices[written] = code;
    else for (let i = 0; i < length; i++) indices[written + i] = indices[starts[code] + i];
    if (nextCode < MAX_CODES) {
      // The new code is this stretch plus the index that will follow it.
      starts[nextCode] = written;
      lengths[nextCode] = length + 1;
      if (nextCode++ >= 1 << codeBits) codeBits++;
    }
    written += length;
  }
  return indices;
}

/** Moves to the first frame, and gives its transparent index if it has one. */
function skipExtensions(reader: ByteReader): number | undefined {
  let transparentIndex: number | undefined;
  for (let kind = reader.uint8(); kind !== FRAME; kind = reader.uint8()) {
    if (kind !== EXTENSION) throw corrupt('there is no frame');
    const label = reader.uint8();
    const [flags, , , index] = readBlocks(reader);
    if (label === GRAPHIC_CONTROL) transparentIndex = flags & 1 ? index : undefined;
  }
  return transparentIndex;
}

/** Decodes the first frame of a GIF file. What it does not cover is transparent. */
export function decode(bytes: Uint8Array): Raster {
  const reader = new ByteReader(bytes, 'little-endian', 6);
  const [screenWidth, screenHeight, screenFlags] = [reader.uint16(), reader.uint16(), ...reader.bytes(3)];
  const sharedPalette = readPalette(reader, screenFlags);
  const transparentIndex = skipExtensions(reader);

  const [left, top, width, height] = Array.from({ length: 4 }, () => reader.uint16());
  // Like browsers, grow a screen that is too small for its first frame.
  const size = [Math.max(screenWidth, left + width), Math.max(screenHeight, top + height)] as const;
  checkSize(...size);
  const flags = reader.uint8();
  const palette = readPalette(reader, flags) ?? sharedPalette;
  if (!palette) throw corrupt('the palette is missing');
  if (transparentIndex !== undefined) palette[transparentIndex] = 0;
  const rootBits = reader.uint8();
  const indices = expand(readBlocks(reader), rootBits, width * height);

  const raster = createRaster(...size);
  const words = wordsOf(raster.pixels);
  let from = 0;
  for (const [firstRow, step] of flags & INTERLACED ? INTERLACED_PASSES : [[0, 1]]) {
    for (let y = firstRow; y < height; y += step) {
      const start = (top + y) * raster.width + left;
      for (let x = 0; x < width; x++) words[start + x] = palette[indices[from++]];
    }
  }
  return raster;
}
