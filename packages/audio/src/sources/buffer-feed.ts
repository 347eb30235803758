import type { Feed } from '../engine/stream-playback.js';
import type { SampleData } from '../samples/format.js';

/** How far streams read ahead unless told otherwise: enough for a stall of half a second, twice over. */
export const defaultSecondsAhead = 1;

/** How much is read at a time: little enough that no frame of a game notices. */
export const chunkFrames = 4096;

/** Streams samples that are in memory, for a sound that has an effect. */
export class BufferFeed implements Feed {
  readonly secondsAhead = defaultSecondsAhead;
  readonly isFinite = true;
  readonly format: SampleData;
  private offset: number;

  constructor(
    readonly data: SampleData,
    frame: number,
  ) {
    this.format = data;
    this.offset = frame * data.channelCount;
  }

  async read(): Promise<{ samples: Int16Array; isLast: boolean }> {
    const samples = this.data.samples.subarray(
      this.offset,
      this.offset + chunkFrames * this.data.channelCount,
    );
    this.offset += samples.length;
    return { samples, isLast: this.offset >= this.data.samples.length };
  }

  async loop(): Promise<number> {
    return (this.offset = 0);
  }

  async unloop(): Promise<boolean> {
    return false;
  }
}
