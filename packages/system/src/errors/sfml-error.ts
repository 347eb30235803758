/** What kind of failure an {@link SfmlError} is. Programs test the code; the message is for people. */
export type SfmlErrorCode =
  | 'NOT_FOUND'
  | 'ACCESS_DENIED'
  | 'IO'
  | 'UNSUPPORTED_FORMAT'
  | 'CORRUPT'
  | 'TOO_LARGE'
  | 'INVALID_ARGUMENT'
  | 'INVALID_STATE'
  | 'DISPOSED'
  | 'UNAVAILABLE'
  | 'COMPILE_FAILED'
  | 'ABORTED'
  | 'TIMEOUT'
  | 'NETWORK';

/**
 * The error that every module throws or rejects with.
 *
 * @example
 * ```ts
 * try {
 *   await Texture.fromFile('ship.png');
 * } catch (error) {
 *   if (error instanceof SfmlError && error.code === 'NOT_FOUND') usePlaceholder();
 * }
 * ```
 */
export class SfmlError extends Error {
  /** Always `'SfmlError'`. */
  override readonly name = 'SfmlError';
  /** The kind of failure. */
  readonly code: SfmlErrorCode;

  /** Makes an error. `options.cause` keeps the lower-level error behind it. */
  constructor(code: SfmlErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
