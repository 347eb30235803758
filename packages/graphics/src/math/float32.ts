// SFML computes in single precision. Rounding each step as it does puts edges and texel boundaries on the
// same side of a pixel's centre, which is what makes the pictures equal rather than close.

/** Rounds to the nearest `float`. */
export const f32: (value: number) => number = Math.fround;

/** π as a `float`. */
export const PI32 = 3.1415927410125732;

/** `a × b + c × d + e`, rounded after every operation. */
export function dot32(a: number, b: number, c: number, d: number, e: number): number {
  return f32(f32(f32(a * b) + f32(c * d)) + e);
}

/** Degrees to radians. */
export function radians32(degrees: number): number {
  return f32(f32(f32(degrees) * PI32) / 180);
}

/** The same direction, from 0 up to 360 degrees. */
export function wrapDegrees(degrees: number): number {
  if (degrees > 0 && degrees < 360) return degrees;
  return ((degrees % 360) + (degrees < 0 ? 360 : 0)) % 360 || 0;
}
