export const sampleSize = 3_000_001;

/** Part of a file in which no two blocks are alike. */
export function sampleBytes(start = 0, end = sampleSize) {
  const bytes = new Uint8Array(Math.max(0, Math.min(end, sampleSize) - start));
  for (let index = 0; index < bytes.length; index++) bytes[index] = (start + index) % 251;
  return bytes;
}

/** Quicker than a deep comparison of megabytes. */
export function isSampleAt(bytes: Uint8Array, start: number) {
  return bytes.every((byte, index) => byte === (start + index) % 251);
}
