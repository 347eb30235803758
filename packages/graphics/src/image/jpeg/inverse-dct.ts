/** For each coefficient in the file's order, its place in the block: the diagonals, walked up and down in turn. */
const ZIGZAG = Array.from({ length: 64 }, (_, place) => place).sort((a, b) => zigzagRank(a) - zigzagRank(b));

function zigzagRank(place: number): number {
  const [x, y] = [place & 7, place >> 3];
  return (x + y) * 8 + ((x + y) % 2 ? y : x);
}

/** The weight of frequency `i >> 3` at position `i & 7`. */
const WAVES = Float32Array.from({ length: 64 }, (_, i) =>
  i < 8 ? Math.SQRT1_2 / 2 : Math.cos(((2 * (i & 7) + 1) * (i >> 3) * Math.PI) / 16) / 2,
);

/** Turns blocks of coefficients, `blocksAcross` to a row, into samples, eight times as many to a row. */
export function inverseDct(
  coefficients: Int16Array,
  quantization: readonly number[],
  blocksAcross: number,
): Uint8ClampedArray {
  const samples = new Uint8ClampedArray(coefficients.length);
  const rows = new Float32Array(64);
  const stride = blocksAcross * 8;
  for (let block = 0; block < coefficients.length / 64; block++) {
    rows.fill(0);
    for (let i = 0; i < 64; i++) {
      const amount = coefficients[block * 64 + i] * quantization[i];
      if (amount === 0) continue;
      const row = ZIGZAG[i] & ~7;
      const wave = (ZIGZAG[i] & 7) * 8;
      for (let x = 0; x < 8; x++) rows[row + x] += amount * WAVES[wave + x];
    }
    const corner = Math.floor(block / blocksAcross) * 8 * stride + (block % blocksAcross) * 8;
    for (let y = 0; y < 8; y++) {
      for (let x = 0; x < 8; x++) {
        let sum = 128;
        for (let row = 0; row < 64; row += 8) sum += rows[row + x] * WAVES[row + y];
        samples[corner + y * stride + x] = sum;
      }
    }
  }
  return samples;
}
