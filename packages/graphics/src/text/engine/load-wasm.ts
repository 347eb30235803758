import { SfmlError } from '@sfml-ts/system';
import { messageOf, readFileBytes } from '@sfml-ts/system/internal';

const maxBytes = 16 << 20;

/** Compiles one of the package's own WebAssembly files. */
export async function compileAsset(url: URL): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(await readFileBytes(url, { maxBytes }));
  } catch (cause) {
    throw new SfmlError('UNAVAILABLE', `${url.href} did not load: ${messageOf(cause)}`, { cause });
  }
}

/** Makes `load` run once. A failure is not remembered, since a download may work the next time. */
export function loadOnce<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}
