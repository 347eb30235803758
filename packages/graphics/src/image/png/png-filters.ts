import { corrupt } from '../raster.js';

/** What each byte of a row is stored relative to. */
export enum Filter {
  None,
  Left,
  Above,
  Average,
  Paeth,
}

/** The neighbour nearest to `left + above − corner`. Masks stand for branches, which photographs defeat. */
function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - corner - corner);
  const aboveWins = (toAbove - toLeft) >> 31;
  const nearer = left ^ ((left ^ above) & aboveWins);
  const cornerWins = (toCorner - (toLeft ^ ((toLeft ^ toAbove) & aboveWins))) >> 31;
  return nearer ^ ((nearer ^ corner) & cornerWins);
}

/** Restores a row in place. `step` is the number of bytes in a pixel, at least 1. */
export function unfilterRow(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  switch (filter) {
    case Filter.None:
      return;
    case Filter.Left:
      for (let i = step; i < length; i++) row[i] += row[i - step];
      return;
    case Filter.Above:
      for (let i = 0; i < length; i++) row[i] += above[i];
      return;
    case Filter.Average:
      for (let i = 0; i < step; i++) row[i] += above[i] >> 1;
      for (let i = step; i < length; i++) row[i] += (row[i - step] + above[i]) >> 1;
      return;
    case Filter.Paeth:
      for (let i = 0; i < step; i++) row[i] += above[i];
      for (let i = step; i < length; i++) row[i] += paeth(row[i - step], above[i], above[i - step]);
      return;
    default:
      throw corrupt(`a row has the unknown filter ${filter}`);
  }
}

/** Writes a row's differences from its neighbours to `out`. The inverse of `unfilterRow`. */
export function filterRow(
  filter: Filter,
  row: Uint8Array,
  above: Uint8Array,
  step: number,
  out: Int8Array,
): void {
  const { length } = row;
  switch (filter) {
    case Filter.None:
      out.set(row);
      return;
    case Filter.Left:
      for (let i = 0; i < length; i++) out[i] = row[i] - (i < step ? 0 : row[i - step]);
      return;
    case Filter.Above:
      for (let i = 0; i < length; i++) out[i] = row[i] - above[i];
      return;
    case Filter.Average:
      for (let i = 0; i < length; i++) out[i] = row[i] - (((i < step ? 0 : row[i - step]) + above[i]) >> 1);
      return;
    case Filter.Paeth:
      for (let i = 0; i < step; i++) out[i] = row[i] - above[i];
      for (let i = step; i < length; i++) out[i] = row[i] - paeth(row[i - step], above[i], above[i - step]);
  }
}
