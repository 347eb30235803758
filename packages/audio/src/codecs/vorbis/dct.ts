/** Cosines and sines, in pairs, of `first + step * n`, negated as a forward transform wants. */
function rotations(count: number, first: number, step: number): Float64Array {
  const table = new Float64Array(2 * count);
  for (let index = 0; index < count; index++) {
    table[2 * index] = Math.cos(first + step * index);
    table[2 * index + 1] = -Math.sin(first + step * index);
  }
  return table;
}

/**
 * The type IV cosine transform, through a complex FFT of half its size. An inverse MDCT is this transform
 * with its output mirrored at both ends, so the mirroring is left to whoever overlaps the blocks.
 */
export class Dct {
  private readonly before: Float64Array;
  private readonly after: Float64Array;
  private readonly twiddles: Float64Array;
  private readonly reversed: Int32Array;
  /** Complex numbers, as pairs. */
  private readonly work: Float64Array;

  /** The size is a power of two, from 8. */
  constructor(private readonly size: number) {
    const points = size / 2;
    this.before = rotations(points, Math.PI / (4 * size), Math.PI / size);
    this.after = rotations(points, 0, Math.PI / size);
    this.twiddles = rotations(points, 0, (2 * Math.PI) / points);
    this.work = new Float64Array(size);
    this.reversed = new Int32Array(points);
    for (let index = 1; index < points; index++) {
      this.reversed[index] = (this.reversed[index >> 1] >> 1) | (index & 1 ? points : 0);
    }
  }

  /** Transforms the first `size` values in place. */
  transform(values: Float32Array): void {
    const { size, work, before, after, reversed } = this;
    for (let at = 0; at < size; at += 2) {
      const re = values[at];
      const im = values[size - 1 - at];
      const cos = before[at];
      const sin = before[at + 1];
      const to = reversed[at >> 1];
      work[to] = re * cos - im * sin;
      work[to + 1] = re * sin + im * cos;
    }

    // Passes of four take the FFT's size, half of ours, only if it is an even power of two.
    const needsPairs = Math.clz32(size) % 2 === 1;
    if (needsPairs) this.joinPairs();
    for (let span = needsPairs ? 4 : 2; span < size; span *= 4) this.joinFours(span);

    for (let at = 0; at < size; at += 2) {
      const re = work[at];
      const im = work[at + 1];
      const cos = after[at];
      const sin = after[at + 1];
      values[at] = re * cos - im * sin;
      values[size - 1 - at] = -(re * sin + im * cos);
    }
  }

  private joinPairs(): void {
    const { size, work } = this;
    for (let at = 0; at < size; at += 4) {
      const aRe = work[at];
      const aIm = work[at + 1];
      const bRe = work[at + 2];
      const bIm = work[at + 3];
      work[at] = aRe + bRe;
      work[at + 1] = aIm + bIm;
      work[at + 2] = aRe - bRe;
      work[at + 3] = aIm - bIm;
    }
  }

  /** Joins each four transforms that take `span` elements into one. */
  private joinFours(span: number): void {
    const { size, work, twiddles } = this;
    const stride = (size / (2 * span)) | 0;
    for (let offset = 0, turn = 0; offset < span; offset += 2, turn += stride) {
      const cos1 = twiddles[turn];
      const sin1 = twiddles[turn + 1];
      const cos2 = twiddles[2 * turn];
      const sin2 = twiddles[2 * turn + 1];
      const cos3 = twiddles[3 * turn];
      const sin3 = twiddles[3 * turn + 1];
      for (let a = offset; a < size; a += 4 * span) {
        const b = a + span;
        const c = b + span;
        const d = c + span;
        const aRe = work[a];
        const aIm = work[a + 1];
        const bRe = work[b] * cos2 - work[b + 1] * sin2;
        const bIm = work[b] * sin2 + work[b + 1] * cos2;
        const cRe = work[c] * cos1 - work[c + 1] * sin1;
        const cIm = work[c] * sin1 + work[c + 1] * cos1;
        const dRe = work[d] * cos3 - work[d + 1] * sin3;
        const dIm = work[d] * sin3 + work[d + 1] * cos3;
        work[a] = aRe + bRe + (cRe + dRe);
        work[a + 1] = aIm + bIm + (cIm + dIm);
        work[b] = aRe - bRe + (cIm - dIm);
        work[b + 1] = aIm - bIm - (cRe - dRe);
        work[c] = aRe + bRe - (cRe + dRe);
        work[c + 1] = aIm + bIm - (cIm + dIm);
        work[d] = aRe - bRe - (cIm - dIm);
        work[d + 1] = aIm - bIm + (cRe - dRe);
      }
    }
  }
}
