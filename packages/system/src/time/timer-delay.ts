import type { Time } from './time.js';

/** Timers take a longer delay to mean none. */
export const longestDelayMs = 2 ** 31 - 1;

/** Unlike `asMilliseconds`, keeps the fraction: a short timeout cut to zero would mean no limit. */
export function millisecondsOf(time: Time): number {
  return time.asMicroseconds() / 1000;
}

/** A time as the delay of one timer, which is at most about 24 days. */
export function timerDelayOf(time: Time): number {
  return Math.min(millisecondsOf(time), longestDelayMs);
}
