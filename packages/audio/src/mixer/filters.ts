import { sincReach, windowedSinc } from './sinc.js';

/** The most source frames that one output frame may advance by. */
export const maxStep = 64;

const filtersPerOctave = 8;
const coefficientOne = 16384;

/** How many filters cover the steps from 1 to `maxStep`. */
export const filterCount = 6 * filtersPerOctave + 1;

/** A sound that is sped up needs a lower cut-off, and so a wider filter, or it would alias. */
export function filterIndexFor(step: number): number {
  return step <= 1 ? 0 : Math.ceil(Math.log2(step) * filtersPerOctave);
}

function stretchOf(filter: number): number {
  return 2 ** (filter / filtersPerOctave);
}

/** The filter's width in source frames: a multiple of 8. */
export function tapsOf(filter: number): number {
  return Math.ceil((2 * sincReach * stretchOf(filter)) / 8) * 8;
}

/** A wider filter changes more slowly from one frame to the next, so it needs fewer phases. */
export function phaseBitsOf(filter: number): number {
  return 10 - Math.floor(filter / filtersPerOctave);
}

/** How many coefficients the filter's table holds. */
export function tableLengthOf(filter: number): number {
  return tapsOf(filter) * (2 ** phaseBitsOf(filter) + 1);
}

/** Writes one row of coefficients for each phase, from 0 to 1 inclusive. */
export function fillTable(filter: number, table: Int16Array): void {
  const taps = tapsOf(filter);
  const phases = 2 ** phaseBitsOf(filter);
  const stretch = stretchOf(filter);
  const row = new Float64Array(taps);

  for (let phase = 0; phase <= phases / 2; phase++) {
    const centre = taps / 2 - 1 + phase / phases;
    let total = 0;
    for (let tap = 0; tap < taps; tap++) total += row[tap] = windowedSinc((tap - centre) / stretch);

    // Rounding the running sum makes every row add up to exactly one, so a constant signal stays constant.
    for (let tap = 0, exact = 0, rounded = 0; tap < taps; tap++) {
      exact += (row[tap] * coefficientOne) / total;
      const coefficient = Math.round(exact) - rounded;
      rounded += coefficient;
      table[phase * taps + tap] = coefficient;
      if (phase < phases / 2) table[(phases - phase + 1) * taps - 1 - tap] = coefficient;
    }
  }
}
