import { SfmlError } from '@sfml-ts/system';

/** Pixels as red, green, blue and alpha bytes, row after row from the top left. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array<ArrayBuffer>;
}

/** The most pixels in one image: 16384 × 16384, which takes 1 GiB. */
const MAX_PIXELS = 2 ** 28;

/** Refuses a size past the limit. Decoders call it with the header's figures, before they allocate. */
export function checkSize(width: number, height: number): void {
  if (width <= 0 || height <= 0) throw corrupt(`its size is given as ${width} x ${height}`);
  if (width * height > MAX_PIXELS) {
    const limit = `the limit of ${MAX_PIXELS} (16384 x 16384)`;
    throw new SfmlError('TOO_LARGE', `${width} x ${height} pixels are more than ${limit}`);
  }
}

/** A raster of transparent black. */
export function createRaster(width: number, height: number): Raster {
  checkSize(width, height);
  return { width, height, pixels: new Uint8Array(width * height * 4) };
}

/** A view with one element a pixel, for moving whole pixels. */
export function wordsOf(pixels: Uint8Array): Uint32Array {
  return new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
}

/** One element of `wordsOf`. Every platform with WebGL or Node's prebuilt FFI is little-endian. */
export function packPixel(red: number, green: number, blue: number, alpha = 255): number {
  return red | (green << 8) | (blue << 16) | (alpha << 24);
}

/** Whether no pixel lets anything through. */
export function isOpaque({ pixels }: Raster): boolean {
  for (let i = 3; i < pixels.length; i += 4) if (pixels[i] !== 255) return false;
  return true;
}

/** Mirrors the columns, in place. */
export function flipHorizontally({ width, pixels }: Raster): void {
  const words = wordsOf(pixels);
  for (let start = 0; start < words.length; start += width) words.subarray(start, start + width).reverse();
}

/** Mirrors the rows, in place. */
export function flipVertically({ width, pixels }: { width: number; pixels: Uint8Array }): void {
  const stride = width * 4;
  const spare = new Uint8Array(stride);
  for (let top = 0, bottom = pixels.length - stride; top < bottom; top += stride, bottom -= stride) {
    spare.set(pixels.subarray(top, top + stride));
    pixels.copyWithin(top, bottom, bottom + stride);
    pixels.set(spare, bottom);
  }
}

/** The error for a file that breaks its format's rules. */
export function corrupt(reason: string, cause?: unknown): SfmlError {
  return new SfmlError('CORRUPT', reason, { cause });
}

/** The error for a file that stops before its last pixel. */
export function truncated(): SfmlError {
  return corrupt('the file is cut short');
}

/** The error for a valid file that uses a part of its format that we do not read. */
export function unsupported(feature: string): SfmlError {
  return new SfmlError('UNSUPPORTED_FORMAT', `${feature} is not supported`);
}
