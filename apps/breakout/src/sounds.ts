import { Sound, SoundBuffer } from '@sfml-ts/audio';
import type { Happening } from './game.js';

const SAMPLE_RATE = 44_100;

/** Plucked notes, one after another. */
function jingle(secondsPerNote: number, ...frequencies: number[]): Sound {
  const noteLength = Math.round(secondsPerNote * SAMPLE_RATE);
  const samples = new Int16Array(noteLength * frequencies.length).map((_, index) => {
    const withinNote = index % noteLength;
    const phase = (2 * Math.PI * frequencies[Math.floor(index / noteLength)] * withinNote) / SAMPLE_RATE;
    const loudness = Math.min(withinNote / 100, 1) * (1 - withinNote / noteLength) ** 2;
    return 7000 * loudness * (Math.sin(phase) + Math.sin(3 * phase) / 4);
  });
  return new Sound(SoundBuffer.fromSamples(samples, 1, SAMPLE_RATE));
}

/** The game's sounds, made on the spot. */
export class Sounds {
  private readonly sounds: Record<Happening, Sound> = {
    wall: jingle(0.06, 294),
    paddle: jingle(0.12, 220),
    dent: jingle(0.07, 1175),
    break: jingle(0.16, 523),
    miss: jingle(0.16, 220, 175, 131),
    cleared: jingle(0.11, 523, 659, 784, 1047),
  };

  /** `pan` runs from -1, the left, to 1. */
  play(happening: Happening, pan: number, pitch: number): void {
    const sound = this.sounds[happening];
    sound.setPan(pan);
    sound.setPitch(pitch);
    sound.play();
  }
}
