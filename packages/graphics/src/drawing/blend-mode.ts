/** What a colour is multiplied by before blending. "Src" is the colour being drawn, "Dst" the one under it. */
export enum BlendFactor {
  /** Nothing of the colour. */
  Zero,
  /** All of the colour. */
  One,
  /** The source's channels. */
  SrcColor,
  /** One minus the source's channels. */
  OneMinusSrcColor,
  /** The destination's channels. */
  DstColor,
  /** One minus the destination's channels. */
  OneMinusDstColor,
  /** The source's alpha. */
  SrcAlpha,
  /** One minus the source's alpha. */
  OneMinusSrcAlpha,
  /** The destination's alpha. */
  DstAlpha,
  /** One minus the destination's alpha. */
  OneMinusDstAlpha,
}

/** How the two weighted colours become one. */
export enum BlendEquation {
  /** Source plus destination. */
  Add,
  /** Source minus destination. */
  Subtract,
  /** Destination minus source. */
  ReverseSubtract,
  /** The lower of the two; the factors are ignored. */
  Min,
  /** The higher of the two; the factors are ignored. */
  Max,
}

/**
 * An immutable rule for mixing what is drawn with what is already there.
 *
 * @example
 * ```ts
 * const premultiplied = new BlendMode(BlendMode.Factor.One, BlendMode.Factor.OneMinusSrcAlpha);
 * window.draw(sprite, premultiplied);
 * ```
 */
export class BlendMode {
  /** The factors. */
  static readonly Factor: typeof BlendFactor = BlendFactor;
  /** The equations. */
  static readonly Equation: typeof BlendEquation = BlendEquation;

  /** The weight of the drawn red, green and blue. */
  readonly colorSrcFactor: BlendFactor;
  /** The weight of the target's red, green and blue. */
  readonly colorDstFactor: BlendFactor;
  /** How red, green and blue are joined. */
  readonly colorEquation: BlendEquation;
  /** The weight of the drawn alpha. */
  readonly alphaSrcFactor: BlendFactor;
  /** The weight of the target's alpha. */
  readonly alphaDstFactor: BlendFactor;
  /** How alpha is joined. */
  readonly alphaEquation: BlendEquation;

  /** Ordinary alpha blending. */
  constructor();
  /** One rule for all four channels. The equation defaults to `Add`. */
  constructor(sourceFactor: BlendFactor, destinationFactor: BlendFactor, equation?: BlendEquation);
  /** One rule for red, green and blue, and another for alpha. */
  constructor(
    colorSourceFactor: BlendFactor,
    colorDestinationFactor: BlendFactor,
    colorEquation: BlendEquation,
    alphaSourceFactor: BlendFactor,
    alphaDestinationFactor: BlendFactor,
    alphaEquation: BlendEquation,
  );
  constructor(
    source?: BlendFactor,
    destination: BlendFactor = BlendFactor.OneMinusSrcAlpha,
    equation: BlendEquation = BlendEquation.Add,
    alphaSource: BlendFactor = source ?? BlendFactor.One,
    alphaDestination: BlendFactor = destination,
    alphaEquation: BlendEquation = equation,
  ) {
    this.colorSrcFactor = source ?? BlendFactor.SrcAlpha;
    this.colorDstFactor = destination;
    this.colorEquation = equation;
    this.alphaSrcFactor = alphaSource;
    this.alphaDstFactor = alphaDestination;
    this.alphaEquation = alphaEquation;
  }

  /** Whether all factors and equations match. */
  equals(other: BlendMode): boolean {
    return (
      this.colorSrcFactor === other.colorSrcFactor &&
      this.colorDstFactor === other.colorDstFactor &&
      this.colorEquation === other.colorEquation &&
      this.alphaSrcFactor === other.alphaSrcFactor &&
      this.alphaDstFactor === other.alphaDstFactor &&
      this.alphaEquation === other.alphaEquation
    );
  }
}

export declare namespace BlendMode {
  /** One of {@link BlendMode.Factor}. */
  type Factor = BlendFactor;
  /** One of {@link BlendMode.Equation}. */
  type Equation = BlendEquation;
}

const { Zero, One, DstColor, SrcAlpha } = BlendFactor;
const { Add, Min, Max } = BlendEquation;

/** Covers the target as far as the drawn alpha says. The default. */
export const BlendAlpha: BlendMode = new BlendMode();
/** Adds to the target, as light does. */
export const BlendAdd: BlendMode = new BlendMode(SrcAlpha, One, Add, One, One, Add);
/** Multiplies the target, as a coloured filter does. */
export const BlendMultiply: BlendMode = new BlendMode(DstColor, Zero);
/** Keeps the lower value of each channel. */
export const BlendMin: BlendMode = new BlendMode(One, One, Min);
/** Keeps the higher value of each channel. */
export const BlendMax: BlendMode = new BlendMode(One, One, Max);
/** Overwrites the target, alpha included. */
export const BlendNone: BlendMode = new BlendMode(One, Zero);
