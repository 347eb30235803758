import { textBytes } from '../byte-reader.js';
import { isOpaque, type Raster } from '../raster.js';

const FILE_HEADER_SIZE = 14;
const BIT_FIELDS = 3;
const SRGB = 0x73524742;

/** Encodes a raster as a BMP file: the 24 bits that every program reads, or 32 if there is alpha to keep. */
export function encode(raster: Raster): Uint8Array {
  const { width, height, pixels } = raster;
  const hasAlpha = !isOpaque(raster);
  const step = hasAlpha ? 4 : 3;
  const headerSize = hasAlpha ? 108 : 40;
  const dataStart = FILE_HEADER_SIZE + headerSize;
  const stride = Math.ceil((width * step) / 4) * 4;

  const file = new Uint8Array(dataStart + stride * height);
  const view = new DataView(file.buffer);
  const writeWords = (offset: number, words: number[]): void =>
    words.forEach((word, i) => view.setUint32(offset + i * 4, word, true));
  const planesAndDepth = 1 | ((step * 8) << 16);
  file.set(textBytes('BM'));
  writeWords(2, [file.length, 0, dataStart]);
  writeWords(14, [headerSize, width, height, planesAndDepth, hasAlpha ? BIT_FIELDS : 0, stride * height]);
  if (hasAlpha) writeWords(54, [0xff0000, 0xff00, 0xff, 0xff000000, SRGB]);

  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0, to = dataStart + (height - 1 - y) * stride; x < width; x++, from += 4, to += step) {
      file[to] = pixels[from + 2];
      file[to + 1] = pixels[from + 1];
      file[to + 2] = pixels[from];
      if (hasAlpha) file[to + 3] = pixels[from + 3];
    }
  }
  return file;
}
