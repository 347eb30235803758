import { deflateSync } from 'node:zlib';
import { ascii, big16, big32, seededRandom, zeros } from './picture.fixture.js';

/** Bit by bit, so that it shares nothing with the code under test. */
function checksum(bytes: number[]) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1;
  }
  return ~crc;
}

export function pngChunk(name: string, data: Iterable<number>) {
  const checked = [...ascii(name), ...data];
  return [...big32(checked.length - 4), ...checked, ...big32(checksum(checked))];
}

export function pngFile(width: number, height: number, format: number[], ...chunks: number[][]) {
  const [depth, colorType, interlace = 0] = format;
  const header = pngChunk('IHDR', [...big32(width), ...big32(height), depth, colorType, 0, 0, interlace]);
  return Uint8Array.from([ascii('\x89PNG\r\n\x1a\n'), header, ...chunks, pngChunk('IEND', [])].flat());
}

/** The specification's picture of which pass holds each pixel. */
const PASSES = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

function packSamples(samples: number[], depth: number) {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
  return bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function filterRow(row: number[], above: number[], step: number, filter: number) {
  const filtered = row.map((byte, i) => {
    const [a, b, c] = [row[i - step] ?? 0, above[i] ?? 0, above[i - step] ?? 0];
    const nearest = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q))[0];
    return (byte - [0, a, b, (a + b) >> 1, nearest][filter]) & 255;
  });
  return [filter, ...filtered];
}

interface Form {
  colorType: number;
  channels: number;
  depth: number;
  interlace: number;
  hasTransparency: boolean;
}

/** Random pixels under random filters, in several IDAT chunks, after chunks that a reader must pass over. */
function makePng(form: Form, width: number, height: number) {
  const { colorType, channels, depth, interlace, hasTransparency } = form;
  const random = seededRandom(width * 1000 + depth * 10 + colorType);
  const randomBytes = (length: number) => Array.from({ length }, () => random(256));
  const randomPixel = () => Array.from({ length: channels }, () => random(2 ** depth));
  const key = randomPixel();
  const nearKey = [...key.slice(0, -1), key.at(-1)! ^ 1];

  const data: number[] = [];
  for (const pass of interlace ? '1234567' : '*') {
    let above: number[] = [];
    for (let y = 0; y < height; y++) {
      const columns = zeros(width).filter((_, x) => pass === '*' || PASSES[y % 8][x % 8] === pass);
      if (columns.length === 0) continue;
      const samples = columns.flatMap(() => [key, nearKey][random(8)] ?? randomPixel());
      const row = packSamples(samples, depth);
      data.push(...filterRow(row, above, Math.ceil((channels * depth) / 8), random(5)));
      above = row;
    }
  }
  const compressed = deflateSync(Uint8Array.from(data));
  const transparency = colorType === 3 ? randomBytes(2 ** depth - 1) : key.flatMap(big16);
  return pngFile(
    width,
    height,
    [depth, colorType, interlace],
    pngChunk('gAMA', big32(100000)),
    colorType === 3 ? pngChunk('PLTE', randomBytes(3 * 2 ** depth)) : [],
    hasTransparency ? pngChunk('tRNS', transparency) : [],
    pngChunk('tEXt', ascii('Title\0Sample')),
    ...[[0, 1], [1, 1], [1, 7], [7]].map((range) => pngChunk('IDAT', compressed.subarray(...range))),
  );
}

/** A file of every colour type, depth, interlacing and form of transparency, each at several sizes. */
export function pngSamples(): Map<string, Uint8Array> {
  const types = [
    { name: 'grey', colorType: 0, channels: 1, depths: [1, 2, 4, 8, 16] },
    { name: 'rgb', colorType: 2, channels: 3, depths: [8, 16] },
    { name: 'indexed', colorType: 3, channels: 1, depths: [1, 2, 4, 8] },
    { name: 'grey-alpha', colorType: 4, channels: 2, depths: [8, 16] },
    { name: 'rgba', colorType: 6, channels: 4, depths: [8, 16] },
  ];
  const sizes = [1, 2, 3, 5, 8, 19].map((width) => [width, (width * 5) % 11]);
  const samples = new Map<string, Uint8Array>();
  for (const { name, depths, ...type } of types) {
    for (const depth of depths) {
      for (const variant of type.colorType < 4 ? [0, 1, 2, 3] : [0, 1]) {
        const form = { ...type, depth, interlace: variant & 1, hasTransparency: variant > 1 };
        const label = `${name}-${depth}${['', '-interlaced', '-trns', '-interlaced-trns'][variant]}`;
        for (const [w, h] of sizes) samples.set(`${label}-${w}x${h}.png`, makePng(form, w, h));
      }
    }
  }
  return samples;
}
