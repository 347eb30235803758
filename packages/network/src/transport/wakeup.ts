import { platform } from '#platform';

/** Tells those who wait on a socket that its state has changed, so that they look again. */
export class Wakeup {
  /** Told of every change, where a waiter is told once. */
  readonly listeners = new Set<() => void>();
  private waiters: (() => void)[] = [];

  /** Resolves at the next change, or when `signal` aborts. The process stays alive meanwhile. */
  wait(signal?: AbortSignal): Promise<void> {
    if (signal?.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      if (this.waiters.length === 0) platform.holdProcess(1);
      if (!signal) {
        this.waiters.push(resolve);
        return;
      }
      const wakeAll = (): void => this.wakeWaiters();
      signal.addEventListener('abort', wakeAll);
      this.waiters.push(() => {
        signal.removeEventListener('abort', wakeAll);
        resolve();
      });
    });
  }

  notify(): void {
    if (this.listeners.size > 0) for (const listener of this.listeners) listener();
    this.wakeWaiters();
  }

  private wakeWaiters(): void {
    const { waiters } = this;
    if (waiters.length === 0) return;
    this.waiters = [];
    platform.holdProcess(-1);
    for (const wake of waiters) wake();
  }
}
