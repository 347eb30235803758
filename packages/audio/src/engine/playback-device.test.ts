import { milliseconds, seconds } from '@sfml-ts/system';
import { expect, test } from 'vitest';
import { Music, PlaybackDevice, Sound } from '../index.js';
import { counting, range } from '../testing/signals.fixture.js';
import {
  captureErrors,
  owned,
  render,
  soundOf,
  useOfflineDevice,
  wavOf,
} from '../testing/support.fixture.js';

useOfflineDevice();

test('a render is stereo at the chosen rate, and reports its progress', async () => {
  PlaybackDevice.setDeviceToOffline({ sampleRate: 8000 });
  let progress: unknown;
  const mix = await PlaybackDevice.render(seconds(2), { onProgress: (...last) => (progress = last) });
  expect([mix.getChannelCount(), mix.getSampleRate(), mix.getDuration(), progress]).toEqual([
    2,
    8000,
    seconds(2),
    [16000, 16000],
  ]);
  expect([
    PlaybackDevice.getDeviceSampleRate(),
    PlaybackDevice.getDevice(),
    PlaybackDevice.isDefaultDevice(),
    PlaybackDevice.isBlocked(),
  ]).toEqual([8000, undefined, false, false]);
});

test('renders that overlap take turns', async () => {
  owned(await Music.fromMemory(wavOf(counting(900)))).play();
  const [first, second] = await Promise.all([render(600), render(300)]);
  expect([...first.left, ...second.left]).toEqual(range(1, 900));
});

test('rendering needs the offline device and a sane length', async () => {
  await expect(PlaybackDevice.render(seconds(1e6))).rejects.toMatchObject({ code: 'TOO_LARGE' });
  expect(() => PlaybackDevice.setDeviceToOffline({ sampleRate: 0 })).toThrow(/sample rate/);
  PlaybackDevice.setDeviceToNull();
  await expect(PlaybackDevice.render(seconds(1))).rejects.toThrow(/setDeviceToOffline/);
});

test('sources keep their place and status when the device changes', async () => {
  const [sound, music] = [soundOf(counting(90), 2), owned(await Music.fromMemory(wavOf(counting(90))))];
  sound.play();
  music.play();
  await render(10);
  music.pause();
  PlaybackDevice.setDeviceToOffline();
  expect((await render(2)).left).toEqual([11, 12]);
  music.play();
  expect((await render(1)).left).toEqual([13 + 11]);
});

test('on the null device, sounds and music take their time, with no warning', async () => {
  const errors = captureErrors();
  expect(PlaybackDevice.setDeviceToNull()).toBe(true);
  for (const source of [soundOf(counting(4410), 2), owned(await Music.fromMemory(wavOf(counting(4410))))]) {
    const start = performance.now();
    source.play();
    await expect.poll(() => source.getStatus(), { timeout: 30_000, interval: 5 }).toBe(Sound.Status.Stopped);
    expect(performance.now() - start).toBeGreaterThan(85);
  }
  expect(errors).toEqual([]);
});

test('the latency can be set, within limits', () => {
  expect(PlaybackDevice.getLatency().asMilliseconds()).toBeLessThan(50);
  PlaybackDevice.setLatency(milliseconds(120));
  expect(PlaybackDevice.getLatency()).toEqual(milliseconds(120));
  PlaybackDevice.setLatency(seconds(0));
  expect(PlaybackDevice.getLatency()).toEqual(milliseconds(5));
});
