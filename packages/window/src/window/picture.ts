import { SfmlError, Vector2, type Vector2Like } from '@sfml-ts/system';

/** RGBA bytes, row by row from the top. */
export type Pixels = Uint8Array | Uint8ClampedArray;

/** An icon or a cursor. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly pixels: Pixels;
}

const limit = 1024;

/** Checks that the pixels fit the size, before native code reads them. */
export function toPicture(what: string, width: number, height: number, pixels: Pixels): Picture {
  const picture = `The ${what} of ${width}x${height}`;
  if (!(Number.isInteger(width) && Number.isInteger(height) && width > 0 && height > 0)) {
    throw new SfmlError('INVALID_ARGUMENT', `${picture} must have a whole, positive size.`);
  }
  if (width > limit || height > limit)
    throw new SfmlError('TOO_LARGE', `${picture} is over ${limit}x${limit}.`);
  if (pixels?.byteLength !== width * height * 4) {
    throw new SfmlError(
      'INVALID_ARGUMENT',
      `${picture} needs ${width * height * 4} bytes of RGBA, not ${pixels?.byteLength}.`,
    );
  }
  return { width, height, pixels };
}

/** A point or a size, given either way, in whole pixels. */
export function toPixels(what: string, first: number | Vector2Like, second?: number): Vector2 {
  const { x, y = NaN } = typeof first === 'object' ? first : { x: first, y: second };
  if (!(Math.abs(x) < 2 ** 31 && Math.abs(y) < 2 ** 31)) {
    throw new SfmlError(
      'INVALID_ARGUMENT',
      `The ${what} must be two numbers that fit 32 bits, not (${x}, ${y}).`,
    );
  }
  return new Vector2(x | 0, y | 0);
}
