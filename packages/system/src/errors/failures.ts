import { err } from './err.js';
import { SfmlError } from './sfml-error.js';

/** The text of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Turns a load that rejects into SFML's other form: `true`, or the cause through `err` and `false`. */
export async function reportFailure(work: Promise<unknown>): Promise<boolean> {
  try {
    await work;
    return true;
  } catch (error) {
    err(messageOf(error));
    return false;
  }
}

/** Puts `prefix` before an error's message. An SfmlError keeps its code; others become `ABORTED`, `TIMEOUT` or `IO`. */
export function withContext(prefix: string, error: unknown): SfmlError {
  const message = `${prefix}: ${messageOf(error)}`;
  if (error instanceof SfmlError) return new SfmlError(error.code, message, { cause: error.cause ?? error });
  const name = error instanceof Error ? error.name : '';
  const code = name === 'AbortError' ? 'ABORTED' : name === 'TimeoutError' ? 'TIMEOUT' : 'IO';
  return new SfmlError(code, message, { cause: error });
}

/** The error for a call on an object after its `dispose()`. */
export function disposedError(className: string): SfmlError {
  return new SfmlError('DISPOSED', `This ${className} was disposed, and cannot be used any more.`);
}

/** The error for an aborted signal: `TIMEOUT` if it came from `AbortSignal.timeout`, else `ABORTED`. */
export function abortError(signal: AbortSignal): SfmlError {
  const cause: unknown = signal.reason;
  return cause instanceof Error && cause.name === 'TimeoutError'
    ? new SfmlError('TIMEOUT', 'the operation timed out', { cause })
    : new SfmlError('ABORTED', 'the operation was aborted', { cause });
}

/** Throws {@link abortError} if the signal has been aborted. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortError(signal);
}

/** A short description of a wrong argument, for messages. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return `an instance of ${value.constructor?.name ?? 'Object'}`;
}
