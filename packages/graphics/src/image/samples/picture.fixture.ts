export interface Picture {
  width: number;
  height: number;
  pixels: Uint8Array;
}

/** A repeatable source of whole numbers below a limit. */
export function seededRandom(seed: number) {
  let state = seed;
  return (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

export function paint(width: number, height: number, colorAt: (x: number, y: number) => number[]): Picture {
  const pixels = new Uint8Array(width * height * 4);
  for (let i = 0; i < width * height; i++) pixels.set(colorAt(i % width, Math.floor(i / width)), i * 4);
  return { width, height, pixels };
}

/** Gradients, a flat patch and grain, with no symmetry, at a size that fills no block or byte. */
export function testPicture({ alpha = false, width = 53, height = 37 } = {}): Picture {
  const random = seededRandom(1);
  return paint(width, height, (x, y) => {
    if (x > 8 && x < 30 && y > 4 && y < 14) return [200, 40, 90, 255];
    const color = [(x * 230) / width, (y * 230) / height, 115 + 110 * Math.sin((x + 2 * y) / 9)];
    return [...color.map((value) => value + random(24)), alpha ? Math.min(255, x * 7) : 255];
  });
}

/** The largest difference in any channel. Unless `strict`, a pixel that is invisible in both has no colour. */
export function largestDifference(a: Picture, b: Picture, strict = true): number {
  if (a.width !== b.width || a.height !== b.height || a.pixels.length !== b.pixels.length) return Infinity;
  let largest = 0;
  for (let i = 0; i < a.pixels.length; i++) {
    const isVisible = a.pixels[i | 3] > 0 || b.pixels[i | 3] > 0;
    if (strict || isVisible) largest = Math.max(largest, Math.abs(a.pixels[i] - b.pixels[i]));
  }
  return largest;
}

export const ascii = (text: string) => Array.from(text, (character) => character.charCodeAt(0));
export const big16 = (value: number) => [(value >> 8) & 255, value & 255];
export const big32 = (value: number) => [...big16(value >>> 16), ...big16(value)];
export const little16 = (value: number) => big16(value).reverse();
export const little32 = (value: number) => big32(value).reverse();
export const zeros = (count: number) => new Array<number>(count).fill(0);
