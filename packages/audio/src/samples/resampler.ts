import { sincReach, windowedSinc } from '../mixer/sinc.js';
import { concatenate } from './convert.js';

/** Changes the sample rate of interleaved floats that arrive in pieces, outside the mixer. */
export class Resampler {
  private readonly stretch: number;
  private readonly reach: number;
  private readonly weights: Float64Array;
  private pending: Float32Array;
  /** The next output frame's place in `pending`, in frames times the output rate, which keeps it exact. */
  private place: number;

  constructor(
    private readonly channelCount: number,
    private readonly inputRate: number,
    private readonly outputRate: number,
  ) {
    this.stretch = Math.max(1, inputRate / outputRate);
    this.reach = Math.ceil(sincReach * this.stretch);
    this.weights = new Float64Array(2 * this.reach);
    this.pending = new Float32Array(this.reach * channelCount);
    this.place = this.reach * outputRate;
  }

  /** Gives the frames that `input` completes. The last few wait for more input, or for `flush`. */
  process(input: Float32Array): Float32Array {
    const { channelCount, inputRate, outputRate, reach } = this;
    if (inputRate === outputRate) return input;

    const source = concatenate(Float32Array, [this.pending, input]);
    const end = (source.length / channelCount - reach) * outputRate;
    const output = new Float32Array(Math.max(0, Math.ceil((end - this.place) / inputRate)) * channelCount);
    for (let to = 0; to < output.length; to += channelCount, this.place += inputRate) {
      this.filter(source, output, to);
    }

    const spent = Math.floor(this.place / outputRate) - reach;
    this.pending = source.slice(spent * channelCount);
    this.place -= spent * outputRate;
    return output;
  }

  /** Gives the frames that were waiting. */
  flush(): Float32Array {
    const waiting = this.inputRate === this.outputRate ? 0 : this.reach;
    return this.process(new Float32Array(waiting * this.channelCount));
  }

  private filter(source: Float32Array, output: Float32Array, to: number): void {
    const { channelCount, weights, stretch } = this;
    const centre = this.place / this.outputRate;
    const first = Math.floor(centre) - this.reach + 1;
    let total = 0;
    for (let tap = 0; tap < weights.length; tap++) {
      total += weights[tap] = windowedSinc((first + tap - centre) / stretch);
    }
    for (let channel = 0; channel < channelCount; channel++) {
      let sum = 0;
      for (
        let tap = 0, from = first * channelCount + channel;
        tap < weights.length;
        tap++, from += channelCount
      ) {
        sum += weights[tap] * source[from];
      }
      output[to + channel] = sum / total;
    }
  }
}
