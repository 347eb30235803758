import { abortError, describeValue, throwIfAborted } from '../errors/failures.js';
import { SfmlError } from '../errors/sfml-error.js';
import { now } from './now.js';
import type { Time } from './time.js';
import { longestDelayMs, millisecondsOf } from './timer-delay.js';
import { yieldToEventLoop } from './yield.js';

/**
 * Waits for at least `duration`, while the rest of the program runs. Even a time of zero or less gives the
 * event loop a turn. Aborting `options.signal` rejects with the code `ABORTED`.
 */
export async function sleep(duration: Time, options: { signal?: AbortSignal } = {}): Promise<void> {
  if (typeof duration?.asMicroseconds !== 'function') {
    const message = `sleep takes a Time, such as milliseconds(10), not ${describeValue(duration)}.`;
    throw new SfmlError('INVALID_ARGUMENT', message);
  }
  throwIfAborted(options.signal);
  let remaining = millisecondsOf(duration);
  if (remaining <= 0) return yieldToEventLoop();

  // A timer may fire up to a millisecond early.
  const deadline = now() + remaining;
  for (; remaining > 0; remaining = deadline - now()) {
    await timer(Math.min(Math.ceil(remaining), longestDelayMs), options.signal);
  }
}

function timer(delay: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    throwIfAborted(signal);
    const abort = (): void => {
      clearTimeout(handle);
      reject(abortError(signal as AbortSignal));
    };
    const handle = setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, delay);
    signal?.addEventListener('abort', abort, { once: true });
  });
}
