import { messageOf } from '../errors/failures.js';
import { SfmlError } from '../errors/sfml-error.js';
import { describeFile } from '../files/file-source.js';
import { unpackArgument, type Job } from './job.js';
import { failure, type Outcome } from './outcome.js';

/** Runs a job inside its thread, and sends the outcome. */
export async function runJob(job: Job, send: (outcome: Outcome) => void): Promise<void> {
  let outcome: Outcome;
  try {
    const entry = await importEntry(job.module);
    outcome = { result: await entry(unpackArgument(job)) };
  } catch (error) {
    outcome = failure(error);
  }
  sendOutcome(outcome, send);
}

/** Sends an outcome, or else why it cannot be cloned. */
export function sendOutcome(outcome: Outcome, send: (outcome: Outcome) => void): void {
  try {
    send(outcome);
  } catch (error) {
    if ('error' in outcome) return send(failure(new Error(messageOf(outcome.error))));
    const message = `The thread's result cannot be copied to another thread: ${messageOf(error)}`;
    send(failure(new SfmlError('INVALID_ARGUMENT', message)));
  }
}

async function importEntry(url: string): Promise<(argument: unknown) => unknown> {
  const failed = `Failed to run "${describeFile(url)}" as a thread`;
  const module = await import(/* @vite-ignore */ /* webpackIgnore: true */ url).catch((cause: unknown) => {
    const isMissing = (cause as { code?: string } | undefined)?.code === 'ERR_MODULE_NOT_FOUND';
    throw new SfmlError(isMissing ? 'NOT_FOUND' : 'IO', `${failed}: ${messageOf(cause)}`, { cause });
  });
  if (typeof module.default === 'function') return module.default;
  throw new SfmlError('INVALID_ARGUMENT', `${failed}: its default export is not a function`);
}
