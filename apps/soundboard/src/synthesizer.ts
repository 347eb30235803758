export const SAMPLE_RATE = 32000;

const STEP_SECONDS = 0.15;
const STEPS_PER_BAR = 16;
/** A minor, F, C and G, as semitones from the A below middle C. */
const CHORDS = [
  [0, 3, 7, 12],
  [-4, 0, 3, 8],
  [3, 7, 10, 15],
  [-2, 2, 5, 10],
];

/** Adds a note that dies away. One that outlasts the track comes round to its start, so the track loops. */
function addNote(
  track: Float32Array,
  start: number,
  semitone: number,
  level: number,
  decay: number,
  pan: number,
): void {
  const turn = (2 * Math.PI * 220 * 2 ** (semitone / 12)) / SAMPLE_RATE;
  const fade = Math.exp(-1 / (decay * SAMPLE_RATE));
  const first = Math.round(start * SAMPLE_RATE);
  for (let frame = 0, envelope = 1; envelope > 0.002; frame++, envelope *= fade) {
    const wave = Math.sin(turn * frame + 1.5 * envelope * Math.sin(2 * turn * frame));
    const sample = wave * level * envelope * Math.min(1, frame / 60);
    const at = (2 * (first + frame)) % track.length;
    track[at] += sample * (1 - pan);
    track[at + 1] += sample * (1 + pan);
  }
}

/** Eight bars of stereo that swell and fall back. */
export function composeTune(): Int16Array {
  const stepCount = 8 * STEPS_PER_BAR;
  const track = new Float32Array(2 * Math.round(stepCount * STEP_SECONDS * SAMPLE_RATE));
  for (let step = 0; step < stepCount; step++) {
    const chord = CHORDS[Math.floor(step / STEPS_PER_BAR) % CHORDS.length];
    const swell = 0.35 + 0.65 * Math.sin((Math.PI * step) / stepCount);
    const start = step * STEP_SECONDS;
    addNote(
      track,
      start,
      chord[[0, 1, 2, 3, 2, 1, 3, 2][step % 8]],
      0.2 * swell,
      0.12,
      step % 2 ? 0.4 : -0.4,
    );
    if (step % 8 === 0 || step % 8 === 6) addNote(track, start, chord[0] - 24, 0.42 * swell, 0.25, 0);
    if (swell > 0.7 && step % 6 === 0) addNote(track, start, chord[(step / 6) % 4] + 12, 0.2, 0.3, 0);
  }
  return Int16Array.from(track, (sample) => 32767 * Math.tanh(sample));
}

/** One second of a mono, throbbing hum. Every frequency is a whole number, so it loops without a seam. */
export function composeHum(): Int16Array {
  return Int16Array.from({ length: SAMPLE_RATE }, (_, frame) => {
    const wave = (hertz: number): number => Math.sin((2 * Math.PI * hertz * frame) / SAMPLE_RATE);
    return 9000 * (wave(220) + 0.5 * wave(441) + 0.3 * wave(660) + 0.15 * wave(1320)) * (0.7 + 0.3 * wave(6));
  });
}

/** Wraps stereo samples as a WAV file, which stands in for the one that a game would ship. */
export function toWavFile(samples: Int16Array): Uint8Array {
  const file = new Uint8Array(44 + samples.byteLength);
  file.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  const view = new DataView(file.buffer);
  view.setUint32(4, file.length - 8, true);
  const [pcmStereo, frameAndSampleSize] = [0x0002_0001, 0x0010_0004];
  const format = [16, pcmStereo, SAMPLE_RATE, 4 * SAMPLE_RATE, frameAndSampleSize];
  format.forEach((word, index) => view.setUint32(16 + 4 * index, word, true));
  view.setUint32(40, samples.byteLength, true);
  new Int16Array(file.buffer, 44).set(samples);
  return file;
}
