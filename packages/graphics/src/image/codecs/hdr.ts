import { ByteReader, hasText } from '../byte-reader.js';
import {
  checkSize,
  corrupt,
  createRaster,
  flipHorizontally,
  flipVertically,
  truncated,
  unsupported,
  type Raster,
} from '../raster.js';

const GAMMA = 2.2;
/** Eight bytes give at most 127 pixels. */
const MAX_PIXELS_PER_BYTE = 16;

function readLine(reader: ByteReader): string {
  let line = '';
  for (let byte = reader.uint8(); byte !== 10; byte = reader.uint8()) {
    // The lines that matter are short; a comment may be any length.
    if (line.length < 100) line += String.fromCharCode(byte);
  }
  return line.trim();
}

/** A packed row holds its four channels one after another, each in runs. */
function unpackRow(reader: ByteReader, row: Uint8Array): void {
  for (let channel = 0; channel < 4; channel++) {
    for (let at = channel; at < row.length;) {
      const code = reader.uint8();
      const repeated = code > 128 ? reader.uint8() : undefined;
      const end = at + (code > 128 ? code - 128 : code) * 4;
      if (end > row.length + channel) throw corrupt('a run passes the end of its row');
      for (; at < end; at += 4) row[at] = repeated ?? reader.uint8();
    }
  }
}

/** Turns mantissas with a shared exponent into display colours, in place. What is brighter than 1 is clipped. */
function toneMap(pixels: Uint8Array): void {
  const mantissas = Float64Array.from({ length: 256 }, (_, value) => value ** (1 / GAMMA));
  const scales = Float64Array.from(
    { length: 256 },
    (_, value) => value && 255 * 2 ** ((value - 136) / GAMMA),
  );
  for (let i = 0; i < pixels.length; i += 4) {
    const scale = scales[pixels[i + 3]];
    for (let at = i; at < i + 3; at++) pixels[at] = Math.min(255, mantissas[pixels[at]] * scale + 0.5);
    pixels[i + 3] = 255;
  }
}

/** Decodes a Radiance RGBE file to 8 bits, as SFML does. */
export function decode(bytes: Uint8Array): Raster {
  const reader = new ByteReader(bytes, 'big-endian');
  for (let line = readLine(reader); line !== ''; line = readLine(reader)) {
    if (line === 'FORMAT=32-bit_rle_xyze') throw unsupported('the XYZ colour space');
  }
  const axes = /^([-+])Y +(\d+) +([-+])X +(\d+)$/.exec(readLine(reader));
  if (!axes) throw unsupported('an order of pixels other than row by row');
  const [height, width] = [Number(axes[2]), Number(axes[4])];
  checkSize(width, height);
  if (width * height > reader.remaining * MAX_PIXELS_PER_BYTE) throw truncated();

  const raster = createRaster(width, height);
  const canBePacked = width >= 8 && width < 32768;
  for (let y = 0; y < height; y++) {
    const row = raster.pixels.subarray(y * width * 4, (y + 1) * width * 4);
    if (canBePacked && hasText(bytes, '\x02\x02', reader.position) && bytes[reader.position + 2] < 128) {
      reader.skip(2);
      if (reader.uint16() !== width) throw corrupt('a row has the wrong length');
      unpackRow(reader, row);
    } else {
      row.set(reader.bytes(row.length));
    }
  }
  toneMap(raster.pixels);
  if (axes[1] === '+') flipVertically(raster);
  if (axes[3] === '-') flipHorizontally(raster);
  return raster;
}
