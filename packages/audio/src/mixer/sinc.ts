/** How many source frames the low-pass filter reaches on each side when nothing is sped up. */
export const sincReach = 8;

// With this reach, the filter is flat to 0.31 of the lower sample rate, and 64 dB down from 0.56.
const cutoff = 0.43;
const kaiserBeta = 6.3;
const pointsPerFrame = 512;

let curve: Float32Array | undefined;

function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-9; k++) {
    term *= (x * x) / (4 * k * k);
    sum += term;
  }
  return sum;
}

function tabulate(): Float32Array {
  const points = new Float32Array(sincReach * pointsPerFrame + 1);
  const peak = besselI0(kaiserBeta);
  for (let index = 0; index < points.length - 1; index++) {
    const x = index / pointsPerFrame;
    const taper = besselI0(kaiserBeta * Math.sqrt(1 - (x / sincReach) ** 2)) / peak;
    points[index] = taper * (x === 0 ? 2 * cutoff : Math.sin(2 * Math.PI * cutoff * x) / (Math.PI * x));
  }
  return points;
}

/** The Kaiser-windowed sinc that all resampling uses, `distance` frames from its centre. */
export function windowedSinc(distance: number): number {
  const points = (curve ??= tabulate());
  const at = Math.abs(distance) * pointsPerFrame;
  const index = Math.floor(at);
  if (index >= points.length - 1) return 0;
  return points[index] + (points[index + 1] - points[index]) * (at - index);
}
