import { demand, pick, type Codebook } from './codebook.js';
import { bitLength, type VorbisBits } from './vorbis-bits.js';

const maxPasses = 8;

/** Adds vectors from a book to `size` values that lie side by side. False means that the packet ended. */
function addRun(
  bits: VorbisBits,
  book: Codebook,
  target: Float32Array,
  start: number,
  size: number,
): boolean {
  const { vectors, dimensions } = book;
  for (let at = start, end = start + size; at < end;) {
    let from = book.read(bits) * dimensions;
    if (from < 0) return false;
    if (dimensions === 2 && at + 2 <= end) {
      target[at++] += vectors[from];
      target[at++] += vectors[from + 1];
    } else {
      for (const stop = Math.min(at + dimensions, end); at < stop;) target[at++] += vectors[from++];
    }
  }
  return true;
}

/** The same for residue type 0, which spreads each vector over the partition. */
function addSpread(
  bits: VorbisBits,
  book: Codebook,
  target: Float32Array,
  start: number,
  size: number,
): boolean {
  const { vectors, dimensions } = book;
  const stride = Math.floor(size / dimensions);
  for (let index = 0; index < stride; index++) {
    const from = book.read(bits) * dimensions;
    if (from < 0) return false;
    for (let axis = 0; axis < dimensions; axis++)
      target[start + index + axis * stride] += vectors[from + axis];
  }
  return true;
}

/** The fine detail of the spectrum: partitions, each refined in passes by the books of its class. */
export class Residue {
  private readonly begin: number;
  private readonly end: number;
  private readonly partitionSize: number;
  private readonly classCount: number;
  private readonly classBook: Codebook;
  /** By `class * maxPasses + pass`. */
  private readonly books: (Codebook | undefined)[];
  private readonly passCount: number;
  private classes = new Uint8Array(0);
  /** For type 2, one vector in which the channels take turns. */
  private readonly woven: Float32Array[] = [new Float32Array(0)];

  constructor(
    private readonly type: number,
    bits: VorbisBits,
    books: readonly Codebook[],
  ) {
    this.begin = bits.read(24);
    this.end = bits.read(24);
    this.partitionSize = bits.read(24) + 1;
    this.classCount = bits.read(6) + 1;
    this.classBook = pick(books, bits.read(8));
    demand(type <= 2 && this.classBook.dimensions > 0 && this.classBook.dimensions <= 64);

    const masks = Array.from(
      { length: this.classCount },
      () => bits.read(3) | (bits.readFlag() ? bits.read(5) << 3 : 0),
    );
    this.passCount = Math.max(1, ...masks.map(bitLength));
    this.books = masks.flatMap((mask) =>
      Array.from({ length: maxPasses }, (_, pass) =>
        mask & (1 << pass) ? pick(books, bits.read(8)) : undefined,
      ),
    );
    demand(this.books.every((book) => !book || book.vectors.length > 0));
  }

  /** Sets the first `count` values of each spectrum. Those that are not `coded` may be left at zero. */
  read(
    bits: VorbisBits,
    spectra: readonly Float32Array[],
    coded: readonly Float32Array[],
    count: number,
  ): void {
    if (this.type !== 2 || coded.length === 0) {
      for (const spectrum of spectra) spectrum.fill(0, 0, count);
      return this.readPartitions(bits, coded, count);
    }

    const stride = spectra.length;
    if (this.woven[0].length < stride * count) this.woven[0] = new Float32Array(stride * count);
    const woven = this.woven[0].fill(0, 0, stride * count);
    this.readPartitions(bits, this.woven, stride * count);
    for (let channel = 0; channel < stride; channel++) {
      const spectrum = spectra[channel];
      for (let index = 0, from = channel; index < count; index++, from += stride)
        spectrum[index] = woven[from];
    }
  }

  private readPartitions(bits: VorbisBits, targets: readonly Float32Array[], count: number): void {
    const { begin, partitionSize, classCount, classBook, books } = this;
    const partitionCount = Math.floor((Math.min(this.end, count) - begin) / partitionSize);
    const group = classBook.dimensions;
    const row = partitionCount + group;
    if (this.classes.length < row * targets.length) this.classes = new Uint8Array(row * targets.length);
    const { classes } = this;

    for (let pass = 0; pass < this.passCount; pass++) {
      for (let partition = 0; partition < partitionCount; partition++) {
        // One code holds the classes of a group of partitions, as digits.
        for (let channel = 0; pass === 0 && partition % group === 0 && channel < targets.length; channel++) {
          let digits = classBook.read(bits);
          if (digits < 0) return;
          for (let index = group - 1; index >= 0; index--, digits = (digits / classCount) | 0) {
            classes[channel * row + partition + index] = digits % classCount;
          }
        }
        for (let channel = 0; channel < targets.length; channel++) {
          const book = books[classes[channel * row + partition] * maxPasses + pass];
          if (!book) continue;
          const add = this.type === 0 ? addSpread : addRun;
          if (!add(bits, book, targets[channel], begin + partition * partitionSize, partitionSize)) return;
        }
      }
    }
  }
}
