import { corrupt } from '../raster.js';
import type { HuffmanTable, ScanReader } from './scan-reader.js';

/** One component's state within a scan. */
export interface ScanChannel {
  /** 64 for each block, in zigzag order. */
  readonly coefficients: Int16Array;
  readonly dcTable: HuffmanTable | undefined;
  readonly acTable: HuffmanTable | undefined;
  previousDc: number;
}

/** The part of each block that a scan carries: all of it, unless the file is progressive. */
export interface Band {
  readonly first: number;
  readonly last: number;
  /** The lowest bit that is sent. */
  readonly shift: number;
  /** Whether it adds one bit to coefficients that an earlier scan began. */
  readonly refines: boolean;
}

/** With no size, this run means sixteen zeros; any shorter one ends the block. */
const LONGEST_RUN = 15;

/** Decodes blocks of coefficients, by annexes F and G of the JPEG standard. */
export class ScanDecoder {
  /** How many more blocks have no new coefficient in this band. */
  private emptyBlocks = 0;

  constructor(
    private readonly reader: ScanReader,
    private readonly band: Band,
  ) {}

  restart(channels: readonly ScanChannel[]): void {
    this.reader.restart();
    this.emptyBlocks = 0;
    for (const channel of channels) channel.previousDc = 0;
  }

  decodeBlock(channel: ScanChannel, block: number): void {
    const { reader, band } = this;
    const start = block * 64;
    if (band.first === 0 && band.refines) {
      channel.coefficients[start] |= reader.bit() << band.shift;
    } else if (band.first === 0) {
      channel.previousDc += reader.signed(reader.symbol(channel.dcTable) & 15);
      channel.coefficients[start] = channel.previousDc << band.shift;
    }
    if (band.last === 0) return;
    if (band.refines) this.refineAc(channel, start + band.first, start + band.last);
    else this.readAc(channel, start + Math.max(band.first, 1), start + band.last);
  }

  private readAc({ coefficients, acTable }: ScanChannel, first: number, last: number): void {
    for (let at = first; at <= last && this.emptyBlocks === 0; at++) {
      const symbol = this.reader.symbol(acTable);
      const size = symbol & 15;
      if (this.endsBlock(symbol)) break;
      at += symbol >> 4;
      if (size === 0) continue;
      if (at > last) throw corrupt('the compressed pixels are damaged');
      coefficients[at] = this.reader.signed(size) << this.band.shift;
    }
    if (this.emptyBlocks > 0) this.emptyBlocks--;
  }

  private refineAc({ coefficients, acTable }: ScanChannel, first: number, last: number): void {
    const unit = 1 << this.band.shift;
    let at = first;
    for (; at <= last && this.emptyBlocks === 0; at++) {
      const symbol = this.reader.symbol(acTable);
      if (this.endsBlock(symbol)) break;
      const value = symbol & 15 ? (this.reader.bit() ? unit : -unit) : 0;
      at = this.refineUntilZero(coefficients, at, last, symbol >> 4);
      if (at <= last) coefficients[at] = value;
    }
    if (this.emptyBlocks === 0) return;
    this.refineUntilZero(coefficients, at, last, 64);
    this.emptyBlocks--;
  }

  /** Adds a bit to each non-zero coefficient, passes `zeros` zeros, and gives the place of the next one. */
  private refineUntilZero(coefficients: Int16Array, first: number, last: number, zeros: number): number {
    let at = first;
    for (let passed = 0; at <= last; at++) {
      if (coefficients[at] === 0 && passed++ === zeros) break;
      if (coefficients[at] !== 0 && this.reader.bit()) {
        coefficients[at] += Math.sign(coefficients[at]) << this.band.shift;
      }
    }
    return at;
  }

  private endsBlock(symbol: number): boolean {
    const run = symbol >> 4;
    if (symbol & 15 || run === LONGEST_RUN) return false;
    this.emptyBlocks = (1 << run) + this.reader.bits(run);
    return true;
  }
}
