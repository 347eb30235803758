import { SfmlError } from '../errors/sfml-error.js';
import type { Mutex } from './mutex.js';

/**
 * Holds a {@link Mutex} until it is disposed, which `using` does however the block is left.
 *
 * @example
 * ```ts
 * using lock = await Lock.acquire(mutex);
 * counter[0]++;
 * ```
 */
export class Lock {
  private mutex: Mutex | undefined;

  private constructor(...misuse: unknown[]) {
    // In plain JavaScript, C++'s `new Lock(mutex)` would otherwise guard nothing, silently.
    if (misuse.length > 0) {
      throw new SfmlError('INVALID_ARGUMENT', 'A constructor cannot wait. Use `await Lock.acquire(mutex)`.');
    }
  }

  /** Waits for the mutex, and gives the lock that holds it. */
  static async acquire(mutex: Mutex): Promise<Lock> {
    await mutex.lock();
    const lock = new Lock();
    lock.mutex = mutex;
    return lock;
  }

  /** Unlocks the mutex. Later calls do nothing. */
  dispose(): void {
    this.mutex?.unlock();
    this.mutex = undefined;
  }

  /** The same as {@link Lock.dispose}, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }
}
