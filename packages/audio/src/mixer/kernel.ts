import { fillTable, filterCount, maxStep, phaseBitsOf, tableLengthOf, tapsOf } from './filters.js';

/** The most frames that are mixed in one go. */
export const blockFrames = 256;

interface KernelExports {
  memory: WebAssembly.Memory;
  resample(
    input: number,
    table: number,
    taps: number,
    phaseBits: number,
    fraction: number,
    step: number,
    output: number,
    count: number,
  ): void;
  convert(input: number, output: number, count: number): void;
  accumulate(input: number, output: number, count: number, gain: number, slope: number, ramp: number): void;
}

const pageBytes = 65536;
const paddedFrames = blockFrames + 4;

/** The working memory of kernel.c. One channel of one voice passes through it at a time. */
export class Kernel {
  /** Where a voice puts the source frames that the next call reads. */
  readonly input: Int16Array;
  /** The mix so far. */
  readonly left: Float32Array;
  readonly right: Float32Array;

  private readonly exports: KernelExports;
  private readonly inputAddress: number;
  private readonly voiceAddress: number;
  private readonly sideAddresses: number[];
  private readonly filters: { address: number; taps: number; phaseBits: number; isFilled: boolean }[];

  constructor(module: WebAssembly.Module) {
    this.exports = new WebAssembly.Instance(module).exports as unknown as KernelExports;
    const { memory } = this.exports;
    const start = memory.buffer.byteLength;
    let end = start;
    const reserve = (bytes: number): number => {
      const address = end;
      end += Math.ceil(bytes / 64) * 64;
      return address;
    };

    const inputLength = paddedFrames * maxStep + tapsOf(filterCount - 1);
    this.inputAddress = reserve(inputLength * 2);
    this.voiceAddress = reserve(paddedFrames * 4);
    this.sideAddresses = [reserve(paddedFrames * 4), reserve(paddedFrames * 4)];
    this.filters = Array.from({ length: filterCount }, (_, index) => ({
      address: reserve(tableLengthOf(index) * 2),
      taps: tapsOf(index),
      phaseBits: phaseBitsOf(index),
      isFilled: false,
    }));
    memory.grow(Math.ceil((end - start) / pageBytes));

    this.input = new Int16Array(memory.buffer, this.inputAddress, inputLength);
    this.left = new Float32Array(memory.buffer, this.sideAddresses[0], blockFrames);
    this.right = new Float32Array(memory.buffer, this.sideAddresses[1], blockFrames);
  }

  /** Takes `count` frames of `input` as they are. */
  convert(count: number): void {
    this.exports.convert(this.inputAddress, this.voiceAddress, count);
  }

  /** Makes `count` frames from `input`, whose element `taps / 2 - 1` is the frame at or before the first. */
  resample(filterIndex: number, fraction: number, step: number, count: number): void {
    const filter = this.filters[filterIndex];
    const { address, taps, phaseBits } = filter;
    if (!filter.isFilled) {
      fillTable(filterIndex, new Int16Array(this.exports.memory.buffer, address, tableLengthOf(filterIndex)));
      filter.isFilled = true;
    }
    this.exports.resample(
      this.inputAddress,
      address,
      taps,
      phaseBits,
      fraction,
      step,
      this.voiceAddress,
      count,
    );
  }

  /** Adds the frames just made to one side (0 is left), reaching `gain` after `ramp` frames. */
  accumulate(side: number, count: number, gain: number, slope: number, ramp: number): void {
    this.exports.accumulate(this.voiceAddress, this.sideAddresses[side], count, gain, slope, ramp);
  }
}
