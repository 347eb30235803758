import type { BitWriter } from './bit-writer.js';

const maxOrder = 4;
const maxRiceParameter = 14;
const partitionFrames = 256;

/** Encodes one channel of a block with the best of FLAC's fixed predictors. */
export class SubframeEncoder {
  /** The caller puts the block here before calling `analyze`. */
  readonly samples: Int32Array;
  /** No less than what `write` will take. */
  bitCount = 0;

  private readonly folded: Int32Array;
  private readonly parameters: number[] = [];
  private count = 0;
  private order = 0;
  private kind: 'constant' | 'verbatim' | 'fixed' = 'verbatim';

  constructor(
    capacity: number,
    private readonly depth: number,
  ) {
    this.samples = new Int32Array(capacity);
    this.folded = new Int32Array(capacity);
  }

  analyze(count: number): void {
    const { samples, depth } = this;
    this.count = count;
    let same = 1;
    while (same < count && samples[same] === samples[0]) same++;
    this.kind = same === count ? 'constant' : 'verbatim';
    this.bitCount = depth * (same === count ? 1 : count);
    if (same === count || count <= maxOrder) return;

    this.order = this.chooseOrder();
    this.foldResidual();
    const predictedBits = this.order * depth + 6 + this.chooseParameters();
    if (predictedBits >= this.bitCount) return;
    this.kind = 'fixed';
    this.bitCount = predictedBits;
  }

  write(bits: BitWriter): void {
    const { kind, samples, order, count, parameters } = this;
    const type = kind === 'constant' ? 0 : kind === 'verbatim' ? 1 : 8 + order;
    bits.write(type << 1, 8);
    const literalCount = kind === 'constant' ? 1 : kind === 'verbatim' ? count : order;
    for (let index = 0; index < literalCount; index++) bits.write(samples[index], this.depth);
    if (kind !== 'fixed') return;

    bits.write(Math.log2(parameters.length), 6);
    let index = order;
    parameters.forEach((k, partition) => {
      bits.write(k, 4);
      for (const end = ((partition + 1) * count) / parameters.length; index < end; index++) {
        bits.writeRice(this.folded[index], k);
      }
    });
  }

  /** The residual of order n is the nth difference, so one pass weighs them all. */
  private chooseOrder(): number {
    const { samples, count } = this;
    const totals = new Float64Array(maxOrder + 1);
    const previous = new Int32Array(maxOrder + 1);
    for (let index = 0; index < count; index++) {
      for (let order = 0, value = samples[index]; order <= maxOrder; order++) {
        if (index >= maxOrder) totals[order] += Math.abs(value);
        const difference = value - previous[order];
        previous[order] = value;
        value = difference;
      }
    }
    return totals.indexOf(Math.min(...totals));
  }

  private foldResidual(): void {
    const { folded, count } = this;
    folded.set(this.samples);
    for (let pass = 1; pass <= this.order; pass++) {
      for (let index = count - 1; index >= pass; index--) folded[index] -= folded[index - 1];
    }
    for (let index = 0; index < count; index++) folded[index] = (folded[index] << 1) ^ (folded[index] >> 31);
  }

  /** Picks each partition's Rice parameter, and gives a bound on the bits of the residual. */
  private chooseParameters(): number {
    const { folded, count, parameters } = this;
    const size = count === folded.length ? partitionFrames : count;
    let bitCount = 0;
    parameters.length = 0;
    for (let start = this.order, end = size; end <= count; start = end, end += size) {
      let sum = 0;
      for (let index = start; index < end; index++) sum += folded[index];
      const cost = (k: number): number => (end - start) * (k + 1) + Math.floor(sum / 2 ** k);
      let k = 0;
      while (k < maxRiceParameter && cost(k + 1) < cost(k)) k++;
      parameters.push(k);
      bitCount += 4 + cost(k);
    }
    return bitCount;
  }
}
