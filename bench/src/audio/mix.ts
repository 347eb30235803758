// Mixes looping voices, an octave either side of their own pitch. Arguments: voices, seconds.
import { PlaybackDevice, Sound, SoundBuffer } from '@sfml-ts/audio';
import { seconds } from '@sfml-ts/system';
import { measure } from './measure.js';

const [voiceCount, duration] = process.argv.slice(2).map(Number);
const sourceRate = 44100;

PlaybackDevice.setDeviceToOffline({ sampleRate: 48000 });
const buffers = Array.from({ length: 16 }, (_, index) => {
  const turn = (2 * Math.PI * (200 + 53 * index)) / sourceRate;
  const samples = Int16Array.from({ length: sourceRate }, (_, frame) =>
    Math.round(16000 * Math.sin(turn * frame)),
  );
  return SoundBuffer.fromSamples(samples, 1, sourceRate);
});
for (let index = 0; index < voiceCount; index++) {
  const sound = new Sound(buffers[index % buffers.length]);
  sound.setLoop(true);
  sound.setPitch(0.5 * 4 ** ((index + 0.5) / voiceCount));
  sound.setVolume(2);
  sound.play();
}

// The first stretch is not timed, on either side.
await PlaybackDevice.render(seconds(duration));
await measure(duration, async () => (await PlaybackDevice.render(seconds(duration))).getSamples());
