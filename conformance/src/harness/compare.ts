import { HEIGHT, WIDTH, type Channels } from './scene.js';

/** A channel may differ by this much, out of 255, before its pixel counts. */
const TOLERANCE = 2;
/** The share of pixels that may count. */
const ALLOWED_SHARE = 0.001;

export interface Comparison {
  readonly passes: boolean;
  /** Pixels that are off by more than the tolerance, which is 0 in an exact scene. */
  readonly count: number;
  /** For each pixel, the largest difference in any of its four channels. */
  readonly differences: Uint8Array;
  readonly summary: string;
}

/** Holds a picture to the bar. */
export function compare(expected: Uint8Array, actual: Uint8Array, isExact: boolean): Comparison {
  if (actual.length !== expected.length) throw new Error(`${actual.length} bytes, not ${expected.length}.`);
  const differences = new Uint8Array(expected.length / 4);
  for (let i = 0; i < expected.length; i++) {
    differences[i >> 2] = Math.max(differences[i >> 2], Math.abs(expected[i] - actual[i]));
  }
  const tolerance = isExact ? 0 : TOLERANCE;
  const allowed = isExact ? 0 : Math.floor(differences.length * ALLOWED_SHARE);
  const counted = differences.filter((difference) => difference > tolerance);
  const largest = differences.reduce((a, b) => Math.max(a, b));
  const summary = `${counted.length} pixels differ by more than ${tolerance}/255 (${allowed} may), at most by ${largest}`;
  return { passes: counted.length <= allowed, count: counted.length, differences, summary };
}

/** A picture of one colour agrees with a renderer that draws nothing. */
export function isBlank(pixels: Uint8Array): boolean {
  return pixels.every((value, i) => value === pixels[i % 4]);
}

/** The RGBA bytes of a picture that is given pixel by pixel. */
export function paint(colorAt: (x: number, y: number) => Channels): Uint8Array {
  const pixels = new Uint8Array(WIDTH * HEIGHT * 4);
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const [red, green, blue, alpha = 255] = colorAt(i % WIDTH, Math.floor(i / WIDTH));
    pixels.set([red, green, blue, alpha], i * 4);
  }
  return pixels;
}

/** Black where the pictures agree, yellow where they are within the tolerance, and red elsewhere. */
export function paintDifferences({ differences }: Comparison): Uint8Array {
  return paint((x, y) => {
    const difference = differences[y * WIDTH + x];
    return [difference > 0 ? 255 : 0, difference > 0 && difference <= TOLERANCE ? 220 : 0, 0];
  });
}
