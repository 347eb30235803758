import { platform } from '#platform';
import { concatenate, textBytes } from '../byte-reader.js';
import type { Raster } from '../raster.js';
import { ColorType, formatChunk, PNG_SIGNATURE } from './png-chunks.js';
import { Filter, filterRow } from './png-filters.js';

function magnitude(differences: Int8Array): number {
  let sum = 0;
  for (let i = 0; i < differences.length; i++) sum += Math.abs(differences[i]);
  return sum;
}

/** Gives each row the filter that leaves the smallest differences, as the specification suggests. */
function filterRows({ width, height, pixels }: Raster): Uint8Array<ArrayBuffer> {
  const rowSize = width * 4;
  const filtered = new Uint8Array(height * (rowSize + 1));
  const differences = new Int8Array(rowSize);
  let above = new Uint8Array(rowSize);
  for (let y = 0, start = 0; y < height; y++, start += rowSize + 1) {
    const row = pixels.subarray(y * rowSize, (y + 1) * rowSize);
    for (let filter = Filter.None, best = Infinity; filter <= Filter.Paeth && best > 0; filter++) {
      filterRow(filter, row, above, 4, differences);
      const cost = magnitude(differences);
      if (cost >= best) continue;
      best = cost;
      filtered[start] = filter;
      filtered.set(differences, start + 1);
    }
    above = row;
  }
  return filtered;
}

/** Encodes a raster as an 8-bit RGBA PNG file. */
export async function encode(raster: Raster): Promise<Uint8Array> {
  const header = new Uint8Array(13);
  const view = new DataView(header.buffer);
  view.setUint32(0, raster.width);
  view.setUint32(4, raster.height);
  header.set([8, ColorType.Rgba], 8);
  return concatenate([
    textBytes(PNG_SIGNATURE),
    formatChunk('IHDR', header),
    formatChunk('IDAT', await platform.deflate(filterRows(raster))),
    formatChunk('IEND', new Uint8Array(0)),
  ]);
}
