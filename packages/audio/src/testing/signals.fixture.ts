/** A mono sine wave. */
export function tone(
  frequency: number,
  frameCount: number,
  sampleRate = 44100,
  amplitude = 16000,
): Int16Array {
  return Int16Array.from({ length: frameCount }, (_, frame) =>
    Math.round(amplitude * Math.sin((2 * Math.PI * frequency * frame) / sampleRate)),
  );
}

/** Stereo frames that tell their own number: n + 1 on the left, and its negative on the right. */
export function counting(frameCount: number): Int16Array {
  return Int16Array.from({ length: 2 * frameCount }, (_, index) => ((index >> 1) + 1) * (index % 2 ? -1 : 1));
}

/** The numbers from `first` to `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function silence(frameCount: number): number[] {
  return new Array(frameCount).fill(0);
}

export function channelOf(samples: ArrayLike<number>, channel: number, channelCount = 2): number[] {
  return Array.from(
    { length: Math.floor(samples.length / channelCount) },
    (_, frame) => samples[frame * channelCount + channel],
  );
}

/** The greatest distance between samples in the same place, or Infinity if the lengths differ. */
export function worstDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let worst = a.length === b.length ? 0 : Infinity;
  for (let index = 0; index < Math.min(a.length, b.length); index++)
    worst = Math.max(worst, Math.abs(a[index] - b[index]));
  return worst;
}

/** The amplitude of one frequency in a signal. */
export function amplitudeAt(signal: ArrayLike<number>, frequency: number, sampleRate = 44100): number {
  let [re, im] = [0, 0];
  for (let frame = 0; frame < signal.length; frame++) {
    const windowed = signal[frame] * (1 - Math.cos((2 * Math.PI * frame) / signal.length));
    re += windowed * Math.cos((2 * Math.PI * frequency * frame) / sampleRate);
    im += windowed * Math.sin((2 * Math.PI * frequency * frame) / sampleRate);
  }
  return (2 * Math.hypot(re, im)) / signal.length;
}

/** The amplitude of a frequency in the best 20 ms of a signal, which a drop-out on a busy machine cannot spoil. */
export function bestAmplitudeAt(signal: number[], frequency: number, sampleRate: number): number {
  const length = Math.round(sampleRate / 50);
  let best = 0;
  for (let start = 0; start + length <= signal.length; start += length) {
    best = Math.max(best, amplitudeAt(signal.slice(start, start + length), frequency, sampleRate));
  }
  return best;
}
