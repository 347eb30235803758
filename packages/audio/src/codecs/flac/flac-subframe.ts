import type { FlacBits } from './flac-bits.js';
import { fixedPredictors } from './flac-format.js';

/** One channel of a frame. The difference of two 32-bit channels needs more than 32 bits. */
export type Channel = Int32Array | Float64Array;

const coefficients = new Int32Array(32);

function refuse(): never {
  throw new RangeError('invalid FLAC subframe');
}

function readResidual(bits: FlacBits, samples: Channel, order: number, count: number): void {
  const method = bits.unsigned(2);
  const parameterBits = 4 + method;
  const partitionSize = count / (1 << bits.unsigned(4));
  if (method > 1 || !Number.isInteger(partitionSize) || partitionSize < order) refuse();

  for (let start = order, end = partitionSize | 0; end <= count; start = end, end += partitionSize | 0) {
    const parameter = bits.unsigned(parameterBits);
    if (parameter < (1 << parameterBits) - 1) {
      bits.rice(parameter, samples, start, end);
    } else {
      const width = bits.unsigned(5);
      for (let index = start; index < end; index++) samples[index] = bits.signed(width);
    }
  }
}

/** Adds the prediction to the residuals in a range, in doubles, which hold any sum exactly. */
function predictWide(samples: Channel, order: number, shift: number, end: number): void {
  const scale = 2 ** -shift;
  for (let index = order; index < end; index++) {
    let sum = 0;
    for (let lag = 0; lag < order; lag++) sum += coefficients[lag] * samples[index - 1 - lag];
    samples[index] += Math.floor(sum * scale);
  }
}

/** The same where the sums fit 32 bits. The eight nearest samples, all that most files use, stay in variables. */
function predictNarrow(samples: Int32Array, order: number, shift: number, start: number, end: number): void {
  const weights = coefficients;
  // Plain reads, not destructuring, let the compiler see that these are all 32-bit integers.
  const c0 = weights[0], c1 = weights[1], c2 = weights[2], c3 = weights[3]; // prettier-ignore
  const c4 = weights[4], c5 = weights[5], c6 = weights[6], c7 = weights[7]; // prettier-ignore
  let s0 = samples[start - 1], s1 = samples[start - 2], s2 = samples[start - 3], s3 = samples[start - 4]; // prettier-ignore
  let s4 = samples[start - 5], s5 = samples[start - 6], s6 = samples[start - 7], s7 = samples[start - 8]; // prettier-ignore

  for (let index = start; index < end; index++) {
    let sum = (Math.imul(c7, s7) + Math.imul(c6, s6) + Math.imul(c5, s5) + Math.imul(c4, s4)) | 0;
    if (order > 8) sum = (sum + sumBeyondEight(samples, order, index)) | 0;
    sum = (sum + Math.imul(c3, s3) + Math.imul(c2, s2) + Math.imul(c1, s1) + Math.imul(c0, s0)) | 0;
    s7 = s6;
    s6 = s5;
    s5 = s4;
    s4 = s3;
    s3 = s2;
    s2 = s1;
    s1 = s0;
    samples[index] = s0 = (samples[index] + (sum >> shift)) | 0;
  }
}

function sumBeyondEight(samples: Int32Array, order: number, index: number): number {
  let sum = 0;
  for (let lag = 8; lag < order; lag++)
    sum = (sum + Math.imul(coefficients[lag], samples[index - 1 - lag])) | 0;
  return sum;
}

function readPredicted(bits: FlacBits, type: number, depth: number, samples: Channel, count: number): void {
  const isFixed = type < 32;
  const order = isFixed ? type - 8 : type - 31;
  if (order < 0 || order > count || (isFixed && order > 4)) refuse();
  for (let index = 0; index < order; index++) samples[index] = bits.signed(depth);

  let shift = 0;
  if (isFixed) {
    coefficients.set(fixedPredictors[order]);
  } else {
    const precision = bits.unsigned(4) + 1;
    shift = bits.signed(5);
    if (precision === 16 || shift < 0) refuse();
    for (let lag = 0; lag < order; lag++) coefficients[lag] = bits.signed(precision);
  }
  readResidual(bits, samples, order, count);

  let weight = 0;
  for (let lag = 0; lag < order; lag++) weight += Math.abs(coefficients[lag]);
  const isNarrow = samples instanceof Int32Array && weight < 2 ** (32 - depth);
  const wideEnd = isNarrow ? Math.min(Math.max(order, 8), count) : count;
  coefficients.fill(0, order);
  predictWide(samples, order, shift, wideEnd);
  if (isNarrow && wideEnd < count) predictNarrow(samples, order, shift, wideEnd, count);
}

/** Decodes `count` samples of one channel. Throws a RangeError if they are invalid or cut off. */
export function readSubframe(bits: FlacBits, bitDepth: number, samples: Channel, count: number): void {
  const type = bits.unsigned(7);
  const wasted = bits.unsigned(1) === 1 ? bits.unary() + 1 : 0;
  const depth = bitDepth - wasted;
  if (type >= 64 || depth < 1) refuse();

  if (type === 0) samples.fill(bits.signed(depth), 0, count);
  else if (type === 1) for (let index = 0; index < count; index++) samples[index] = bits.signed(depth);
  else readPredicted(bits, type, depth, samples, count);

  if (wasted > 0) for (let index = 0, scale = 2 ** wasted; index < count; index++) samples[index] *= scale;
}
