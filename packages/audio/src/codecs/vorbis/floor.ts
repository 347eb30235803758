import { demand, pick, type Codebook } from './codebook.js';
import { bitLength, type VorbisBits } from './vorbis-bits.js';

/** The most points that a floor has. */
export const maxFloorPoints = 65;
/** Added to the height of a point that the curve does not pass through. */
const unused = 0x4000_0000;

/** From a height to a gain: 255 equal steps of decibels. */
const gains = Float32Array.from({ length: 256 }, (_, height) => 1.0649863e-7 ** ((255 - height) / 255));

interface PartitionClass {
  readonly dimensions: number;
  readonly subclassBits: number;
  readonly masterBook: Codebook | undefined;
  readonly books: (Codebook | undefined)[];
}

/** Scales a range of the spectrum by a line, in the specification's integer steps. */
function applyLine(
  spectrum: Float32Array,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  count: number,
): void {
  const width = x1 - x0;
  const whole = ((y1 - y0) / width) | 0;
  const remainder = Math.abs(y1 - y0) - Math.abs(whole) * width;
  const sign = y1 < y0 ? -1 : 1;
  for (let x = x0, y = y0, error = 0, end = Math.min(x1, count); x < end; x++) {
    spectrum[x] *= gains[y];
    error += remainder;
    // All ones if the error has reached the width. A branch here would be guessed wrong too often.
    const carry = (width - 1 - error) >> 31;
    error -= width & carry;
    y += whole + (sign & carry);
  }
}

/** Floor type 1: the spectrum's envelope, as straight lines on a scale of decibels. */
export class Floor {
  private readonly partitions: PartitionClass[];
  private readonly multiplier: number;
  private readonly range: number;
  private readonly xs: number[];
  /** For each point, the nearest of the earlier points on either side. */
  private readonly lows: number[] = [];
  private readonly highs: number[] = [];
  private readonly leftToRight: number[];

  constructor(bits: VorbisBits, books: readonly Codebook[]) {
    const classNumbers = Array.from({ length: bits.read(5) }, () => bits.read(4));
    const classes = Array.from({ length: Math.max(-1, ...classNumbers) + 1 }, (): PartitionClass => {
      const dimensions = bits.read(3) + 1;
      const subclassBits = bits.read(2);
      const masterBook = subclassBits > 0 ? pick(books, bits.read(8)) : undefined;
      const numbers = Array.from({ length: 1 << subclassBits }, () => bits.read(8));
      return {
        dimensions,
        subclassBits,
        masterBook,
        books: numbers.map((n) => (n > 0 ? pick(books, n - 1) : undefined)),
      };
    });
    this.partitions = classNumbers.map((number) => classes[number]);
    this.multiplier = bits.read(2) + 1;
    this.range = [256, 128, 86, 64][this.multiplier - 1];

    const xBits = bits.read(4);
    const xs = (this.xs = [0, 1 << xBits]);
    for (const { dimensions } of this.partitions)
      for (let n = 0; n < dimensions; n++) xs.push(bits.read(xBits));
    demand(xs.length <= maxFloorPoints && new Set(xs).size === xs.length);
    this.leftToRight = xs.map((_, point) => point).sort((a, b) => xs[a] - xs[b]);
    xs.forEach((_, point) => {
      const known = this.leftToRight.filter((other) => other <= point);
      this.lows.push(known[known.indexOf(point) - 1] ?? 0);
      this.highs.push(known[known.indexOf(point) + 1] ?? 1);
    });
  }

  /** Reads one channel's points into `heights`, and says whether the channel has any sound. */
  read(bits: VorbisBits, heights: Int32Array): boolean {
    if (!bits.readFlag()) return false;
    heights[0] = bits.read(bitLength(this.range - 1));
    heights[1] = bits.read(bitLength(this.range - 1));
    let point = 2;
    for (const { dimensions, subclassBits, masterBook, books } of this.partitions) {
      let choices = masterBook ? masterBook.read(bits) : 0;
      for (let n = 0; n < dimensions; n++, choices >>= subclassBits) {
        const book = books[choices & ((1 << subclassBits) - 1)];
        heights[point++] = book ? book.read(bits) : 0;
      }
    }
    if (bits.isOverrun()) return false;
    this.resolve(heights);
    return true;
  }

  /** Scales the first `count` values of a spectrum by the curve through `heights`. */
  apply(heights: Int32Array, spectrum: Float32Array, count: number): void {
    const { xs, leftToRight, multiplier } = this;
    let x0 = 0;
    let y0 = Math.min(heights[0] * multiplier, 255);
    for (let rank = 1; rank < leftToRight.length; rank++) {
      const point = leftToRight[rank];
      if (heights[point] & unused) continue;
      const y1 = Math.min(heights[point] * multiplier, 255);
      applyLine(spectrum, x0, y0, xs[point], y1, count);
      x0 = xs[point];
      y0 = y1;
    }
    for (let x = x0; x < count; x++) spectrum[x] *= gains[y0];
  }

  /** Each point is coded as its distance from the line between its neighbours. */
  private resolve(heights: Int32Array): void {
    const { xs, lows, highs, range } = this;
    for (let point = 2; point < xs.length; point++) {
      const low = lows[point];
      const high = highs[point];
      const from = heights[low] & ~unused;
      const rise = (heights[high] & ~unused) - from;
      const predicted = from + (((rise * (xs[point] - xs[low])) / (xs[high] - xs[low])) | 0);
      const code = heights[point];
      if (code === 0) {
        heights[point] = predicted | unused;
        continue;
      }

      heights[low] &= ~unused;
      heights[high] &= ~unused;
      const above = range - predicted;
      let height: number;
      if (code >= 2 * Math.min(above, predicted)) height = above > predicted ? code : range - 1 - code;
      else height = predicted + (code & 1 ? -((code + 1) >> 1) : code >> 1);
      heights[point] = Math.min(Math.max(height, 0), 255);
    }
  }
}
