/** After a stall longer than this many frames, the schedule starts afresh and does not race to catch up. */
const maximumLag = 2;

/** Schedules frames against deadlines, so that the lateness of timers does not add up. */
export class FramePacer {
  /** Frames a second; 0 for no limit. */
  limit = 0;
  private deadline = -Infinity;

  /** When the frame that is being shown at `time` should end. Both are in milliseconds. */
  advance(time: number, rate = this.limit): number {
    const period = 1000 / rate;
    const next = Math.min(this.deadline + period, time + 2 * period);
    // The very first frame lasts a whole period. A stalled one has lasted long enough.
    if (next === -Infinity) return (this.deadline = time + period);
    return (this.deadline = time - next > maximumLag * period ? time : next);
  }
}
