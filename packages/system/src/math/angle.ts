/** What every angle parameter takes: a number of degrees, or an {@link Angle}. */
export type AngleLike = number | Angle;

/**
 * An immutable angle. `<` and `>` compare two angles, without wrapping them.
 *
 * @example
 * ```ts
 * const heading = degrees(350).add(radians(Math.PI / 2)).wrapUnsigned(); // 80 degrees
 * ```
 */
export class Angle {
  /** No angle at all. */
  static readonly Zero: Angle = /* @__PURE__ */ new Angle();

  // Degrees keep right angles and whole turns exact.
  private readonly degrees: number;

  /** Makes an angle from degrees. `degrees(x)` and `radians(x)` read better. */
  constructor(degrees = 0) {
    this.degrees = degrees + 0;
  }

  /** The angle in degrees. */
  asDegrees(): number {
    return this.degrees;
  }

  /** The angle in radians. */
  asRadians(): number {
    return (this.degrees / 180) * Math.PI;
  }

  /** The same direction, from -180 degrees up to but not including 180. */
  wrapSigned(): Angle {
    const wrapped = this.degrees % 360;
    return new Angle(wrapped >= 180 ? wrapped - 360 : wrapped < -180 ? wrapped + 360 : wrapped);
  }

  /** The same direction, from 0 degrees up to but not including 360. */
  wrapUnsigned(): Angle {
    return this.modulo(360);
  }

  /** The sum of two angles. */
  add(other: AngleLike): Angle {
    return new Angle(this.degrees + toDegrees(other));
  }

  /** The difference of two angles. */
  subtract(other: AngleLike): Angle {
    return new Angle(this.degrees - toDegrees(other));
  }

  /** This angle, scaled. */
  multiply(factor: number): Angle {
    return new Angle(this.degrees * factor);
  }

  /** One of `divisor` equal parts. */
  divide(divisor: number): Angle;
  /** The ratio of two angles. */
  divide(divisor: Angle): number;
  divide(divisor: number | Angle): Angle | number {
    return typeof divisor === 'number' ? new Angle(this.degrees / divisor) : this.degrees / divisor.degrees;
  }

  /** What is left after taking out every whole `divisor`. It is never negative. */
  modulo(divisor: AngleLike): Angle {
    const period = Math.abs(toDegrees(divisor));
    const rest = this.degrees % period;
    // A tiny negative rest rounds up to the period itself.
    return new Angle(rest < 0 ? (rest + period) % period : rest);
  }

  /** This angle, the other way round. */
  negate(): Angle {
    return new Angle(-this.degrees);
  }

  /** Whether two angles are exactly the same. 0 and 360 degrees are not. */
  equals(other: AngleLike): boolean {
    return this.degrees === toDegrees(other);
  }

  /** The degrees, which lets `<` and `>` compare angles. */
  valueOf(): number {
    return this.degrees;
  }

  /** The angle in degrees, such as `90°`. */
  toString(): string {
    return `${this.degrees}°`;
  }
}

/** An angle from degrees. */
export function degrees(amount: number): Angle {
  return new Angle(amount);
}

/** An angle from radians. */
export function radians(amount: number): Angle {
  return new Angle((amount / Math.PI) * 180);
}

/** The degrees of an angle parameter. */
export function toDegrees(angle: AngleLike): number {
  return typeof angle === 'number' ? angle : angle.asDegrees();
}
