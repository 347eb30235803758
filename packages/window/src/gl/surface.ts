/** Where a window's pixels go. Its methods change framebuffer bindings only. */
export interface Surface {
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  readonly isSrgb: boolean;
  /** Binds the window's framebuffer to FRAMEBUFFER. */
  bind(): void;
  /** Resolves samples if need be, and binds the result to READ_FRAMEBUFFER. */
  bindForReading(): void;
}

/** The surfaces of open windows. */
export const surfaces = new WeakMap<object, Surface>();

/** A window's surface, or undefined when it is closed. */
export function surfaceOf(owner: object): Surface | undefined {
  return surfaces.get(owner);
}
