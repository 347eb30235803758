import { filterCount, tapsOf } from './filters.js';
import { copyChannel, type Track } from './track.js';

/** A queue of frames that the main thread keeps filled. Positions count from the first frame ever added. */
export class StreamTrack implements Track {
  isComplete = false;

  private readonly history = tapsOf(filterCount - 1) / 2;
  private samples = new Int16Array(0);
  /** The positions of the frame at the start of `samples`, of the oldest one needed, and of the next one. */
  private base = 0;
  private oldest = 0;
  private end = 0;

  constructor(private readonly channelCount: number) {}

  append(added: Int16Array): void {
    const { channelCount } = this;
    if ((this.end - this.base) * channelCount + added.length > this.samples.length)
      this.makeRoom(added.length);
    this.samples.set(added, (this.end - this.base) * channelCount);
    this.end += added.length / channelCount;
    this.isComplete = false;
  }

  truncate(frame: number): void {
    this.end = frame;
    this.oldest = Math.min(this.oldest, frame);
    this.base = Math.min(this.base, frame);
  }

  limit(reach: number): number {
    return this.isComplete ? this.end : this.end - reach;
  }

  gather(channel: number, first: number, count: number, target: Int16Array): number {
    const { channelCount, base } = this;
    const from = Math.max(first, base);
    const to = Math.max(from, Math.min(first + count, this.end));
    if (from > first || to < first + count) target.fill(0, 0, count);
    copyChannel(
      this.samples,
      (from - base) * channelCount + channel,
      channelCount,
      target,
      from - first,
      to - from,
    );
    return 0;
  }

  advance(position: number): number {
    this.oldest = Math.max(this.base, Math.min(this.end, Math.floor(position) - this.history));
    return position;
  }

  private makeRoom(addedLength: number): void {
    const from = (this.oldest - this.base) * this.channelCount;
    const to = (this.end - this.base) * this.channelCount;
    const needed = to - from + addedLength;
    if (needed * 1.5 > this.samples.length) {
      const larger = new Int16Array(needed * 2);
      larger.set(this.samples.subarray(from, to));
      this.samples = larger;
    } else {
      this.samples.copyWithin(0, from, to);
    }
    this.base = this.oldest;
  }
}
