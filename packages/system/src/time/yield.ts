import * as platform from '#platform';

/** Lets timers, sockets and the page run, without the minimum delay that a timer has. */
export function yieldToEventLoop(): Promise<void> {
  return platform.yieldToEventLoop();
}
