import * as platform from '#platform';
import { err } from '../errors/err.js';
import { describeValue, messageOf } from '../errors/failures.js';
import { SfmlError } from '../errors/sfml-error.js';
import { describeFile, type FileSource } from '../files/file-source.js';
import { packJob } from './job.js';
import { settle } from './outcome.js';

/**
 * Runs a module's default export on another core, in a worker. The function gets a copy of the argument, and
 * may be asynchronous; a `SharedArrayBuffer`, {@link Mutex} or {@link ThreadLocal} inside the argument is
 * shared. The thread ends when the function does.
 *
 * @example
 * ```ts
 * // sum.js: export default (numbers) => numbers.reduce((a, b) => a + b);
 * const thread = new Thread<number>(new URL('./sum.js', import.meta.url), [1, 2, 3]);
 * thread.launch();
 * console.log(await thread.wait());
 * ```
 */
export class Thread<Result = unknown> {
  private readonly module: string;
  private readonly argument: unknown;
  private lastRun: Promise<Result> | undefined;
  private unfinishedRuns = 0;
  private isAwaited = false;
  private termination = new AbortController();

  /** Prepares a thread. Nothing runs before {@link Thread.launch}. */
  constructor(module: FileSource, argument?: unknown) {
    if (!(module instanceof URL) && (typeof module !== 'string' || module === '')) {
      const message = `A Thread takes the URL of a module, not ${describeValue(module)}.`;
      throw new SfmlError('INVALID_ARGUMENT', `${message} The module's default export is what runs.`);
    }
    this.module = platform.moduleUrl(module);
    this.argument = argument;
  }

  /** Copies the argument and starts the thread. If it is still running, the new run follows that one. */
  launch(): void {
    const { signal } = this.termination;
    const start = (): Promise<Result> => this.run(signal);
    const run = this.unfinishedRuns++ > 0 && this.lastRun ? this.lastRun.then(start, start) : start();
    this.lastRun = run;
    this.isAwaited = false;
    run.catch((error: unknown) => {
      // Nobody may ever ask, and a failure must not pass unseen.
      if (signal.aborted || (this.isAwaited && this.lastRun === run)) return;
      err(`The thread "${describeFile(this.module)}" failed: ${messageOf(error)}`);
    });
  }

  /** Waits for the last launch to end. Gives what the function returned, or rejects with what it threw. */
  async wait(): Promise<Result> {
    if (!this.lastRun) throw new SfmlError('INVALID_STATE', 'The Thread has not been launched.');
    this.isAwaited = true;
    return this.lastRun;
  }

  /** Stops the thread wherever it is, and frees its mutexes. {@link Thread.wait} rejects with `ABORTED`. */
  async terminate(): Promise<void> {
    this.termination.abort();
    this.termination = new AbortController();
    await this.lastRun?.catch(() => {});
  }

  private async run(signal: AbortSignal): Promise<Result> {
    let packed;
    try {
      packed = packJob(this.module, this.argument);
      const outcome = signal.aborted ? undefined : await platform.runThread(packed, signal);
      if (outcome) return settle(outcome) as Result;
      throw new SfmlError('ABORTED', 'The thread was terminated.');
    } finally {
      packed?.release();
      this.unfinishedRuns--;
    }
  }
}
