import { milliseconds } from '@sfml-ts/system';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { Music, PlaybackDevice, Sound } from '../../index.js';
import { startPulse, until, type Pulse } from '../../testing/pulse.fixture.js';
import { tone } from '../../testing/signals.fixture.js';
import { captureErrors, owned, soundOf, wavOf } from '../../testing/support.fixture.js';

let pulse: Pulse;
beforeAll(async () => void Object.assign(process.env, (pulse = await startPulse()).variables));
afterAll(() => {
  PlaybackDevice.setDeviceToNull();
  pulse.stop();
});

/** Loops 1000 Hz on the left. */
function playTone(): Sound {
  const sound = soundOf(tone(1000, 4410));
  sound.setPan(-1);
  sound.setLoop(true);
  sound.play();
  return sound;
}

function collectNotifications(): string[] {
  const names: string[] = [];
  PlaybackDevice.setNotificationCallback((notification) =>
    names.push(PlaybackDevice.Notification[notification]),
  );
  onTestFinished(() => PlaybackDevice.setNotificationCallback(undefined));
  return names;
}

test('a tone reaches the default sink, on its side, and follows a change of pitch', async () => {
  const errors = captureErrors();
  const speakers = await pulse.listenTo('Speakers');
  const sound = playTone();
  await until(() => speakers.secondsOf(1000, 16000, 0) > 0.1);
  expect(speakers.secondsOf(1000, 16000, 1)).toBe(0);
  sound.setPitch(2);
  await until(() => speakers.secondsOf(2000, 16000) > 0.1);
  expect([
    PlaybackDevice.getDevice(),
    PlaybackDevice.isDefaultDevice(),
    PlaybackDevice.getDeviceSampleRate(),
  ]).toEqual(['Speakers', true, 48000]);
  expect(errors).toEqual([]);
});

test('a sound and music play on while this thread is blocked', async () => {
  const speakers = await pulse.listenTo('Speakers');
  const music = owned(await Music.fromMemory(wavOf(tone(3000, 44100), 1)));
  music.setPan(1);
  music.setLoop(true);
  music.play();
  await until(() => music.getPlayingOffset().asSeconds() > 0.05);

  // From here to the end, the event loop gets no turn.
  speakers.clear();
  playTone();
  const deadline = Date.now() + 30_000;
  const heard = () => Math.min(speakers.secondsOf(1000, 16000, 0), speakers.secondsOf(3000, 16000, 1));
  while (heard() < 0.5 && Date.now() < deadline)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  expect(heard()).toBeGreaterThanOrEqual(0.5);
});

test('a loop that never waits still sees a sound end', () => {
  const sound = soundOf(tone(1000, 2000));
  sound.play();
  for (
    const deadline = Date.now() + 30_000;
    sound.getStatus() === Sound.Status.Playing && Date.now() < deadline;
  );
  expect(sound.getStatus()).toBe(Sound.Status.Stopped);
});

test('devices are listed and chosen, and a wrong name changes nothing', async () => {
  const errors = captureErrors();
  const headphones = await pulse.listenTo('Headphones');
  expect((await PlaybackDevice.getAvailableDevices()).sort()).toEqual(['Headphones', 'Room', 'Speakers']);
  expect(await PlaybackDevice.getDefaultDevice()).toBe('Speakers');
  playTone();
  const notifications = collectNotifications();
  expect(await PlaybackDevice.setDevice('Headphones')).toBe(true);
  await until(() => headphones.secondsOf(1000, 16000) > 0.1);
  expect(notifications).toEqual(['DeviceStopped', 'DeviceStarted']);

  expect(await PlaybackDevice.setDevice('Gramophone')).toBe(false);
  expect(errors).toEqual([expect.stringMatching(/"Gramophone": there is no such device/)]);
  PlaybackDevice.setLatency(milliseconds(80));
  expect([PlaybackDevice.getDevice(), PlaybackDevice.isDefaultDevice()]).toEqual(['Headphones', false]);
  headphones.clear();
  await until(() => headphones.secondsOf(1000, 16000) > 0.3);

  PlaybackDevice.setDeviceToNull();
  const speakers = await pulse.listenTo('Speakers');
  expect(await PlaybackDevice.setDeviceToDefault()).toBe(true);
  await until(() => speakers.secondsOf(1000, 16000) > 0.1);
});

test('sound follows the default device', async () => {
  const headphones = await pulse.listenTo('Headphones');
  const notifications = collectNotifications();
  playTone();
  pulse.control('set-default-sink', 'Headphones');
  onTestFinished(() => void pulse.control('set-default-sink', 'Speakers'));
  await until(() => headphones.secondsOf(1000, 16000) > 0.1 && notifications.includes('DeviceRerouted'));
  expect(PlaybackDevice.getDevice()).toBe('Headphones');
});

test('when the chosen device is unplugged, sound moves to the default one', async () => {
  const unplug = pulse.plugIn('Dongle');
  await until(async () => (await PlaybackDevice.getAvailableDevices()).includes('Dongle'));
  expect(await PlaybackDevice.setDevice('Dongle')).toBe(true);
  const speakers = await pulse.listenTo('Speakers');
  const sound = playTone();
  const notifications = collectNotifications();
  unplug();
  await until(() => speakers.secondsOf(1000, 16000) > 0.1 && notifications.includes('DeviceRerouted'));
  expect([PlaybackDevice.getDevice(), sound.getStatus()]).toEqual(['Speakers', Sound.Status.Playing]);
});

test('when the sound server dies, sounds still come to their end', async () => {
  const sound = playTone();
  pulse.stop();
  await until(() => PlaybackDevice.getDevice() === undefined);
  sound.setLoop(false);
  await until(() => sound.getStatus() === Sound.Status.Stopped);
});
