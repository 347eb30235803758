import { copyChannel, type Track } from './track.js';

/** A sound that is wholly in memory. */
export class BufferTrack implements Track {
  readonly isComplete = true;
  isLooping = false;

  private readonly frameCount: number;
  private hasWrapped = false;

  constructor(
    private readonly samples: Int16Array,
    private readonly channelCount: number,
  ) {
    this.frameCount = samples.length / channelCount;
  }

  limit(): number {
    return this.isLooping ? Infinity : this.frameCount;
  }

  gather(channel: number, first: number, count: number, target: Int16Array): void {
    const { frameCount, channelCount } = this;
    for (let done = 0, run: number; done < count; done += run) {
      const frame = first + done;
      const isInside = frame >= 0 && frame < frameCount;
      const from = isInside ? frame : ((frame % frameCount) + frameCount) % frameCount;
      run = Math.min(count - done, frameCount - from);
      // The filter reads across the seam of a loop, but there is only silence before the first lap.
      if (isInside || (frame < 0 ? this.hasWrapped : this.isLooping)) {
        copyChannel(this.samples, from * channelCount + channel, channelCount, target, done, run);
      } else {
        target.fill(0, done, done + run);
      }
    }
  }

  advance(position: number): number {
    if (!this.isLooping || position < this.frameCount) return position;
    this.hasWrapped = true;
    return position % this.frameCount;
  }
}
