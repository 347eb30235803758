import { SfmlError } from '@sfml-ts/system';
import { WasmCodec } from '../wasm-codec.js';
import { jpegDecoderWasm } from '../wasm-files.js';

export enum ScanStatus {
  Fine,
  Damaged,
  CutShort,
}

export enum ColorSpace {
  Grey,
  Rgb,
  Ycc,
  Cmyk,
  Ycck,
}

/** The decoder's inner loops, which scripts/jpeg/ holds and explains. Arrays are addresses in `memory`. */
export interface Kernels {
  readonly memory: WebAssembly.Memory;
  readonly __heap_base: WebAssembly.Global;
  initialize(): void;
  setStep(steps: number, index: number, step: number): void;
  defineTable(id: number, counts: number): number;
  beginScan(
    start: number,
    end: number,
    interval: number,
    first: number,
    last: number,
    approximation: number,
  ): void;
  addChannel(
    across: number,
    down: number,
    blocksAcross: number,
    dcTable: number,
    acTable: number,
    blocks: number,
    samples: number,
    steps: number,
  ): void;
  decodeRow(row: number, columns: number): ScanStatus;
  transformRow(blocks: number, count: number, steps: number, samples: number): void;
  interpolateRow(near: number, far: number, count: number, doublesWidth: boolean, out: number): void;
  stretchRow(samples: number, width: number, across: number, mostAcross: number, out: number): void;
  convertRow(space: ColorSpace, width: number, out: number, ...rows: number[]): void;
}

export const jpegKernels = new WasmCodec(jpegDecoderWasm, async (module) => {
  const exports = (await WebAssembly.instantiate(module)).exports as unknown as Kernels;
  exports.initialize();
  return { exports, memory: exports.memory };
});

const PAGE_SIZE = 65536;
/** The kernels work in whole vectors, and may pass an array's end by less than this. */
const SLACK = 64;

/** Hands out the kernels' memory for one picture. The next picture takes it over. */
export class Arena {
  private end: number;

  constructor(private readonly kernels: Kernels) {
    this.end = kernels.__heap_base.value;
  }

  /** The address of `size` bytes, which hold anything. */
  allocate(size: number): number {
    const { memory } = this.kernels;
    const start = this.end;
    this.end += (Math.ceil(size / SLACK) + 1) * SLACK;
    try {
      const lacking = this.end - memory.buffer.byteLength;
      if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_SIZE));
    } catch (cause) {
      throw new SfmlError('TOO_LARGE', `the decoder has no room for ${this.end} bytes`, { cause });
    }
    return start;
  }

  /** A view that lasts until the next allocation. */
  view(address: number, size: number): Uint8Array {
    return new Uint8Array(this.kernels.memory.buffer, address, size);
  }
}
