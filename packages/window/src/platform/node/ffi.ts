import { createRequire } from 'node:module';
import { SfmlError } from '@sfml-ts/system';
import type Koffi from 'koffi';

/** A C function. Its signature is checked by koffi when it is called. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type NativeFunction = (...parameters: any[]) => any;

/** An address in C's memory. */
export type Pointer = bigint;

let koffi: typeof Koffi | undefined;

/** Loads the FFI on first use, so that importing the package loads no native code. */
export function loadKoffi(): typeof Koffi {
  try {
    return (koffi ??= createRequire(import.meta.url)('koffi') as typeof Koffi);
  } catch (cause) {
    throw new SfmlError(
      'UNAVAILABLE',
      `Failed to load koffi for ${process.platform}-${process.arch}. Its binary is an optional dependency: install again without --omit=optional.`,
      { cause },
    );
  }
}
