// Small programs whose ends the tests watch. The first argument chooses one.
import { createRequire } from 'node:module';
import { milliseconds, sleep } from '@sfml-ts/system';
import {
  Music,
  OutputSoundFile,
  PlaybackDevice,
  Sound,
  SoundBuffer,
  SoundBufferRecorder,
} from '../../index.js';
import { tone } from '../../testing/signals.fixture.js';

const [name, file] = process.argv.slice(2);
const beep = () => new Sound(SoundBuffer.fromSamples(tone(1000, 22050), 1, 44100));

async function startEverything() {
  const music = await Music.fromFile(file);
  music.setLoop(true);
  music.play();
  const recorder = new SoundBufferRecorder();
  console.log(await recorder.start());
  while (music.getPlayingOffset().asSeconds() < 0.1) await sleep(milliseconds(10));
  return recorder;
}

async function withoutSound() {
  const sounds = [beep(), beep()];
  for (const sound of sounds) sound.play();
  while (sounds[0].getStatus() === Sound.Status.Playing) await sleep(milliseconds(10));
  console.log(
    PlaybackDevice.getDevice(),
    await PlaybackDevice.getAvailableDevices(),
    SoundBufferRecorder.isAvailable(),
  );
  PlaybackDevice.setDeviceToOffline();
  (await Music.fromFile(file)).play();
  console.log((await PlaybackDevice.render(milliseconds(100))).getSamples().some(Boolean));
}

const programs = {
  play: () => beep().play(),
  record: async () => (await startEverything()).stop(),
  async throw() {
    await startEverything();
    throw new Error('the game broke');
  },
  async exit() {
    await startEverything();
    process.exit(7);
  },
  async interrupt() {
    await startEverything();
    process.kill(process.pid, 'SIGINT');
  },
  noDevice: withoutSound,
  noSdl() {
    const koffi = createRequire(import.meta.url)('koffi');
    const { load } = koffi;
    koffi.load = () => load('libabsent.so');
    return withoutSound();
  },
  forgetToClose: async () => (await OutputSoundFile.fromFile(file, 8000, 1)).write(tone(440, 100)),
};

await programs[name]();
