import { describeValue } from '../errors/failures.js';
import { SfmlError } from '../errors/sfml-error.js';

/**
 * An immutable span of time, kept in whole microseconds. It may be negative.
 * `<`, `>`, `<=` and `>=` compare two times; use {@link Time.equals} in place of `===`.
 *
 * @example
 * ```ts
 * const frame = seconds(1).divide(60);
 * if (clock.getElapsedTime() > frame.add(milliseconds(2))) console.log('late');
 * ```
 */
export class Time {
  /** No time at all. */
  static readonly Zero: Time = /* @__PURE__ */ new Time();

  private readonly microseconds: number;

  /** Makes a time from microseconds, rounded to the nearest. {@link seconds} and its kin read better. */
  constructor(microseconds = 0) {
    if (!Number.isFinite(microseconds)) {
      const message = `A time must be a finite number, not ${describeValue(microseconds)}.`;
      throw new SfmlError('INVALID_ARGUMENT', message);
    }
    // Adding zero turns -0 into 0.
    this.microseconds = Math.round(microseconds) + 0;
  }

  /** The time in seconds, with a fraction. */
  asSeconds(): number {
    return this.microseconds / 1e6;
  }

  /** The time in whole milliseconds, cut towards zero. */
  asMilliseconds(): number {
    return Math.trunc(this.microseconds / 1000) + 0;
  }

  /** The time in microseconds. */
  asMicroseconds(): number {
    return this.microseconds;
  }

  /** The sum of two times. */
  add(other: Time): Time {
    return new Time(this.microseconds + other.microseconds);
  }

  /** The difference of two times. */
  subtract(other: Time): Time {
    return new Time(this.microseconds - other.microseconds);
  }

  /** This time, scaled. */
  multiply(factor: number): Time {
    return new Time(this.microseconds * factor);
  }

  /** One of `divisor` equal parts, cut towards zero so that the parts never add up to more than the whole. */
  divide(divisor: number): Time;
  /** The ratio of two times. */
  divide(divisor: Time): number;
  divide(divisor: number | Time): Time | number {
    if (typeof divisor !== 'number') return this.microseconds / divisor.microseconds;
    return new Time(Math.trunc(this.microseconds / divisor));
  }

  /** What is left after taking out every whole `divisor`. It has this time's sign. */
  modulo(divisor: Time): Time {
    return new Time(this.microseconds % divisor.microseconds);
  }

  /** This time with the other sign. */
  negate(): Time {
    return new Time(-this.microseconds);
  }

  /** Whether two times are the same to the microsecond. */
  equals(other: Time): boolean {
    return this.microseconds === other.microseconds;
  }

  /** The microseconds, which lets `<` and `>` compare times. */
  valueOf(): number {
    return this.microseconds;
  }

  /** The time in seconds, such as `1.5s`. */
  toString(): string {
    return `${this.asSeconds()}s`;
  }
}

/** A time from seconds. */
export function seconds(amount: number): Time {
  return new Time(amount * 1e6);
}

/** A time from milliseconds. */
export function milliseconds(amount: number): Time {
  return new Time(amount * 1000);
}

/** A time from microseconds. */
export function microseconds(amount: number): Time {
  return new Time(amount);
}
