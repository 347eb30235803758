/** When a pixel passes the stencil test. Each compares the reference with the buffer's value. */
export enum StencilComparison {
  /** No pixel passes. */
  Never,
  /** reference < buffer */
  Less,
  /** reference ≤ buffer */
  LessEqual,
  /** reference > buffer */
  Greater,
  /** reference ≥ buffer */
  GreaterEqual,
  /** reference = buffer */
  Equal,
  /** reference ≠ buffer */
  NotEqual,
  /** Every pixel passes. */
  Always,
}

/** What becomes of the stencil buffer's value where a pixel passes. */
export enum StencilUpdateOperation {
  /** It stays. */
  Keep,
  /** It becomes 0. */
  Zero,
  /** It becomes the reference. */
  Replace,
  /** It goes up by one, stopping at the highest value. */
  Increment,
  /** It goes down by one, stopping at 0. */
  Decrement,
  /** Its bits are flipped. */
  Invert,
}

/**
 * An immutable rule for masking with the stencil buffer. The target needs `stencilBits` in its settings.
 *
 * @example
 * ```ts
 * const mark = new StencilMode(StencilComparison.Always, StencilUpdateOperation.Replace, 1, 0xff, true);
 * const inside = new StencilMode(StencilComparison.Equal, StencilUpdateOperation.Keep, 1);
 * window.clear(Color.Black, 0);
 * window.draw(keyhole, mark);
 * window.draw(room, inside);
 * ```
 */
export class StencilMode {
  /** With no arguments: every pixel passes, and the buffer stays as it is. */
  constructor(
    /** Which pixels are drawn. */
    readonly stencilComparison: StencilComparison = StencilComparison.Always,
    /** What drawn pixels do to the buffer. */
    readonly stencilUpdateOperation: StencilUpdateOperation = StencilUpdateOperation.Keep,
    /** The value that is compared, and written by `Replace`. */
    readonly stencilReference: number = 0,
    /** The bits that the comparison looks at. */
    readonly stencilMask: number = 0xffffffff,
    /** Whether only the stencil buffer is written, and no colour. */
    readonly stencilOnly: boolean = false,
  ) {}

  /** Whether all five fields match. */
  equals(other: StencilMode): boolean {
    return (
      this.stencilComparison === other.stencilComparison &&
      this.stencilUpdateOperation === other.stencilUpdateOperation &&
      this.stencilReference === other.stencilReference &&
      (this.stencilMask ^ other.stencilMask) === 0 &&
      this.stencilOnly === other.stencilOnly
    );
  }
}

/** The mode that leaves the stencil test off. */
export const NO_STENCIL = new StencilMode();
