import { Vector2, type AngleLike, type Vector2Like } from '@sfml-ts/system';
import { toDegrees } from '@sfml-ts/system/internal';
import { dot32, f32, radians32 } from './float32.js';
import { Rect, type RectLike } from './rect.js';

/**
 * A mutable 3×3 matrix of single-precision numbers that moves, turns and scales points.
 *
 * @example
 * ```ts
 * const transform = new Transform().translate(100, 50).rotate(90);
 * transform.transformPoint(10, 0); // (100, 60)
 * ```
 */
export class Transform {
  /** @internal */ a00: number = 1;
  /** @internal */ a01: number = 0;
  /** @internal */ a02: number = 0;
  /** @internal */ a10: number = 0;
  /** @internal */ a11: number = 1;
  /** @internal */ a12: number = 0;
  /** @internal */ a20: number = 0;
  /** @internal */ a21: number = 0;
  /** @internal */ a22: number = 1;

  /** The transform that changes nothing. */
  constructor();
  /** A transform from its elements, row by row. */
  // prettier-ignore
  constructor(
    a00: number, a01: number, a02: number,
    a10: number, a11: number, a12: number,
    a20: number, a21: number, a22: number,
  );
  constructor(a00 = 1, a01 = 0, a02 = 0, a10 = 0, a11 = 1, a12 = 0, a20 = 0, a21 = 0, a22 = 1) {
    this.setAffine(a00, a01, a02, a10, a11, a12);
    this.a20 = f32(a20);
    this.a21 = f32(a21);
    this.a22 = f32(a22);
  }

  /** The transform that changes nothing. Each read gives a new one, so it is safe to modify. */
  static get Identity(): Transform {
    return new Transform();
  }

  /** The 4×4 matrix that OpenGL takes, column by column. Pass `out` to have it filled instead of a new array. */
  getMatrix(out: Float32Array = new Float32Array(16)): Float32Array {
    out.fill(0);
    out[0] = this.a00;
    out[1] = this.a10;
    out[3] = this.a20;
    out[4] = this.a01;
    out[5] = this.a11;
    out[7] = this.a21;
    out[10] = 1;
    out[12] = this.a02;
    out[13] = this.a12;
    out[15] = this.a22;
    return out;
  }

  /** The transform that undoes this one, or the identity if there is none. */
  getInverse(): Transform {
    const { a00, a01, a02, a10, a11, a12, a20, a21, a22 } = this;
    const minor = (a: number, d: number, b: number, c: number): number => dot32(a, d, -b, c, 0);
    const top = [minor(a11, a22, a12, a21), minor(a02, a21, a01, a22), minor(a01, a12, a02, a11)];
    const determinant = dot32(a00, top[0], a10, top[1], f32(a20 * top[2]));
    if (determinant === 0) return new Transform();
    return new Transform(
      top[0] / determinant,
      top[1] / determinant,
      top[2] / determinant,
      minor(a12, a20, a10, a22) / determinant,
      minor(a00, a22, a02, a20) / determinant,
      minor(a02, a10, a00, a12) / determinant,
      minor(a10, a21, a11, a20) / determinant,
      minor(a01, a20, a00, a21) / determinant,
      minor(a00, a11, a01, a10) / determinant,
    );
  }

  /** Where a point ends up. */
  transformPoint(x: number, y: number): Vector2;
  /** Where a point ends up. */
  transformPoint(point: Vector2Like): Vector2;
  transformPoint(x: number | Vector2Like, y: number = 0): Vector2 {
    if (typeof x !== 'number') return this.transformPoint(x.x, x.y);
    return new Vector2(this.mapX(f32(x), f32(y)), this.mapY(f32(x), f32(y)));
  }

  /** The smallest axis-aligned rectangle around a transformed one. */
  transformRect({ left, top, width, height }: RectLike): Rect {
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let corner = 0; corner < 4; corner++) {
      const x = f32(corner & 1 ? left + width : left);
      const y = f32(corner & 2 ? top + height : top);
      minX = Math.min(minX, this.mapX(x, y));
      maxX = Math.max(maxX, this.mapX(x, y));
      minY = Math.min(minY, this.mapY(x, y));
      maxY = Math.max(maxY, this.mapY(x, y));
    }
    return new Rect(minX, minY, f32(maxX - minX), f32(maxY - minY));
  }

  /** Changes this transform so that it applies `other` first, and gives it back for chaining. */
  combine(other: Transform): this {
    const { a00, a01, a02, a10, a11, a12, a20, a21, a22 } = this;
    const {
      a00: b00,
      a01: b01,
      a02: b02,
      a10: b10,
      a11: b11,
      a12: b12,
      a20: b20,
      a21: b21,
      a22: b22,
    } = other;
    // Written out: V8 stops inlining after a few calls, and would then box every number that it passes.
    this.a00 = f32(f32(f32(a00 * b00) + f32(a01 * b10)) + f32(a02 * b20));
    this.a01 = f32(f32(f32(a00 * b01) + f32(a01 * b11)) + f32(a02 * b21));
    this.a02 = f32(f32(f32(a00 * b02) + f32(a01 * b12)) + f32(a02 * b22));
    this.a10 = f32(f32(f32(a10 * b00) + f32(a11 * b10)) + f32(a12 * b20));
    this.a11 = f32(f32(f32(a10 * b01) + f32(a11 * b11)) + f32(a12 * b21));
    this.a12 = f32(f32(f32(a10 * b02) + f32(a11 * b12)) + f32(a12 * b22));
    this.a20 = f32(f32(f32(a20 * b00) + f32(a21 * b10)) + f32(a22 * b20));
    this.a21 = f32(f32(f32(a20 * b01) + f32(a21 * b11)) + f32(a22 * b21));
    this.a22 = f32(f32(f32(a20 * b02) + f32(a21 * b12)) + f32(a22 * b22));
    return this;
  }

  /** C++'s `this * other`: like {@link combine}, but it gives a new transform and leaves this one alone. */
  multiply(other: Transform): Transform {
    return this.clone().combine(other);
  }

  /** Combines with a translation. */
  translate(x: number, y: number): this;
  /** Combines with a translation. */
  translate(offset: Vector2Like): this;
  translate(x: number | Vector2Like, y: number = 0): this {
    if (typeof x !== 'number') return this.translate(x.x, x.y);
    return this.combine(operand.setAffine(1, 0, x, 0, 1, y));
  }

  /** Combines with a clockwise rotation around a point, by default (0, 0). */
  rotate(angle: AngleLike, center?: Vector2Like): this;
  /** Combines with a clockwise rotation around a point. */
  rotate(angle: AngleLike, centerX: number, centerY: number): this;
  rotate(angle: AngleLike, x: number | Vector2Like = 0, y: number = 0): this {
    if (typeof x !== 'number') return this.rotate(angle, x.x, x.y);
    const radians = radians32(toDegrees(angle));
    const cos = f32(Math.cos(radians));
    const sin = f32(Math.sin(radians));
    const shiftX = dot32(f32(x), f32(1 - cos), f32(y), sin, 0);
    const shiftY = dot32(f32(y), f32(1 - cos), f32(x), -sin, 0);
    return this.combine(operand.setAffine(cos, -sin, shiftX, sin, cos, shiftY));
  }

  /** Combines with a scaling around a point, by default (0, 0). */
  scale(scaleX: number, scaleY: number, centerX?: number, centerY?: number): this;
  /** Combines with a scaling around a point, by default (0, 0). */
  scale(factors: Vector2Like, center?: Vector2Like): this;
  scale(x: number | Vector2Like, y?: number | Vector2Like, centerX: number = 0, centerY: number = 0): this {
    if (typeof x !== 'number') {
      const center = y as Vector2Like | undefined;
      return this.scale(x.x, x.y, center?.x, center?.y);
    }
    const shiftX = f32(centerX) * f32(1 - f32(x));
    const shiftY = f32(centerY) * f32(1 - f32(y as number));
    return this.combine(operand.setAffine(x, 0, shiftX, 0, y as number, shiftY));
  }

  /** An independent copy. */
  clone(): Transform {
    return new Transform().assign(this);
  }

  /** C++'s `this = other`: takes over another transform's elements without allocating. */
  assign(other: Transform): this {
    this.a00 = other.a00;
    this.a01 = other.a01;
    this.a02 = other.a02;
    this.a10 = other.a10;
    this.a11 = other.a11;
    this.a12 = other.a12;
    this.a20 = other.a20;
    this.a21 = other.a21;
    this.a22 = other.a22;
    return this;
  }

  /** Whether all nine elements match. */
  equals(other: Transform): boolean {
    return (
      this.a02 === other.a02 &&
      this.a12 === other.a12 &&
      this.a00 === other.a00 &&
      this.a01 === other.a01 &&
      this.a10 === other.a10 &&
      this.a11 === other.a11 &&
      this.a20 === other.a20 &&
      this.a21 === other.a21 &&
      this.a22 === other.a22
    );
  }

  /** Whether the bottom row is (0, 0, 1), so that no perspective is involved. @internal */
  isAffine(): boolean {
    return this.a20 === 0 && this.a21 === 0 && this.a22 === 1;
  }

  /** @internal */
  setAffine(a00: number, a01: number, a02: number, a10: number, a11: number, a12: number): this {
    this.a00 = f32(a00);
    this.a01 = f32(a01);
    this.a02 = f32(a02);
    this.a10 = f32(a10);
    this.a11 = f32(a11);
    this.a12 = f32(a12);
    this.a20 = this.a21 = 0;
    this.a22 = 1;
    return this;
  }

  private mapX(x: number, y: number): number {
    return dot32(this.a00, x, this.a01, y, this.a02);
  }

  private mapY(x: number, y: number): number {
    return dot32(this.a10, x, this.a11, y, this.a12);
  }
}

const operand = new Transform();

/** The identity for our own use; never modified and never handed out. */
export const IDENTITY = new Transform();
