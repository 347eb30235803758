import { SoundRecorder, SoundStream } from '@sfml-ts/audio';
import { Clock, milliseconds } from '@sfml-ts/system';
import { SAMPLE_RATE } from './protocol.js';

const CHUNK = milliseconds(40);
/** After a stall of the network, older chunks are skipped rather than heard late. */
const MOST_CHUNKS = 25;

/** Hands on what the microphone hears. */
export class Microphone extends SoundRecorder {
  private readonly onSamples: (samples: Int16Array) => void;

  constructor(onSamples: (samples: Int16Array) => void) {
    super();
    this.onSamples = onSamples;
    this.setProcessingInterval(CHUNK);
  }

  protected override onProcessSamples(samples: Int16Array): boolean {
    this.onSamples(samples);
    return true;
  }
}

/** Plays one member's samples as they arrive. */
export class Voice extends SoundStream {
  private readonly chunks: Int16Array[] = [];

  constructor() {
    super();
    this.initialize(1, SAMPLE_RATE);
    this.setBufferDuration(milliseconds(200));
    this.play();
  }

  hear(samples: Int16Array): void {
    if (this.chunks.push(samples) > MOST_CHUNKS) this.chunks.shift();
  }

  protected override onGetData(data: SoundStream.Chunk): boolean {
    data.samples = this.chunks.shift() ?? data.samples;
    return true;
  }

  protected override onSeek(): void {}
}

/** How loud someone is, from 0 to 1, fading when they stop. */
export class Meter {
  private readonly clock = new Clock();
  private peak = 0;

  measure(samples: Int16Array): void {
    const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0) / 32768;
    this.peak = Math.max(Math.sqrt(peak), this.getLevel());
    this.clock.restart();
  }

  getLevel(): number {
    return Math.max(0, this.peak - 2 * this.clock.getElapsedTime().asSeconds());
  }
}
