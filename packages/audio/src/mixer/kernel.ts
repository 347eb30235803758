import { fillTable, filterCount, maxStep, phaseBitsOf, tableLengthOf, tapsOf } from './filters.js';
import { pageFrames } from './paged-buffer.js';

/** The most frames that are mixed in one go. */
export const maxBlockFrames = 1024;
/** How many are, where latency matters or a stream must keep up. */
export const blockFrames = 256;

/** In place of a filter: frames are taken as they are. */
export const noFilter = -1;

/** The places in `Kernel.controls`. */
export enum Control {
  Fraction,
  Step,
  LeftGain,
  RightGain,
  LeftSlope,
  RightSlope,
  Count,
}

type Mix = (
  controls: number,
  samples: number,
  table: number,
  taps: number,
  phaseBits: number,
  left: number,
  right: number,
  count: number,
  rampFrames: number,
) => void;

const wasmPageBytes = 65536;
const paddedFrames = maxBlockFrames + 4;

/** The working memory of kernel.c. One channel of one voice passes through it at a time. */
export class Kernel {
  /** Where a voice puts the source frames and the numbers that the next `mix` reads. */
  readonly input: Int16Array;
  readonly controls: Float64Array;
  /** The mix so far. */
  readonly left: Float32Array;
  readonly right: Float32Array;

  private readonly run: Mix;
  private readonly addresses: { input: number; controls: number; left: number; right: number };
  private readonly filters: { address: number; taps: number; phaseBits: number; isFilled: boolean }[];

  constructor(module: WebAssembly.Module) {
    const { memory, mix } = new WebAssembly.Instance(module).exports as {
      memory: WebAssembly.Memory;
      mix: Mix;
    };
    const start = memory.buffer.byteLength;
    let end = start;
    const reserve = (bytes: number): number => {
      const address = end;
      end += Math.ceil(bytes / 64) * 64;
      // As an integer, which calls need not convert.
      return address | 0;
    };

    const inputLength = paddedFrames * maxStep + tapsOf(filterCount - 1) + 2 * pageFrames;
    const addresses = {
      controls: reserve(Control.Count * 8),
      left: reserve(paddedFrames * 4),
      right: reserve(paddedFrames * 4),
      input: reserve(inputLength * 2),
    };
    this.filters = Array.from({ length: filterCount }, (_, index) => ({
      address: reserve(tableLengthOf(index) * 2),
      taps: tapsOf(index),
      phaseBits: phaseBitsOf(index),
      isFilled: false,
    }));
    memory.grow(Math.ceil((end - start) / wasmPageBytes));

    this.run = mix;
    this.addresses = addresses;
    this.input = new Int16Array(memory.buffer, addresses.input, inputLength);
    this.controls = new Float64Array(memory.buffer, addresses.controls, Control.Count);
    this.left = new Float32Array(memory.buffer, addresses.left, maxBlockFrames);
    this.right = new Float32Array(memory.buffer, addresses.right, maxBlockFrames);
  }

  /**
   * Adds `count` frames, made from `input` from `offset` on, to the mix. With a filter, element `taps / 2 - 1`
   * of that is the frame at or before the first.
   */
  mix(offset: number, filterIndex: number, count: number, rampFrames: number): void {
    const { input, controls, left, right } = this.addresses;
    if (filterIndex === noFilter)
      return this.run(controls, input + 2 * offset, 0, 0, 0, left, right, count, rampFrames);

    const filter = this.filters[filterIndex];
    const { address, taps, phaseBits } = filter;
    if (!filter.isFilled) {
      fillTable(filterIndex, new Int16Array(this.input.buffer, address, tableLengthOf(filterIndex)));
      filter.isFilled = true;
    }
    this.run(controls, input + 2 * offset, address, taps, phaseBits, left, right, count, rampFrames);
  }
}
