import { degrees, SfmlError, type Angle, type AngleLike, type Vector3Like } from '@sfml-ts/system';
import { describeValue, toDegrees } from '@sfml-ts/system/internal';

/** Full gain inside `innerAngle`, `outerGain` outside `outerAngle`. Both angles span the whole cone. */
export interface Cone {
  /** The width within which the gain is 1. */
  readonly innerAngle: Angle;
  /** The width beyond which the gain is `outerGain`. */
  readonly outerAngle: Angle;
  /** The gain outside the cone. */
  readonly outerGain: number;
}

/** A cone whose angles may be numbers of degrees. */
export interface ConeLike {
  /** The width within which the gain is 1. */
  readonly innerAngle: AngleLike;
  /** The width beyond which the gain is `outerGain`. */
  readonly outerAngle: AngleLike;
  /** The gain outside the cone. */
  readonly outerGain: number;
}

/** A vector that is changed in place. */
export interface Point {
  x: number;
  y: number;
  z: number;
}

/** The greatest 32-bit float, which stands for "no limit" as it does in SFML. */
export const largest = 3.4028234663852886e38;

/** Brings a setting into its range, since fades overshoot. One NaN would silence the whole mix, so that throws. */
export function clamped(name: string, value: number, least: number, most: number): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return Math.min(Math.max(value, least), most);
  throw new SfmlError('INVALID_ARGUMENT', `The ${name} must be a number, not ${describeValue(value)}.`);
}

/** Copies a vector or three numbers, all or nothing. */
export function assign(name: string, point: Point, x: number | Vector3Like, y?: number, z?: number): void {
  if (typeof x === 'object' && x !== null) return assign(name, point, x.x, x.y, x.z);
  if (!Number.isFinite(x) || !Number.isFinite(y) || !Number.isFinite(z)) {
    throw new SfmlError(
      'INVALID_ARGUMENT',
      `The ${name} must be three finite numbers, not (${x}, ${y}, ${z}).`,
    );
  }
  point.x = clamped(name, x, -largest, largest);
  point.y = clamped(name, y as number, -largest, largest);
  point.z = clamped(name, z as number, -largest, largest);
}

/** Checks and copies a cone. */
export function makeCone({ innerAngle, outerAngle, outerGain }: ConeLike): Cone {
  return Object.freeze({
    innerAngle: degrees(clamped('inner angle', toDegrees(innerAngle), 0, 360)),
    outerAngle: degrees(clamped('outer angle', toDegrees(outerAngle), 0, 360)),
    outerGain: clamped('outer gain', outerGain, 0, largest),
  });
}

/** The cone that treats all directions alike. */
export const openCone: Cone = /* @__PURE__ */ makeCone({ innerAngle: 360, outerAngle: 360, outerGain: 1 });
