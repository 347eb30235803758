import type { SampleData } from '../samples/format.js';
import { Playback, type PlaybackStart } from './playback.js';

/** Plays samples of which the mixer has its own copy, so that it needs nothing more from this thread. */
export class BufferPlayback extends Playback {
  constructor(
    start: PlaybackStart,
    private readonly data: SampleData,
  ) {
    super(start, data);
    this.position = start.frame;
    this.startVoice(this.engine.upload(data));
  }

  getFrame(): number {
    return Math.floor(this.position);
  }

  hasEnd(): boolean {
    return !this.owner.isLooping;
  }

  getData(): SampleData {
    return this.data;
  }
}
