/** Receives each message that is given to {@link err}. */
export type ErrorSink = (message: string) => void;

/** The type of {@link err}. */
export interface ErrorOutput {
  /** Reports one message. */
  (message: string): void;
  /** Sends later messages to `sink`, or to the console if it is `undefined`. Gives the sink that it replaces. */
  redirect(sink: ErrorSink | undefined): ErrorSink | undefined;
}

let currentSink: ErrorSink | undefined;

/**
 * Where warnings go, and the causes of calls that give `false`: `console.error`, unless redirected.
 *
 * @example
 * ```ts
 * const previous = err.redirect((message) => log.push(message));
 * await texture.loadFromFile('missing.png');
 * err.redirect(previous);
 * ```
 */
export const err: ErrorOutput = /* @__PURE__ */ Object.assign(
  (message: string): void => {
    if (currentSink) currentSink(message);
    else console.error(message);
  },
  {
    redirect(sink: ErrorSink | undefined): ErrorSink | undefined {
      const previous = currentSink;
      currentSink = sink;
      return previous;
    },
  },
);
