import { SfmlError } from '@sfml-ts/system';
import { concatenate, fromFloats, toFloats } from '../samples/convert.js';
import type { SampleFormat } from '../samples/format.js';
import { Resampler } from '../samples/resampler.js';

/** How many frames an effect processor read and wrote. */
export interface EffectResult {
  /** The frames read. The others are offered again. */
  inputFrameCount: number;
  /** The frames written. */
  outputFrameCount: number;
}

/**
 * Changes a source's sound. Frames are interleaved floats at the device's sample rate. Returning nothing
 * means that all the input was read, and as many frames were written. Once the source has ended, the input
 * is empty, and an effect such as an echo can go on writing.
 */
export type EffectProcessor = (
  inputFrames: Float32Array,
  outputFrames: Float32Array,
  frameChannelCount: number,
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a plain filter returns nothing
) => EffectResult | void;

const blockFrames = 1024;
/** An effect's tail is over after this many seconds of silence. */
const longestGap = 2;
const longestBacklog = 10;

/** Runs a user's effect on the way from a source to the mixer. */
export class EffectStage {
  private readonly channelCount: number;
  private readonly resampler: Resampler;
  private readonly output: Float32Array;
  private input: Float32Array = new Float32Array(0);
  private isStuck = false;
  private isFlushed = false;

  constructor(
    private readonly processor: EffectProcessor,
    source: SampleFormat,
    readonly sampleRate: number,
  ) {
    this.channelCount = source.channelCount;
    this.resampler = new Resampler(source.channelCount, source.sampleRate, sampleRate);
    this.output = new Float32Array(blockFrames * source.channelCount);
  }

  write(samples: Int16Array): void {
    if (this.input.length > longestBacklog * this.sampleRate * this.channelCount) {
      throw new SfmlError('INVALID_STATE', 'the effect processor reads none of its input');
    }
    this.add(this.resampler.process(toFloats(samples)));
    this.isFlushed = false;
  }

  /** Whether `read` has something to work on. */
  hasInput(): boolean {
    return this.input.length > 0 && !this.isStuck;
  }

  /** Processes one block. */
  read(): Int16Array {
    const { channelCount, output } = this;
    const input = this.input.subarray(0, output.length);
    const offered = input.length / channelCount;
    // While there is input, equal lengths let a plain filter loop over either array.
    const room = offered > 0 ? offered : blockFrames;
    const result = this.processor(input, output.fill(0).subarray(0, room * channelCount), channelCount);
    const { inputFrameCount = offered, outputFrameCount = offered } = result ?? {};

    const fits = (count: number, most: number): boolean =>
      Number.isInteger(count) && count >= 0 && count <= most;
    if (!fits(inputFrameCount, offered) || !fits(outputFrameCount, room)) {
      const claim = `read ${inputFrameCount} of ${offered} frames and written ${outputFrameCount} of ${room}`;
      throw new SfmlError('INVALID_ARGUMENT', `the effect processor says that it has ${claim}`);
    }
    this.input = this.input.subarray(inputFrameCount * channelCount);
    this.isStuck = inputFrameCount === 0 && outputFrameCount === 0;
    return fromFloats(output.subarray(0, outputFrameCount * channelCount));
  }

  /** Gives more of what follows the end of the source, or `undefined` when all has died away. */
  readTail(): Int16Array | undefined {
    if (!this.isFlushed) this.add(this.resampler.flush());
    this.isFlushed = true;
    if (this.hasInput()) return this.read();
    this.discardInput();

    const blocks: Int16Array[] = [];
    for (let length = 0; length < longestGap * this.sampleRate * this.channelCount;) {
      const block = this.read();
      if (block.length === 0) break;
      blocks.push(block);
      if (block.some((sample) => sample !== 0)) return concatenate(Int16Array, blocks);
      length += block.length;
    }
    return undefined;
  }

  discardInput(): void {
    this.input = new Float32Array(0);
  }

  private add(frames: Float32Array): void {
    this.input = this.input.length === 0 ? frames : concatenate(Float32Array, [this.input, frames]);
    this.isStuck = false;
  }
}
