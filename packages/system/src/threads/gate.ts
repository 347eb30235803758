/** One thread's way into a mutex that other threads hold too. It serves one request at a time. */
export interface Gate {
  /** Gives nothing if the mutex was free, and a promise if the caller must wait. */
  enter(): Promise<void> | undefined;
  leave(): void;
}
