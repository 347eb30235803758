import { sincReach, windowedSinc } from './sinc.js';

/** The most source frames that one output frame may advance by. */
export const maxStep = 64;

const filtersPerOctave = 8;
const coefficientOne = 16384;
/** What this much too wide a filter lets through folds back to above 0.39 of the output rate, out of hearing. */
const allowance = 1.1;

/** How many filters cover the steps up to `maxStep`. */
export const filterCount = 6 * filtersPerOctave + 1;

function stretchOf(filter: number): number {
  return 2 ** Math.floor(filter / filtersPerOctave) * (1 + (filter % filtersPerOctave) / filtersPerOctave);
}

/** A sound that is sped up needs a lower cut-off, and so a stretched filter, or it would alias. */
export function filterIndexFor(step: number): number {
  const stretch = Math.max(1, step / allowance);
  const octave = Math.floor(Math.log2(stretch));
  return filtersPerOctave * octave + Math.ceil(filtersPerOctave * (stretch / 2 ** octave - 1));
}

/** The filter's width in source frames: a multiple of 8. */
export function tapsOf(filter: number): number {
  return Math.ceil((2 * sincReach * stretchOf(filter)) / 8) * 8;
}

/** A wider filter changes more slowly from one frame to the next, so fewer phases keep it in the fastest cache. */
export function phaseBitsOf(filter: number): number {
  return 13 - Math.floor(Math.log2(tapsOf(filter)));
}

/** How many coefficients the filter's table holds. */
export function tableLengthOf(filter: number): number {
  return tapsOf(filter) * 2 ** phaseBitsOf(filter);
}

/** Writes a row of coefficients for the middle of each phase. The second half mirrors the first. */
export function fillTable(filter: number, table: Int16Array): void {
  const taps = tapsOf(filter);
  const phases = 2 ** phaseBitsOf(filter);
  const stretch = stretchOf(filter);
  const row = new Float64Array(taps);

  for (let phase = 0; phase < phases / 2; phase++) {
    const centre = taps / 2 - 1 + (phase + 0.5) / phases;
    let total = 0;
    for (let tap = 0; tap < taps; tap++) total += row[tap] = windowedSinc((tap - centre) / stretch);

    // Rounding the running sum makes every row add up to exactly one, so a constant signal stays constant.
    for (let tap = 0, exact = 0, rounded = 0; tap < taps; tap++) {
      exact += (row[tap] * coefficientOne) / total;
      const coefficient = Math.round(exact) - rounded;
      rounded += coefficient;
      table[phase * taps + tap] = table[(phases - phase) * taps - 1 - tap] = coefficient;
    }
  }
}
