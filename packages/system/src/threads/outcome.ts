import { SfmlError, type SfmlErrorCode } from '../errors/sfml-error.js';

/** The one message that a thread sends back. Cloning drops an error's name and code, so they go beside it. */
export type Outcome = { result: unknown } | { error: unknown; name?: string; code?: string | number };

/** The outcome of a thread that threw. */
export function failure(error: unknown): Outcome {
  if (!(error instanceof Error) || error instanceof DOMException) return { error };
  const { name, code } = error as { name: string; code?: unknown };
  return { error, name, code: typeof code === 'string' || typeof code === 'number' ? code : undefined };
}

/** Gives the result, or throws the error. */
export function settle(outcome: Outcome): unknown {
  if ('result' in outcome) return outcome.result;
  const { error, name, code } = outcome;
  if (name === undefined) throw error;
  const { message, stack, cause } = error as Error;
  if (name === 'SfmlError')
    throw Object.assign(new SfmlError(code as SfmlErrorCode, message, { cause }), { stack });
  throw Object.assign(
    error as Error,
    (error as Error).name === name ? {} : { name },
    code === undefined ? {} : { code },
  );
}
