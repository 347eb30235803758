/** Bytes in an RGBA pixel. */
export const PIXEL_BYTES = 4;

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
