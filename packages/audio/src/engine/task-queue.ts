/** Whether a hook that may be asynchronous chose to be. */
export function isPromise<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === 'function';
}

/** Runs tasks one after another. A task starts within the call if nothing is before it. */
export class TaskQueue {
  private readonly waiting: (() => void)[] = [];
  private isBusy = false;

  run<T>(task: () => T | PromiseLike<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push(() => {
        try {
          const result = task();
          resolve(result);
          if (!isPromise(result)) return this.release();
          result.then(this.resume, this.resume);
        } catch (error) {
          reject(error);
          this.release();
        }
      });
      this.drain();
    });
  }

  isIdle(): boolean {
    return !this.isBusy && this.waiting.length === 0;
  }

  private release(): void {
    this.isBusy = false;
  }

  private readonly resume = (): void => {
    this.release();
    this.drain();
  };

  private drain(): void {
    while (!this.isBusy && this.waiting.length > 0) {
      this.isBusy = true;
      this.waiting.shift()?.();
    }
  }
}
