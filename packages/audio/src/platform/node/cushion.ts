import { blockFrames } from '../../mixer/kernel.js';

/** Milliseconds with no drop-out after which the cushion shrinks by a block. */
const calmTime = 10_000;

/** Frames to queue beyond what the latency asks for, while the machine is too busy to keep up. */
export class Cushion {
  private frames = 0;
  private lastChange = 0;

  /** Gives the extra frames, which are never more than `limit`. */
  update(ranDry: boolean, limit: number, time: number): number {
    if (ranDry || time - this.lastChange >= calmTime) {
      const change = ranDry ? 2 : -Math.floor((time - this.lastChange) / calmTime);
      this.frames = Math.min(Math.max(this.frames + change * blockFrames, 0), limit);
      this.lastChange = time;
    }
    return this.frames;
  }
}
