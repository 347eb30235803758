import { seconds, Time } from '@sfml-ts/system';
import { expect, test } from 'vitest';
import { InputSoundFile, SoundChannel } from '../index.js';
import { counting } from '../testing/signals.fixture.js';
import { captureErrors, frames, SlowStream, urlOf, wavOf } from '../testing/support.fixture.js';

async function read(file: InputSoundFile, count: number): Promise<number[]> {
  const samples = new Int16Array(count);
  return [...samples.subarray(0, await file.read(samples))];
}

test('reads in pieces of any length, and tells where it is', async () => {
  const file = await InputSoundFile.fromMemory(wavOf(counting(4)));
  expect([file.getSampleCount(), file.getChannelCount(), file.getSampleRate(), file.getDuration()]).toEqual([
    8,
    2,
    44100,
    frames(4),
  ]);
  expect(file.getChannelMap()).toEqual([SoundChannel.FrontLeft, SoundChannel.FrontRight]);
  expect(await Promise.all([read(file, 3), read(file, 1)])).toEqual([[1, -1, 2], [-2]]);
  expect([file.getSampleOffset(), file.getTimeOffset()]).toEqual([4, frames(2)]);
  expect([await read(file, 9), await read(file, 9)]).toEqual([[3, -3, 4, -4], []]);
});

test('seeks are aligned to frames, and clamp', async () => {
  const file = await InputSoundFile.fromMemory(wavOf(counting(40)));
  for (const [target, offset] of [
    [7, 6],
    [frames(11), 22],
    [999, 80],
    [seconds(9), 80],
    [-5, 0],
  ] as const) {
    await file.seek(target);
    expect(file.getSampleOffset()).toBe(offset);
    expect(await read(file, 1)).toEqual(offset < 80 ? [offset / 2 + 1] : []);
  }
});

test('opens again, keeps its file on failure, and is empty once closed', async () => {
  const errors = captureErrors();
  const file = new InputSoundFile();
  expect([await file.openFromFile(urlOf('blip.flac')), file.getSampleCount()]).toEqual([true, 600]);
  expect([await file.openFromStream(new SlowStream(wavOf(counting(2)))), file.getSampleCount()]).toEqual([
    true,
    4,
  ]);
  expect([await file.openFromMemory(new Uint8Array(50)), await read(file, 1)]).toEqual([false, [1]]);
  expect(errors).toEqual([expect.stringContaining('Failed to open sound file from memory')]);
  file.close();
  expect([file.getSampleCount(), file.getDuration(), await read(file, 4)]).toEqual([0, Time.Zero, []]);
  file[Symbol.dispose]();
  expect(() => file.getSampleCount()).toThrow(/disposed/);
});

test('a read that failed can be tried again', async () => {
  const stream = new SlowStream(wavOf(counting(30000)));
  const file = await InputSoundFile.fromStream(stream);
  await file.seek(50000);
  stream.isBroken = true;
  await expect(read(file, 1)).rejects.toMatchObject({ code: 'IO' });
  stream.isBroken = false;
  expect(await read(file, 1)).toEqual([25001]);
});

test('opening a stream that never answers can be aborted', async () => {
  const controller = new AbortController();
  const stream = Object.assign(new SlowStream(new Uint8Array(9)), {
    read: () => new Promise(() => controller.abort()),
  });
  await expect(InputSoundFile.fromStream(stream, { signal: controller.signal })).rejects.toMatchObject({
    code: 'ABORTED',
  });
});
