// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- It has no types of its own to import.
/// <reference path="./qoijs.d.ts" />
import qoi from 'qoijs';
import { ByteReader } from '../byte-reader.js';
import { checkSize, corrupt, truncated, type Raster } from '../raster.js';

const END_MARKER = [0, 0, 0, 0, 0, 0, 0, 1];
const MAX_RUN = 62;
const SRGB = 0;

/** Decodes a QOI file. */
export function decode(bytes: Uint8Array): Raster {
  const reader = new ByteReader(bytes, 'big-endian', 4);
  const [width, height] = [reader.uint32(), reader.uint32()];
  checkSize(width, height);
  // The decoder would repeat the last pixel for ever in place of those that are missing.
  const isWhole = END_MARKER.every((byte, i) => bytes.at(i - END_MARKER.length) === byte);
  if (!isWhole || width * height > reader.remaining * MAX_RUN) throw truncated();
  try {
    return { width, height, pixels: qoi.decode(bytes.buffer, bytes.byteOffset, bytes.length, 4).data };
  } catch (cause) {
    throw corrupt('the header is damaged', cause);
  }
}

/** Encodes a raster as a QOI file with alpha. */
export function encode({ width, height, pixels }: Raster): Uint8Array {
  return new Uint8Array(qoi.encode(pixels, { width, height, channels: 4, colorspace: SRGB }));
}
