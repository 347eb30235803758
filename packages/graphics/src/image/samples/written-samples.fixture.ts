// Valid files that ImageMagick cannot write, laid out from the formats' descriptions.
import { deflateSync } from 'node:zlib';
import { ascii, big16, big32, little16, little32, seededRandom, zeros } from './picture.fixture.js';
import { pngChunk, pngFile } from './png-samples.fixture.js';
import type { Sample } from './samples.fixture.js';

const random = seededRandom(2);
const noise = (length: number) => Array.from({ length }, () => random(256));
const repeat = (count: number, make: () => number[]) => zeros(count).flatMap(make);
const bmpPalette = (count: number) => repeat(count, () => [...noise(3), 0]);

/** `format` is the depth and the compression; `table` the palette or the masks. */
export function bmpFile(width: number, height: number, format: number[], table: number[], data: number[]) {
  const [depth, compression] = format;
  const start = 54 + table.length;
  const colors = depth <= 8 ? table.length / 4 : 0;
  const fields = [40, width, height, 1 | (depth << 16), compression, data.length, 0, 0, colors, 0];
  return [...ascii('BM'), ...[start + data.length, 0, start, ...fields].flatMap(little32), ...table, ...data];
}

export function tgaFile(width: number, height: number, format: number[], data: number[]) {
  const [type, depth, descriptor, paletteSize = 0, paletteDepth = 0] = format;
  const palette = [0, 0, ...little16(paletteSize), paletteDepth];
  const size = [width, height].flatMap(little16);
  return [
    2,
    Math.sign(paletteSize),
    type,
    ...palette,
    ...zeros(4),
    ...size,
    depth,
    descriptor,
    73,
    68,
    ...data,
  ];
}

/** Each group is its packing and its mask of channels. */
export function picFile(width: number, height: number, groups: number[][], data: number[]) {
  const list = groups.flatMap((group, i) => [Number(i < groups.length - 1), 8, ...group]);
  const size = [width, height].flatMap(big16);
  return [0x53, 0x80, 0xf6, 0x34, ...zeros(84), ...ascii('PICT'), ...size, ...zeros(8), ...list, ...data];
}

/** `format` is the number of channels, the depth and the colour mode. */
export function psdFile(width: number, height: number, format: number[], palette: number[], data: number[]) {
  const [channels, depth, mode] = format.map(big16);
  const header = [ascii('8BPS'), 0, 1, zeros(6), channels, big32(height), big32(width), depth, mode].flat();
  return [...header, ...big32(palette.length), ...palette, ...zeros(10), ...data];
}

const twoRows = deflateSync(Uint8Array.from([0, ...noise(6), 1, ...noise(6)]));
const rle4 = [5, 0x12, 0, 3, 0x34, 0x50, 0, 0, 0, 5, 0x67, 0x89, 0xa0, 0, 3, 0xbc, 0, 0, 8, 0xde, 0, 1];
const mixedRow = () => [130, ...noise(3), 1, ...noise(6), 128, 0, 2, ...noise(3), 4, 9, 3, 200];
const masks = (...values: number[]) => values.flatMap(little32);
const hdrRows = repeat(15, () => [...noise(3), 122 + random(10)]);

const alphas = [0, 255, ...noise(13)];
const onWhite = () => alphas.map((alpha) => 255 - random(alpha + 1));

export const writtenSamples: Sample[] = [
  {
    name: 'alpha.psd',
    judge: 'sfml',
    // Taking the white out divides, and SFML's floats sometimes land just under a whole number.
    tolerance: 1,
    bytes: psdFile(5, 3, [4, 8, 3], [], [...repeat(3, onWhite), ...alphas]),
  },
  {
    name: 'padded.png',
    judge: 'sfml',
    bytes: pngFile(2, 2, [8, 2], pngChunk('IDAT', [...twoRows, 0, 0, 0])),
  },
  { name: 'trailer.png', judge: 'sfml', bytes: [...pngFile(2, 2, [8, 2], pngChunk('IDAT', twoRows)), 1, 2] },
  { name: 'top-down-24.bmp', judge: 'sfml', bytes: bmpFile(3, -4, [24, 0], [], noise(48)) },
  { name: 'top-down-8.bmp', judge: 'sfml', bytes: bmpFile(5, -3, [8, 0], bmpPalette(256), noise(24)) },
  { name: 'plain-16.bmp', judge: 'sfml', bytes: bmpFile(5, 3, [16, 0], [], noise(36)) },
  { name: 'plain-32-alpha.bmp', judge: 'sfml', bytes: bmpFile(5, 3, [32, 0], [], noise(60)) },
  { name: 'plain-32-spare.bmp', judge: 'sfml', bytes: bmpFile(5, 3, [32, 0], [], bmpPalette(15)) },
  // SFML 2.5.1 starts these two 12 bytes late: it passes over the masks twice.
  {
    name: 'fields-565.bmp',
    judge: 'magick',
    bytes: bmpFile(6, 3, [16, 3], masks(0xf800, 0x7e0, 31), noise(36)),
  },
  {
    name: 'fields-rgbx.bmp',
    judge: 'magick',
    bytes: bmpFile(5, 3, [32, 3], masks(0xff000000, 0xff0000, 0xff00), noise(60)),
  },
  { name: 'rle4.bmp', judge: 'magick', bytes: bmpFile(8, 3, [4, 2], bmpPalette(16), rle4) },
  { name: 'top-down.tga', judge: 'sfml', bytes: tgaFile(5, 3, [2, 24, 0x20], noise(45)) },
  { name: '16-bit.tga', judge: 'sfml', bytes: tgaFile(5, 3, [2, 16, 1], noise(30)) },
  { name: 'grey-alpha.tga', judge: 'sfml', bytes: tgaFile(5, 3, [3, 16, 8], noise(30)) },
  { name: 'palette-16.tga', judge: 'sfml', bytes: tgaFile(5, 3, [1, 8, 0, 256, 16], noise(512 + 15)) },
  { name: 'palette-32.tga', judge: 'sfml', bytes: tgaFile(5, 3, [1, 8, 8, 256, 32], noise(1024 + 15)) },
  {
    name: 'runs-across-rows.tga',
    judge: 'sfml',
    bytes: tgaFile(5, 3, [10, 24, 0], [0x86, ...noise(3), 7, ...noise(24)]),
  },
  { name: 'raw.pic', judge: 'sfml', bytes: picFile(5, 3, [[0, 0xe0]], noise(45)) },
  {
    name: 'runs.pic',
    judge: 'sfml',
    bytes: picFile(7, 3, [[2, 0xe0], [1, 0x10]], repeat(3, mixedRow)), // prettier-ignore
  },
  {
    name: 'flat.hdr',
    judge: 'sfml',
    bytes: [...ascii('#?RGBE\nFORMAT=32-bit_rle_rgbe\n\n-Y 3 +X 5\n'), ...hdrRows],
  },
  {
    name: 'comments.ppm',
    judge: 'sfml',
    bytes: [...ascii('P6\r\n# a\r\n2 # b\n2\n255\n'), 10, 35, ...noise(10)],
  },
  { name: 'maximum-15.pgm', judge: 'magick', bytes: ascii('P2 3 2 15\n0 1 7\n8 14 15\n') },
];
