import { SfmlError } from '../errors/sfml-error.js';
import { radians, toDegrees, type Angle, type AngleLike } from './angle.js';

/** What every 2D vector parameter takes: any object with `x` and `y`. */
export interface Vector2Like {
  /** The horizontal component. */
  readonly x: number;
  /** The vertical component. */
  readonly y: number;
}

/**
 * An immutable 2D vector, in place of `Vector2f`, `Vector2i` and `Vector2u`. Angles turn from +x towards +y,
 * which is clockwise on the screen.
 *
 * @example
 * ```ts
 * const velocity = target.subtract(position).normalized().multiply(200);
 * ```
 */
export class Vector2 implements Vector2Like {
  // `declare` keeps the fields from starting as undefined, which would make V8 box both numbers.
  /** The horizontal component. */
  declare readonly x: number;
  /** The vertical component. */
  declare readonly y: number;

  /** Makes a vector from its components; (0, 0) without any. */
  constructor(x?: number, y?: number);
  /** Copies any `{ x, y }`. */
  constructor(other: Vector2Like);
  constructor(x: number | Vector2Like = 0, y = 0) {
    this.x = typeof x === 'number' ? x : x.x;
    this.y = typeof x === 'number' ? y : x.y;
  }

  /** Makes a vector from its length and direction. */
  static fromPolar(length: number, angle: AngleLike): Vector2 {
    return new Vector2(length, 0).rotatedBy(angle);
  }

  /** The sum of two vectors. */
  add(other: Vector2Like): Vector2 {
    return new Vector2(this.x + other.x, this.y + other.y);
  }

  /** The difference of two vectors. */
  subtract(other: Vector2Like): Vector2 {
    return new Vector2(this.x - other.x, this.y - other.y);
  }

  /** This vector, scaled. */
  multiply(factor: number): Vector2 {
    return new Vector2(this.x * factor, this.y * factor);
  }

  /** This vector, scaled down. Fractions are kept. */
  divide(divisor: number): Vector2 {
    return new Vector2(this.x / divisor, this.y / divisor);
  }

  /** The opposite vector. */
  negate(): Vector2 {
    return new Vector2(0 - this.x, 0 - this.y);
  }

  /** Whether both components are exactly the same. */
  equals(other: Vector2Like): boolean {
    return this.x === other.x && this.y === other.y;
  }

  /** The length. */
  length(): number {
    return Math.sqrt(this.lengthSquared());
  }

  /** The square of the length: cheaper, and enough for comparing. */
  lengthSquared(): number {
    return this.x * this.x + this.y * this.y;
  }

  /** The vector of length 1 in the same direction. Throws for the zero vector, which has none. */
  normalized(): Vector2 {
    const length = this.length();
    if (length === 0) throw new SfmlError('INVALID_ARGUMENT', 'The zero vector cannot be normalized.');
    return this.divide(length);
  }

  /** The dot product. */
  dot(other: Vector2Like): number {
    return this.x * other.x + this.y * other.y;
  }

  /** The z component of the cross product. */
  cross(other: Vector2Like): number {
    return this.x * other.y - this.y * other.x;
  }

  /** The angle from +x, between -180 and 180 degrees. */
  angle(): Angle {
    return radians(Math.atan2(this.y, this.x));
  }

  /** The smallest turn that points this vector along `other`, between -180 and 180 degrees. */
  angleTo(other: Vector2Like): Angle {
    return radians(Math.atan2(this.cross(other), this.dot(other)));
  }

  /** This vector, turned. */
  rotatedBy(angle: AngleLike): Vector2 {
    const turn = (toDegrees(angle) / 180) * Math.PI;
    const cos = Math.cos(turn);
    const sin = Math.sin(turn);
    return new Vector2(this.x * cos - this.y * sin, this.x * sin + this.y * cos);
  }

  /** The part of this vector that lies along `axis`. Throws if `axis` is the zero vector. */
  projectedOnto(axis: Vector2Like): Vector2 {
    const squared = axis.x * axis.x + axis.y * axis.y;
    if (squared === 0) throw new SfmlError('INVALID_ARGUMENT', 'Cannot project onto the zero vector.');
    const scale = this.dot(axis) / squared;
    return new Vector2(axis.x * scale, axis.y * scale);
  }

  /** This vector turned by 90 degrees: (-y, x). */
  perpendicular(): Vector2 {
    return new Vector2(0 - this.y, this.x);
  }

  /** Each component times the other vector's. */
  componentWiseMul(other: Vector2Like): Vector2 {
    return new Vector2(this.x * other.x, this.y * other.y);
  }

  /** Each component over the other vector's. */
  componentWiseDiv(other: Vector2Like): Vector2 {
    return new Vector2(this.x / other.x, this.y / other.y);
  }

  /** The components, such as `(1, 2)`. */
  toString(): string {
    return `(${this.x}, ${this.y})`;
  }
}
