/** Structured cloning skips symbols, so the value stays in its thread. */
export const localValue = /* @__PURE__ */ Symbol.for('sfml-ts.ThreadLocal');

/**
 * A variable that has a value of its own in each thread. Passed to a {@link Thread}, it starts empty there.
 *
 * @example
 * ```ts
 * const name = new ThreadLocal('main');
 * new Thread(module, { name }).launch(); // there, name.getValue() is undefined
 * ```
 */
export class ThreadLocal<Value> {
  /** @internal */
  [localValue]: Value | undefined;

  /** Makes a variable, with `value` in the calling thread. */
  constructor(value?: Value) {
    this[localValue] = value;
  }

  /** The calling thread's value. */
  getValue(): Value | undefined {
    return this[localValue];
  }

  /** Sets the calling thread's value. */
  setValue(value: Value | undefined): void {
    this[localValue] = value;
  }
}
