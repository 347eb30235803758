import { ByteReader, packedSample } from '../byte-reader.js';
import { corrupt, packPixel, wordsOf } from '../raster.js';
import { ColorType, type PngFile } from './png-chunks.js';

/** Turns one unfiltered row into as many RGBA pixels as `out` holds. */
export type RowConverter = (row: Uint8Array, out: Uint8Array) => void;

/** The samples of the one grey or RGB colour that is transparent, if the file names one. */
function colorKey({ transparency, channels, colorType, depth }: PngFile): number[] | undefined {
  const canHaveKey = colorType === ColorType.Grey || colorType === ColorType.Rgb;
  if (!canHaveKey || transparency?.length !== channels * 2) return undefined;
  const reader = new ByteReader(transparency, 'big-endian');
  return Array.from({ length: channels }, () => reader.uint16() & (2 ** depth - 1));
}

/** A pixel for each value of a single sample of up to 8 bits. */
function lookupTable(file: PngFile): Int32Array {
  const { palette, transparency, depth } = file;
  const table = new Int32Array(2 ** depth);
  if (file.colorType === ColorType.Grey) {
    const key = colorKey(file)?.[0];
    return table.map((_, value) => {
      const grey = (value * 255) / (table.length - 1);
      return packPixel(grey, grey, grey, value === key ? 0 : 255);
    });
  }
  if (!palette) throw corrupt('the palette is missing');
  // Indices past the palette's end show as black, as in browsers.
  return table.map((_, i) =>
    packPixel(palette[i * 3] ?? 0, palette[i * 3 + 1] ?? 0, palette[i * 3 + 2] ?? 0, transparency?.[i]),
  );
}

function tableConverter(file: PngFile): RowConverter {
  const table = lookupTable(file);
  return (row, out) => {
    const words = wordsOf(out);
    for (let x = 0; x < words.length; x++) words[x] = table[packedSample(row, x, file.depth)];
  };
}

function convertRgb(row: Uint8Array, out: Uint8Array): void {
  const words = wordsOf(out);
  for (let x = 0, i = 0; x < words.length; x++, i += 3) words[x] = packPixel(row[i], row[i + 1], row[i + 2]);
}

/** Any layout of whole bytes. Like SFML, it keeps the high byte of a 16-bit sample. */
function generalConverter(file: PngFile): RowConverter {
  const size = file.depth / 8;
  const step = file.channels * size;
  const toNextColor = file.channels >= 3 ? size : 0;
  const hasAlpha = file.channels % 2 === 0;
  const keyBytes = colorKey(file)?.flatMap((sample) => (size === 2 ? [sample >> 8, sample & 255] : [sample]));
  const isKey = (row: Uint8Array, start: number): boolean => {
    if (!keyBytes) return false;
    for (let i = 0; i < step; i++) if (row[start + i] !== keyBytes[i]) return false;
    return true;
  };
  return (row, out) => {
    const words = wordsOf(out);
    for (let x = 0, i = 0; x < words.length; x++, i += step) {
      const alpha = hasAlpha ? row[i + step - size] : isKey(row, i) ? 0 : 255;
      words[x] = packPixel(row[i], row[i + toNextColor], row[i + toNextColor * 2], alpha);
    }
  };
}

/** The quickest converter that fits the file. */
export function rowConverter(file: PngFile): RowConverter {
  if (file.channels === 1 && file.depth <= 8) return tableConverter(file);
  if (file.depth === 8 && file.colorType === ColorType.Rgba) return (row, out) => out.set(row);
  if (file.depth === 8 && file.colorType === ColorType.Rgb && !file.transparency) return convertRgb;
  return generalConverter(file);
}
