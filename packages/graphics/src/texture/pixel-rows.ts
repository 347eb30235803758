/** Bytes in an RGBA pixel. */
export const PIXEL_BYTES = 4;

/** Reverses the order of an image's rows in place. */
export function flipRows(pixels: Uint8Array, width: number, height: number): Uint8Array {
  const stride = width * PIXEL_BYTES;
  const spare = new Uint8Array(stride);
  for (let top = 0, bottom = (height - 1) * stride; top < bottom; top += stride, bottom -= stride) {
    spare.set(pixels.subarray(top, top + stride));
    pixels.copyWithin(top, bottom, bottom + stride);
    pixels.set(spare, bottom);
  }
  return pixels;
}

/** Copies `rows` rows of `width` pixels. Starts and strides count pixels. */
export function copyRows(
  source: Uint8Array,
  sourceStart: number,
  sourceStride: number,
  target: Uint8Array,
  targetStart: number,
  targetStride: number,
  width: number,
  rows: number,
): void {
  for (let row = 0; row < rows; row++) {
    const from = (sourceStart + row * sourceStride) * PIXEL_BYTES;
    target.set(
      source.subarray(from, from + width * PIXEL_BYTES),
      (targetStart + row * targetStride) * PIXEL_BYTES,
    );
  }
}
