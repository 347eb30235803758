import { MutexState } from './mutex-state.js';

/**
 * Structured cloning skips symbols. A registered one is the same in the two copies of this module that a
 * worker may hold: the one that starts it, and the one that its code imports.
 */
export const mutexState = /* @__PURE__ */ Symbol.for('sfml-ts.Mutex');

/**
 * Lets one thread at a time into a piece of code. Pass it to a {@link Thread} anywhere inside the argument.
 *
 * As in SFML it belongs to a thread, and is recursive: the thread that has it may lock it again. So it does
 * not keep two asynchronous functions of the same thread apart. A thread that ends lets go of it.
 *
 * @example
 * ```ts
 * await mutex.lock();
 * try {
 *   counter[0]++;
 * } finally {
 *   mutex.unlock();
 * }
 * ```
 */
export class Mutex {
  /** @internal */
  [mutexState] = new MutexState();

  /** Waits until no other thread has the mutex, and takes it. */
  lock(): Promise<void> {
    return this[mutexState].lock();
  }

  /** Undoes one {@link Mutex.lock}. Throws if this thread does not have the mutex. */
  unlock(): void {
    this[mutexState].unlock();
  }
}
