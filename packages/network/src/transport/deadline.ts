import { SfmlError } from '@sfml-ts/system';
import { longestDelayMs, yieldToEventLoop } from '@sfml-ts/system/internal';

/** A signal that aborts when time runs out, or when another signal does. Zero milliseconds is no limit. */
export class Deadline {
  private readonly controller = new AbortController();
  private readonly timer: ReturnType<typeof setTimeout> | undefined;
  private readonly outer: AbortSignal | undefined;
  private isCleared = false;
  private readonly follow = (): void => {
    const reason: unknown = this.outer?.reason;
    this.controller.abort(reason instanceof SfmlError ? reason : new SfmlError('ABORTED', 'it was aborted'));
  };

  constructor(milliseconds: number, outer?: AbortSignal) {
    this.outer = outer;
    if (outer?.aborted) this.follow();
    else outer?.addEventListener('abort', this.follow);
    if (milliseconds > 0 && milliseconds <= longestDelayMs) {
      this.timer = setTimeout(() => void this.expire(milliseconds), Math.ceil(milliseconds));
    }
  }

  /** Its reason is an `SfmlError` with the code `TIMEOUT` or `ABORTED`. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  abort(): void {
    this.follow();
  }

  clear(): void {
    this.isCleared = true;
    clearTimeout(this.timer);
    this.outer?.removeEventListener('abort', this.follow);
  }

  /** After a long frame the timer is due before what has arrived meanwhile is read, so let that go first. */
  private async expire(milliseconds: number): Promise<void> {
    await yieldToEventLoop();
    await yieldToEventLoop();
    if (!this.isCleared)
      this.controller.abort(new SfmlError('TIMEOUT', `it timed out after ${milliseconds} ms`));
  }
}

/** Runs `work` under a deadline. */
export async function within<T>(
  milliseconds: number,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const deadline = new Deadline(milliseconds, outer);
  try {
    return await work(deadline.signal);
  } finally {
    deadline.clear();
  }
}

/** Gives up on work that cannot be cancelled: rejects with the signal's reason as soon as it aborts. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(signal.reason);
    if (signal.aborted) giveUp();
    else signal.addEventListener('abort', giveUp);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
  });
}
