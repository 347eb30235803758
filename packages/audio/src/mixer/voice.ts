import { BufferTrack } from './buffer-track.js';
import { filterIndexFor, maxStep, tapsOf } from './filters.js';
import { Control, noFilter, type Kernel } from './kernel.js';
import { firstGainControl, loopControl, pitchControl, type StartCommand } from './protocol.js';
import type { Track } from './track.js';

/** A change of gain is spread over this many seconds, or it would click. */
const rampSeconds = 0.005;
/** Steps are multiples of this, so that positions add up exactly, however the frames are cut into blocks. */
const stepUnit = 2 ** -24;

/** One playing sound inside the mixer. */
export class Voice {
  readonly id: number;
  position: number;
  isPaused: boolean;
  hasEnded = false;

  private readonly channelCount: number;
  private readonly sampleRate: number;
  /** A left and a right gain for each channel. What is heard is `gain + slope * rampFrames`. */
  private readonly gains: Float64Array;
  private readonly slopes: Float64Array;
  private rampFrames = 0;
  private hasSounded = false;
  private pitch = 1;
  private step = 1;
  private filter = 0;
  private taps = 0;

  constructor(
    start: StartCommand,
    readonly track: Track,
    private outputRate: number,
  ) {
    this.id = start.voice;
    this.position = start.position;
    this.isPaused = start.isPaused;
    this.channelCount = start.channelCount;
    this.sampleRate = start.sampleRate;
    this.gains = new Float64Array(2 * start.channelCount);
    this.slopes = new Float64Array(2 * start.channelCount);
    this.adjust(start.controls, 0);
  }

  setOutputRate(outputRate: number): void {
    this.outputRate = outputRate;
    const units = Math.ceil((this.pitch * this.sampleRate) / outputRate / stepUnit);
    this.step = Math.min(Math.max(units, 1) * stepUnit, maxStep);
    this.filter = filterIndexFor(this.step);
    this.taps = tapsOf(this.filter);
  }

  /** Takes the controls that start at `offset`. */
  adjust(controls: Float64Array, offset: number): void {
    this.pitch = controls[offset + pitchControl];
    this.setOutputRate(this.outputRate);
    if (this.track instanceof BufferTrack) this.track.isLooping = controls[offset + loopControl] === 1;

    const { gains, slopes } = this;
    const rampFrames = this.hasSounded && !this.isPaused ? Math.ceil(rampSeconds * this.outputRate) : 0;
    for (let index = 0; index < gains.length; index++) {
      const heard = gains[index] + slopes[index] * this.rampFrames;
      gains[index] = controls[offset + firstGainControl + index];
      slopes[index] = rampFrames === 0 ? 0 : (heard - gains[index]) / rampFrames;
    }
    this.rampFrames = rampFrames;
  }

  /** Plays up to `frameCount` frames into the kernel's mix. With no kernel, only time passes. */
  play(kernel: Kernel | undefined, frameCount: number): void {
    const { track, step } = this;
    const isUnchanged = step === 1 && Number.isInteger(this.position);
    const limit = track.limit(isUnchanged ? 0 : this.taps / 2);
    const left = limit - this.position;
    const count = left >= frameCount * step ? frameCount : Math.ceil(Math.max(left, 0) / step) | 0;

    if (count > 0) {
      if (kernel) this.mix(kernel, count, isUnchanged);
      this.position = track.advance(this.position + count * step);
      this.rampFrames = Math.max(0, this.rampFrames - count);
      this.hasSounded = true;
    }
    this.hasEnded = track.isComplete && this.position >= limit;
  }

  private mix(kernel: Kernel, count: number, isUnchanged: boolean): void {
    const { step, taps, gains, slopes, rampFrames } = this;
    const { controls } = kernel;
    const frame = Math.floor(this.position);
    const fraction = this.position - frame;
    const first = isUnchanged ? frame : frame - (taps >> 1) + 1;
    const length = isUnchanged ? count : ((fraction + (count - 1) * step) | 0) + taps;
    controls[Control.Fraction] = fraction;
    controls[Control.Step] = step;

    for (let channel = 0; channel < this.channelCount; channel++) {
      const left = 2 * channel;
      const right = left + 1;
      if (rampFrames === 0 && gains[left] === 0 && gains[right] === 0) continue;
      controls[Control.LeftGain] = gains[left];
      controls[Control.RightGain] = gains[right];
      controls[Control.LeftSlope] = slopes[left];
      controls[Control.RightSlope] = slopes[right];
      const offset = this.track.gather(channel, first, length, kernel.input);
      kernel.mix(offset, isUnchanged ? noFilter : this.filter, count, rampFrames);
    }
  }
}
