import { ByteReader, packedSample } from '../byte-reader.js';
import {
  checkSize,
  corrupt,
  createRaster,
  packPixel,
  truncated,
  unsupported,
  wordsOf,
  type Raster,
} from '../raster.js';

enum ColorMode {
  Bitmap = 0,
  Grey = 1,
  Indexed = 2,
  Rgb = 3,
  Cmyk = 4,
}

const layouts: Partial<Record<number, { colors: number; depths: number[] }>> = {
  [ColorMode.Bitmap]: { colors: 1, depths: [1] },
  [ColorMode.Grey]: { colors: 1, depths: [8, 16] },
  [ColorMode.Indexed]: { colors: 1, depths: [8] },
  [ColorMode.Rgb]: { colors: 3, depths: [8, 16] },
  [ColorMode.Cmyk]: { colors: 4, depths: [8, 16] },
};

/** Two bytes of PackBits give at most 128. */
const MAX_PACKING_RATIO = 64;

function unpackBits(reader: ByteReader, size: number): Uint8Array {
  if (size > reader.remaining * MAX_PACKING_RATIO) throw truncated();
  const plane = new Uint8Array(size);
  for (let filled = 0; filled < size;) {
    const code = reader.uint8();
    if (code === 128) continue;
    const count = code < 128 ? code + 1 : 257 - code;
    if (filled + count > size) throw corrupt('a run passes the end of its channel');
    if (code < 128) plane.set(reader.bytes(count), filled);
    else plane.fill(reader.uint8(), filled, filled + count);
    filled += count;
  }
  return plane;
}

/** One byte a pixel: the high byte of 16 bits, and black for a set bit. */
function toEightBits(plane: Uint8Array, depth: number, width: number, height: number): Uint8Array {
  if (depth === 8) return plane;
  const bitsPerRow = Math.ceil(width / 8) * 8;
  const bitAt = (i: number): number =>
    packedSample(plane, Math.floor(i / width) * bitsPerRow + (i % width), 1);
  return new Uint8Array(width * height).map((_, i) => (depth === 16 ? plane[i * 2] : 255 - 255 * bitAt(i)));
}

function colorReader(mode: ColorMode, planes: Uint8Array[], palette: Uint8Array): (i: number) => number {
  const [first, second, third, fourth] = planes;
  if (mode === ColorMode.Rgb) return (i) => packPixel(first[i], second[i], third[i]);
  if (mode === ColorMode.Cmyk) {
    // Inks are stored inverted, so that 255 is bare paper.
    const light = (ink: Uint8Array, i: number): number => Math.round((ink[i] * fourth[i]) / 255);
    return (i) => packPixel(light(first, i), light(second, i), light(third, i));
  }
  if (mode !== ColorMode.Indexed) return (i) => packPixel(first[i], first[i], first[i]);
  if (palette.length < 768) throw corrupt('the palette is missing');
  return (i) => packPixel(palette[first[i]], palette[256 + first[i]], palette[512 + first[i]]);
}

/** Photoshop blends the merged picture with white; this takes the white out again. */
function applyAlpha({ pixels }: Raster, alphas: Uint8Array): void {
  const clamped = new Uint8ClampedArray(pixels.buffer);
  alphas.forEach((alpha, i) => {
    pixels[i * 4 + 3] = alpha;
    if (alpha === 0 || alpha === 255) return;
    for (let at = i * 4; at < i * 4 + 3; at++)
      clamped[at] = Math.floor(255 - ((255 - pixels[at]) * 255) / alpha);
  });
}

/** Decodes the merged picture of a Photoshop file. As in SFML, the first extra channel is its alpha. */
export function decode(bytes: Uint8Array): Raster {
  const reader = new ByteReader(bytes, 'big-endian', 4);
  if (reader.uint16() !== 1) throw unsupported('the large document format (PSB)');
  reader.skip(6);
  const [channels, height, width] = [reader.uint16(), reader.uint32(), reader.uint32()];
  const [depth, mode] = [reader.uint16(), reader.uint16()];
  checkSize(width, height);
  const layout = layouts[mode];
  if (!layout?.depths.includes(depth)) throw unsupported(`colour mode ${mode} at ${depth} bits`);
  if (channels < layout.colors) throw corrupt(`${channels} channels are too few for its colours`);

  const palette = reader.bytes(reader.uint32());
  reader.skip(reader.uint32()); // Resources.
  reader.skip(reader.uint32()); // Layers.
  const compression = reader.uint16();
  if (compression > 1) throw unsupported('ZIP compression');
  if (compression) reader.skip(channels * height * 2); // The packed size of each row.

  const planeSize = Math.ceil((width * depth) / 8) * height;
  const planes = Array.from({ length: Math.min(channels, layout.colors + 1) }, () => {
    const plane = compression ? unpackBits(reader, planeSize) : reader.bytes(planeSize);
    return toEightBits(plane, depth, width, height);
  });
  const colorAt = colorReader(mode, planes, palette);
  const raster = createRaster(width, height);
  const words = wordsOf(raster.pixels);
  for (let i = 0; i < words.length; i++) words[i] = colorAt(i);
  if (channels > layout.colors) applyAlpha(raster, planes[layout.colors]);
  return raster;
}
