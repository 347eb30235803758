function toChannel(value: number): number {
  return value >= 255 ? 255 : value > 0 ? value | 0 : 0;
}

/**
 * An immutable colour with four channels of 0 to 255. Fractions are dropped, and values out of range clamp.
 *
 * @example
 * ```ts
 * const orange = new Color(255, 128, 0);
 * const glass = Color.fromInteger(0x3399ff80);
 * ```
 */
export class Color {
  /** Opaque black. */
  static readonly Black: Color = new Color(0, 0, 0);
  /** Opaque white. */
  static readonly White: Color = new Color(255, 255, 255);
  /** Opaque red. */
  static readonly Red: Color = new Color(255, 0, 0);
  /** Opaque green. */
  static readonly Green: Color = new Color(0, 255, 0);
  /** Opaque blue. */
  static readonly Blue: Color = new Color(0, 0, 255);
  /** Opaque yellow. */
  static readonly Yellow: Color = new Color(255, 255, 0);
  /** Opaque magenta. */
  static readonly Magenta: Color = new Color(255, 0, 255);
  /** Opaque cyan. */
  static readonly Cyan: Color = new Color(0, 255, 255);
  /** Black with no opacity. */
  static readonly Transparent: Color = new Color(0, 0, 0, 0);

  /** Red. */
  readonly r: number;
  /** Green. */
  readonly g: number;
  /** Blue. */
  readonly b: number;
  /** Opacity: 0 is invisible, 255 opaque. */
  readonly a: number;

  /** Opaque black, or the colour `0xRRGGBBAA`. */
  constructor(integer?: number);
  /** A colour from its channels; it is opaque unless `a` says otherwise. */
  constructor(r: number, g: number, b: number, a?: number);
  constructor(first: number = 0xff, g?: number, b: number = 0, a: number = 255) {
    const isPacked = g === undefined;
    this.r = isPacked ? first >>> 24 : toChannel(first);
    this.g = isPacked ? (first >>> 16) & 255 : toChannel(g);
    this.b = isPacked ? (first >>> 8) & 255 : toChannel(b);
    this.a = isPacked ? first & 255 : toChannel(a);
  }

  /** The colour `0xRRGGBBAA`. */
  static fromInteger(integer: number): Color {
    return new Color(integer);
  }

  /** This colour as `0xRRGGBBAA`. */
  toInteger(): number {
    return ((this.r << 24) | (this.g << 16) | (this.b << 8) | this.a) >>> 0;
  }

  /** The sum of each channel, stopping at 255. */
  add(other: Color): Color {
    return new Color(this.r + other.r, this.g + other.g, this.b + other.b, this.a + other.a);
  }

  /** The difference of each channel, stopping at 0. */
  subtract(other: Color): Color {
    return new Color(this.r - other.r, this.g - other.g, this.b - other.b, this.a - other.a);
  }

  /** This colour tinted by another: the product of each channel, over 255. */
  multiply({ r, g, b, a }: Color): Color {
    return new Color((this.r * r) / 255, (this.g * g) / 255, (this.b * b) / 255, (this.a * a) / 255);
  }

  /** Whether all four channels match. */
  equals(other: Color): boolean {
    return this.r === other.r && this.g === other.g && this.b === other.b && this.a === other.a;
  }
}
