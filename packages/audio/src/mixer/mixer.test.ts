import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Listener, PlaybackDevice, Sound, SoundBuffer, SoundChannel } from '../index.js';
import { amplitudeAt, counting, range, silence, tone, worstDifference } from '../testing/signals.fixture.js';
import { owned, render, soundOf, useOfflineDevice } from '../testing/support.fixture.js';

useOfflineDevice();

const decibels = (ratio: number) => 20 * Math.log10(ratio);
const peak = (signal: number[]) => Math.max(...signal.map(Math.abs));

/** A mono sound that is all on the left, at a gain of 1. */
function leftSound(samples: Int16Array, sampleRate = 44100): Sound {
  const sound = soundOf(samples, 1, sampleRate);
  sound.setPan(-1);
  return sound;
}

test('stereo at the rate of the device comes out unchanged', async () => {
  const samples = Int16Array.from([
    -32768,
    32767,
    ...fc.sample(fc.integer({ min: -32768, max: 32767 }), 2000),
  ]);
  soundOf(samples, 2).play();
  expect([...(await render(1100)).samples]).toEqual([...samples, ...silence(198)]);
});

test('any pitch, between any rates, gives the sine that arithmetic does', async () => {
  const rate = fc.constantFrom(8000, 22050, 44100, 48000, 96000);
  const pitches = fc.noBias(fc.integer({ min: 25, max: 400 })).map((percent) => percent / 100);
  const property = fc.asyncProperty(rate, rate, pitches, async (sourceRate, sampleRate, pitch) => {
    PlaybackDevice.setDeviceToOffline({ sampleRate });
    // A whole number of cycles, so the seams of the loop are under test too.
    const sound = leftSound(tone(sourceRate / 50, 200, sourceRate), sourceRate);
    fc.pre((pitch * sourceRate) / 50 < sampleRate / 4);
    sound.setPitch(pitch);
    sound.setLoop(true);
    sound.play();
    const { left } = await render(2500);
    sound.stop();
    const expected = tone((pitch * sourceRate) / 50, 2500, sampleRate);
    // 16 is 60 dB below the tone. The start, where the tone sets in, is not band-limited.
    expect(worstDifference(left.slice(700), expected.subarray(700))).toBeLessThanOrEqual(16);
  });
  await fc.assert(property, { numRuns: 40 });
});

test('pitch scales the length', async () => {
  const sound = leftSound(new Int16Array(1000).fill(9000));
  sound.setPitch(0.8);
  sound.play();
  const { left } = await render(1400);
  expect(left.findLastIndex((sample) => sample !== 0) + 1).toBe(1250);
  expect(new Set(left.slice(20, 1230))).toEqual(new Set([9000]));
});

test.each([
  [1.5, 19000],
  [2, 14000],
  [3.3, 9000],
  [16, 2000],
])('at pitch %d, %d Hz leaves the audible range without folding back', async (pitch, frequency) => {
  const sound = leftSound(tone(frequency, 44100));
  sound.setPitch(pitch);
  sound.play();
  expect(decibels(peak((await render(2500)).left.slice(100)) / 16000)).toBeLessThan(-60);
});

test('a low sample rate is raised with no images, and treble keeps its level', async () => {
  leftSound(tone(3000, 4000, 11025), 11025).play();
  leftSound(tone(15000, 16000, 48000, 8000), 48000).play();
  const { left } = await render(8192);
  expect(Math.abs(decibels(amplitudeAt(left, 3000) / 16000))).toBeLessThan(0.1);
  expect(Math.abs(decibels(amplitudeAt(left, 15000) / 8000))).toBeLessThan(0.5);
  for (const image of [8025, 14025, 19050])
    expect(decibels(amplitudeAt(left, image) / 16000)).toBeLessThan(-65);
});

test.each([
  ['volume', (sound: Sound) => sound.setVolume(0)],
  ['position', (sound: Sound) => sound.setPosition(1, 0, 0)],
  ['global volume', () => Listener.setGlobalVolume(0)],
])('a jump in %s is spread over 5 ms', async (_, change) => {
  const sound = soundOf(new Int16Array(2000).fill(22100));
  sound.setPosition(-1, 0, 0);
  sound.play();
  expect((await render(101)).left).toEqual(new Array(101).fill(22100));
  change(sound);
  const left = [...(await render(50)).left, ...(await render(250)).left];
  expect(
    worstDifference(
      left,
      range(1, 300).map((frame) => Math.max(0, 22100 - 100 * frame)),
    ),
  ).toBeLessThanOrEqual(1);
});

test('a change in the middle of a ramp goes on from what is heard', async () => {
  const sound = leftSound(new Int16Array(2000).fill(22100));
  sound.play();
  await render(10);
  sound.setVolume(0);
  const first = await render(100);
  sound.setVolume(100);
  const left = [...first.left, ...(await render(300)).left];
  expect(peak(left.slice(1).map((sample, index) => sample - left[index]))).toBeLessThanOrEqual(101);
  expect(left.at(-1)).toBe(22100);
});

test('a thousand voices are summed, and the sum is clipped', async () => {
  const buffer = SoundBuffer.fromSamples(Int16Array.of(3, -5, 40, -40), 2, 44100);
  for (let voice = 0; voice < 1000; voice++) owned(new Sound(buffer)).play();
  expect([...(await render(3)).samples]).toEqual([3000, -5000, 32767, -32768, 0, 0]);
});

test('a loop shorter than a block has no gap', async () => {
  const sound = soundOf(counting(3), 2);
  sound.setLoop(true);
  sound.play();
  expect((await render(700)).left).toEqual(range(0, 699).map((frame) => (frame % 3) + 1));
});

test('7.1 is mixed down by ITU-R BS.775, and a channel map is obeyed', async () => {
  const oneAtATime = Int16Array.from({ length: 64 }, (_, index) => (index % 9 === 0 ? 10000 : 0));
  soundOf(oneAtATime, 8).play();
  const { left, right } = await render(8);
  expect(left).toEqual([10000, 0, 7071, 0, 7071, 0, 7071, 0]);
  expect(right).toEqual([0, 10000, 7071, 0, 0, 7071, 0, 7071]);

  const swapped = [SoundChannel.FrontRight, SoundChannel.FrontLeft];
  owned(new Sound(SoundBuffer.fromSamples(Int16Array.of(1, 2), 2, 44100, swapped))).play();
  expect([...(await render(1)).samples]).toEqual([2, 1]);
});
