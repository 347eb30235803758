import type { PagedBuffer } from './paged-buffer.js';
import { copyChannel, type Track } from './track.js';

/** Fewer frames than this are quicker to copy one by one. */
const shortRun = 64;

/** A sound that is wholly in memory. */
export class BufferTrack implements Track {
  readonly isComplete = true;
  isLooping = false;

  private readonly frameCount: number;
  private hasWrapped = false;

  constructor(private readonly buffer: PagedBuffer) {
    this.frameCount = buffer.frameCount;
  }

  limit(): number {
    return this.isLooping ? Infinity : this.frameCount;
  }

  gather(channel: number, first: number, count: number, target: Int16Array): number {
    const { frameCount, buffer } = this;
    if (first >= 0 && first + count <= frameCount)
      return buffer.copyPages(channel, first | 0, count, target, 0);

    for (let done = 0, run: number; done < count; done += run) {
      const frame = first + done;
      const isInside = frame >= 0 && frame < frameCount;
      const from = isInside ? frame : ((frame % frameCount) + frameCount) % frameCount;
      run = Math.min(count - done, frameCount - from);
      // The filter reads across the seam of a loop, but there is only silence before the first lap.
      const exists = isInside || (frame < 0 ? this.hasWrapped : this.isLooping);
      if (!exists) target.fill(0, done, done + run);
      else if (run < shortRun) copyChannel(buffer.channels[channel], from, 1, target, done, run);
      else {
        const offset = buffer.copyPages(channel, from, run, target, done);
        target.copyWithin(done, done + offset, done + offset + run);
      }
    }
    return 0;
  }

  advance(position: number): number {
    if (!this.isLooping || position < this.frameCount) return position;
    this.hasWrapped = true;
    return position % this.frameCount;
  }
}
