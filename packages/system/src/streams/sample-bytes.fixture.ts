export const sampleSize = 3_000_001;

/** A file in which no two blocks are alike. */
export function sampleBytes() {
  const bytes = new Uint8Array(sampleSize);
  for (let index = 0; index < bytes.length; index++) bytes[index] = index % 251;
  return bytes;
}

/** Quicker than a deep comparison of megabytes. */
export function isSampleAt(bytes: Uint8Array, start: number) {
  return bytes.every((byte, index) => byte === (start + index) % 251);
}
