import { SfmlError } from '../errors/sfml-error.js';

/** What every 3D vector parameter takes: any object with `x`, `y` and `z`. */
export interface Vector3Like {
  /** The first component. */
  readonly x: number;
  /** The second component. */
  readonly y: number;
  /** The third component. */
  readonly z: number;
}

/**
 * An immutable 3D vector, in place of `Vector3f` and `Vector3i`.
 *
 * @example
 * ```ts
 * const right = new Vector3(0, 0, -1).cross({ x: 0, y: 1, z: 0 });
 * ```
 */
export class Vector3 implements Vector3Like {
  /** The first component. */
  declare readonly x: number;
  /** The second component. */
  declare readonly y: number;
  /** The third component. */
  declare readonly z: number;

  /** Makes a vector from its components; (0, 0, 0) without any. */
  constructor(x?: number, y?: number, z?: number);
  /** Copies any `{ x, y, z }`. */
  constructor(other: Vector3Like);
  constructor(x: number | Vector3Like = 0, y = 0, z = 0) {
    this.x = typeof x === 'number' ? x : x.x;
    this.y = typeof x === 'number' ? y : x.y;
    this.z = typeof x === 'number' ? z : x.z;
  }

  /** The sum of two vectors. */
  add(other: Vector3Like): Vector3 {
    return new Vector3(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  /** The difference of two vectors. */
  subtract(other: Vector3Like): Vector3 {
    return new Vector3(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  /** This vector, scaled. */
  multiply(factor: number): Vector3 {
    return new Vector3(this.x * factor, this.y * factor, this.z * factor);
  }

  /** This vector, scaled down. Fractions are kept. */
  divide(divisor: number): Vector3 {
    return new Vector3(this.x / divisor, this.y / divisor, this.z / divisor);
  }

  /** The opposite vector. */
  negate(): Vector3 {
    return new Vector3(0 - this.x, 0 - this.y, 0 - this.z);
  }

  /** Whether all components are exactly the same. */
  equals(other: Vector3Like): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  /** The length. */
  length(): number {
    return Math.sqrt(this.lengthSquared());
  }

  /** The square of the length: cheaper, and enough for comparing. */
  lengthSquared(): number {
    return this.dot(this);
  }

  /** The vector of length 1 in the same direction. Throws for the zero vector, which has none. */
  normalized(): Vector3 {
    const length = this.length();
    if (length === 0) throw new SfmlError('INVALID_ARGUMENT', 'The zero vector cannot be normalized.');
    return this.divide(length);
  }

  /** The dot product. */
  dot(other: Vector3Like): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /** The cross product, by the right-hand rule. */
  cross(other: Vector3Like): Vector3 {
    return new Vector3(
      this.y * other.z - this.z * other.y,
      this.z * other.x - this.x * other.z,
      this.x * other.y - this.y * other.x,
    );
  }

  /** Each component times the other vector's. */
  componentWiseMul(other: Vector3Like): Vector3 {
    return new Vector3(this.x * other.x, this.y * other.y, this.z * other.z);
  }

  /** Each component over the other vector's. */
  componentWiseDiv(other: Vector3Like): Vector3 {
    return new Vector3(this.x / other.x, this.y / other.y, this.z / other.z);
  }

  /** The components, such as `(1, 2, 3)`. */
  toString(): string {
    return `(${this.x}, ${this.y}, ${this.z})`;
  }
}
