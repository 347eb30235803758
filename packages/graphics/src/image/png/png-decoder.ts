import { platform } from '#platform';
import { corrupt, createRaster, truncated, wordsOf, type Raster } from '../raster.js';
import { parsePng, type PngFile } from './png-chunks.js';
import { rowConverter, type RowConverter } from './png-colors.js';
import { unfilterRow } from './png-filters.js';

/** Deflate spends at least two bits on 258 bytes. */
const MAX_DEFLATE_RATIO = 1032;

/** Left, top, and the steps across and down, of each pass of an interlaced file. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** A grid of the image's pixels that is stored like an image of its own. */
interface Pass {
  readonly left: number;
  readonly top: number;
  readonly stepX: number;
  readonly stepY: number;
  readonly columns: number;
  readonly rows: number;
  /** Bytes in a row, without the filter byte that leads it. */
  readonly rowSize: number;
}

function passesOf(file: PngFile): Pass[] {
  return (file.isInterlaced ? ADAM7 : [[0, 0, 1, 1]])
    .map(([left, top, stepX, stepY]) => {
      const columns = Math.ceil((file.width - left) / stepX);
      const rows = Math.ceil((file.height - top) / stepY);
      const rowSize = Math.ceil((columns * file.channels * file.depth) / 8);
      return { left, top, stepX, stepY, columns, rows, rowSize };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
}

const sizeOf = (pass: Pass): number => pass.rows * (pass.rowSize + 1);

async function expand(compressed: Uint8Array<ArrayBuffer>, size: number): Promise<Uint8Array> {
  if (size > compressed.length * MAX_DEFLATE_RATIO) throw truncated();
  const expanded = new Uint8Array(size);
  const filled = await platform.inflate(compressed, expanded).catch((cause: unknown) => {
    throw corrupt('the compressed pixels are damaged', cause);
  });
  if (filled < size) throw truncated();
  return expanded;
}

function decodePass(pass: Pass, data: Uint8Array, step: number, convert: RowConverter, raster: Raster): void {
  const { columns, rowSize, stepX } = pass;
  const words = wordsOf(raster.pixels);
  const spaced = new Uint8Array(stepX > 1 ? columns * 4 : 0);
  const spacedWords = wordsOf(spaced);
  let above: Uint8Array = new Uint8Array(rowSize);
  for (let y = 0, start = 1; y < pass.rows; y++, start += rowSize + 1) {
    const row = data.subarray(start, start + rowSize);
    unfilterRow(data[start - 1], row, above, step);
    above = row;

    const first = (pass.top + y * pass.stepY) * raster.width + pass.left;
    if (stepX === 1) {
      convert(row, raster.pixels.subarray(first * 4, (first + columns) * 4));
    } else {
      convert(row, spaced);
      for (let x = 0; x < columns; x++) words[first + x * stepX] = spacedWords[x];
    }
  }
}

/** Decodes a PNG file; of an animated one, the still image. */
export async function decode(bytes: Uint8Array): Promise<Raster> {
  const file = parsePng(bytes);
  const convert = rowConverter(file);
  const passes = passesOf(file);
  const size = passes.reduce((sum, pass) => sum + sizeOf(pass), 0);
  let data = await expand(file.compressed, size);

  const raster = createRaster(file.width, file.height);
  for (const pass of passes) {
    decodePass(pass, data, Math.ceil((file.channels * file.depth) / 8), convert, raster);
    data = data.subarray(sizeOf(pass));
  }
  return raster;
}
