import { expect, test } from 'vitest';
import { Music, PlaybackDevice, Sound } from '../index.js';
import { counting, range, silence, tone, worstDifference } from '../testing/signals.fixture.js';
import {
  captureErrors,
  frames,
  owned,
  render,
  soundOf,
  useOfflineDevice,
  wavOf,
} from '../testing/support.fixture.js';

useOfflineDevice();

const times = (factor: number) => (input: Float32Array, output: Float32Array) =>
  output.set(input.map((sample) => sample * factor));

test('an effect can be set, changed and removed while a sound or music plays', async () => {
  for (const source of [soundOf(counting(9), 2), owned(await Music.fromMemory(wavOf(counting(9))))]) {
    source.play();
    await render(2);
    source.setEffectProcessor(times(10));
    expect((await render(2)).left).toEqual([30, 40]);
    source.setEffectProcessor(times(-1));
    expect((await render(2)).left).toEqual([-5, -6]);
    source.setEffectProcessor(undefined);
    expect((await render(4)).left).toEqual([7, 8, 9, 0]);
  }
});

test("an effect works at the device's rate, and volume still applies after it", async () => {
  PlaybackDevice.setDeviceToOffline({ sampleRate: 48000 });
  const sound = soundOf(tone(500, 4000, 8000), 1, 8000);
  const seen: number[] = [];
  sound.setEffectProcessor((input, output, channelCount) => {
    expect(channelCount).toBe(1);
    seen.push(...input);
    output.set(input);
  });
  sound.setPan(-1);
  sound.setVolume(50);
  sound.play();
  const { left } = await render(12000);
  expect(sound.getPlayingOffset()).toEqual(frames(2000, 8000));
  expect(seen.length).toBe(24000);
  expect(worstDifference(left.slice(200), tone(500, 12000, 48000, 8000).subarray(200))).toBeLessThanOrEqual(
    8,
  );
});

test('an echo sounds after its source has ended, and then the sound stops', async () => {
  const sound = soundOf(counting(3), 2);
  const line = silence(2 * 5000);
  sound.setEffectProcessor((input, output, channelCount) => {
    for (let index = 0; index < output.length; index++) {
      line.push(input[index] ?? 0);
      output[index] = (input[index] ?? 0) + line.shift()!;
    }
    return { inputFrameCount: input.length / channelCount, outputFrameCount: output.length / channelCount };
  });
  sound.play();
  expect((await render(7000)).left).toEqual([1, 2, 3, ...silence(4997), 1, 2, 3, ...silence(1997)]);
  expect(sound.getStatus()).toBe(Sound.Status.Stopped);
});

test('an effect may read less than it is offered, and loops pass through it', async () => {
  const sound = soundOf(counting(50), 2);
  sound.setEffectProcessor((input, output) => {
    const count = Math.min(input.length / 2, 7);
    output.set(input.subarray(0, 2 * count));
    return { inputFrameCount: count, outputFrameCount: count };
  });
  sound.setLoop(true);
  sound.play();
  expect((await render(110)).left).toEqual([...range(1, 50), ...range(1, 50), ...range(1, 10)]);
  expect(sound.getPlayingOffset()).toEqual(frames(10));
});

test.each([
  ['read 999 of', () => ({ inputFrameCount: 999, outputFrameCount: 0 })],
  ['reads none of its input', () => ({ inputFrameCount: 0, outputFrameCount: 0 })],
])('an effect that misbehaves stops its sound: %s', async (cause, processor) => {
  PlaybackDevice.setDeviceToOffline({ sampleRate: 1000 });
  const errors = captureErrors();
  const sound = soundOf(counting(500), 2, 1000);
  sound.setEffectProcessor(processor);
  sound.setLoop(true);
  sound.play();
  await render(2000);
  expect([sound.getStatus(), errors]).toEqual([Sound.Status.Stopped, [expect.stringContaining(cause)]]);
});
