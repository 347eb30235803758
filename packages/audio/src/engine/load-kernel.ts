import { readFileBytes, withContext } from '@sfml-ts/system/internal';

/** Where the WebAssembly of the mixer's inner loops is. */
export function kernelUrl(): URL {
  return new URL('../../assets/mixer.wasm', import.meta.url);
}

/** Reads the WebAssembly of the mixer's inner loops. */
export async function readKernel(): Promise<Uint8Array<ArrayBuffer>> {
  const file = kernelUrl();
  return readFileBytes(file, { maxBytes: 1 << 20 }).catch((error: unknown) => {
    throw withContext(`Failed to load the mixer from "${file.href}"`, error);
  });
}
