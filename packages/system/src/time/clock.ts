import { now } from './now.js';
import { milliseconds, type Time } from './time.js';

/**
 * A stopwatch that runs from the moment it is made. Changes to the system's date do not affect it.
 *
 * @example
 * ```ts
 * const clock = new Clock();
 * while (window.isOpen()) update(clock.restart().asSeconds());
 * ```
 */
export class Clock {
  private startedAt = now();
  private stoppedAt: number | undefined;

  /** How long the clock has run since it was made, restarted or reset. */
  getElapsedTime(): Time {
    return milliseconds((this.stoppedAt ?? now()) - this.startedAt);
  }

  /** Whether the clock is counting. */
  isRunning(): boolean {
    return this.stoppedAt === undefined;
  }

  /** Lets a stopped clock go on from where it stood. */
  start(): void {
    if (this.stoppedAt === undefined) return;
    this.startedAt += now() - this.stoppedAt;
    this.stoppedAt = undefined;
  }

  /** Pauses the clock, keeping its time. */
  stop(): void {
    this.stoppedAt ??= now();
  }

  /** Gives the elapsed time, and runs on from zero. No time is lost between one lap and the next. */
  restart(): Time {
    const moment = now();
    const elapsed = (this.stoppedAt ?? moment) - this.startedAt;
    this.startedAt = moment;
    this.stoppedAt = undefined;
    return milliseconds(elapsed);
  }

  /** Gives the elapsed time, and stops at zero. */
  reset(): Time {
    const elapsed = this.restart();
    this.stoppedAt = this.startedAt;
    return elapsed;
  }

  /** A clock with the same time and state. */
  clone(): Clock {
    const copy = new Clock();
    copy.startedAt = this.startedAt;
    copy.stoppedAt = this.stoppedAt;
    return copy;
  }
}
