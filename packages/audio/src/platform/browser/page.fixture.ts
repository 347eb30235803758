// The page that the tests drive. It starts a tone as it loads, before any gesture.
import { err } from '@sfml-ts/system';
import * as audio from '../../index.js';
import { tone } from '../../testing/signals.fixture.js';

const contexts: AudioContext[] = [];
globalThis.AudioContext = class extends AudioContext {
  constructor(options?: AudioContextOptions) {
    super(options);
    contexts.push(this);
  }
};

const errors: string[] = [];
const notifications: string[] = [];
err.redirect((message) => errors.push(message));
audio.PlaybackDevice.setNotificationCallback((kind) =>
  notifications.push(audio.PlaybackDevice.Notification[kind]),
);

const bufferOf = (frequency: number, length = 4410) =>
  audio.SoundBuffer.fromSamples(tone(frequency, length), 1, 44100);
const sound = new audio.Sound(bufferOf(1000));
sound.setPan(-1);
sound.setLoop(true);
sound.play();

const shots = [0, 1, 2].map(() => new audio.Sound(bufferOf(5000, 9)));
for (const shot of shots) shot.play();
addEventListener('pointerdown', () =>
  console.log(`shots ${shots.map((shot) => audio.Sound.Status[shot.getStatus()])}`),
);

class Recorder extends audio.SoundRecorder {
  samples: number[] = [];
  onProcessSamples(samples: Int16Array) {
    for (const sample of samples) this.samples.push(sample);
    return true;
  }
}

Object.assign(globalThis, { ...audio, Recorder, contexts, errors, notifications, sound, bufferOf });
// Evaluating a script from the test would count as a gesture, so the page speaks first.
setInterval(
  () => console.log(`blocked ${audio.PlaybackDevice.isBlocked()} at ${sound.getPlayingOffset().asSeconds()}`),
  100,
);
