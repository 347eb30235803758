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
function predictNarrow(samples: Int32Array, order: number, shift: number, end: number): void {
  const start = Math.max(order, 8);
  predictWide(samples, order, shift, Math.min(start, end));
  if (start >= end) return;
  coefficients.fill(0, order);
  const { 0: c0, 1: c1, 2: c2, 3: c3, 4: c4, 5: c5, 6: c6, 7: c7 } = coefficients;
  let [s7, s6, s5, s4, s3, s2, s1, s0] = samples.subarray(start - 8, start);
  const { imul } = Math;

  for (let index = start; index < end; index++) {
    let sum = (imul(c7, s7) + imul(c6, s6) + imul(c5, s5) + imul(c4, s4)) | 0;
    for (let lag = 8; lag < order; lag++) sum = (sum + imul(coefficients[lag], samples[index - 1 - lag])) | 0;
    sum = (sum + imul(c3, s3) + imul(c2, s2) + imul(c1, s1) + imul(c0, s0)) | 0;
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
  if (samples instanceof Int32Array && weight < 2 ** (32 - depth))
    predictNarrow(samples, order, shift, count);
  else predictWide(samples, order, shift, count);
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
