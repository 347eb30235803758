import type { TransferOptions } from '@sfml-ts/system';
import { now, throwIfAborted, yieldToEventLoop } from '@sfml-ts/system/internal';

/** Milliseconds of work after which timers, sockets and the page get a turn. */
const sliceLength = 12;

/** Cuts long work into slices, between which it reports progress and can be aborted. */
export class TimeSlicer {
  private sliceEnd = now() + sliceLength;

  constructor(
    private readonly total: number,
    private readonly options: TransferOptions = {},
  ) {
    throwIfAborted(options.signal);
  }

  isDue(): boolean {
    return now() > this.sliceEnd;
  }

  async rest(done: number): Promise<void> {
    this.options.onProgress?.(done, this.total);
    await yieldToEventLoop();
    throwIfAborted(this.options.signal);
    this.sliceEnd = now() + sliceLength;
  }

  finish(): void {
    this.options.onProgress?.(this.total, this.total);
  }
}
