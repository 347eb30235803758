import { milliseconds, seconds, sleep, Time } from '@sfml-ts/system';
import { describe, expect, test } from 'vitest';
import { PlaybackDevice, SoundChannel, SoundStream } from '../index.js';
import { counting, range, silence, tone, worstDifference } from '../testing/signals.fixture.js';
import {
  captureErrors,
  frames,
  owned,
  render,
  soundOf,
  useOfflineDevice,
} from '../testing/support.fixture.js';

useOfflineDevice();

/** Written as a user would: with the field names that come to mind, and one array for every chunk. */
class ArrayStream extends SoundStream {
  offset = 0;
  status = 'mine';
  private readonly chunk = new Int16Array(74);

  constructor(
    readonly samples: Int16Array,
    readonly channelCount = 2,
    readonly sampleRate = 44100,
  ) {
    super();
    this.initialize(channelCount, sampleRate);
    owned(this);
  }

  onGetData(data: SoundStream.Chunk): boolean | Promise<boolean> {
    const part = this.samples.subarray(this.offset, this.offset + this.chunk.length);
    this.chunk.set(part);
    this.offset += part.length;
    data.samples = this.chunk.subarray(0, part.length);
    return this.offset < this.samples.length;
  }

  onSeek(timeOffset: Time): void | Promise<void> {
    this.offset = Math.round(timeOffset.asSeconds() * this.sampleRate) * this.channelCount;
  }
}

/** Its hooks wait, and fail the stream if they ever overlap. */
class AsyncStream extends ArrayStream {
  private isBusy = false;

  private async later<T>(work: () => T) {
    if (this.isBusy) throw new Error('hooks overlap');
    this.isBusy = true;
    await sleep(Time.Zero);
    this.isBusy = false;
    return work();
  }

  override onGetData(data: SoundStream.Chunk) {
    return this.later(() => super.onGetData(data));
  }

  override onSeek(timeOffset: Time) {
    return this.later(() => super.onSeek(timeOffset));
  }
}

describe.each([ArrayStream, AsyncStream])('%o', (Stream) => {
  test('plays every chunk, the last too, and can then be played again', async () => {
    const stream = new Stream(counting(500));
    for (let round = 0; round < 2; round++) {
      stream.play();
      expect(stream.getStatus()).toBe(SoundStream.Status.Playing);
      expect((await render(510)).left).toEqual([...range(1, 500), ...silence(10)]);
      expect(stream.getStatus()).toBe(SoundStream.Status.Stopped);
    }
  });

  test('seeks while stopped, playing and paused, and tells what is heard', async () => {
    const stream = new Stream(counting(900));
    stream.setPlayingOffset(frames(100));
    stream.play();
    expect((await render(5)).left).toEqual(range(101, 105));
    expect(stream.getPlayingOffset()).toEqual(frames(105));
    stream.setPlayingOffset(frames(700));
    stream.setPlayingOffset(frames(20));
    expect((await render(5)).left).toEqual(range(21, 25));
    stream.pause();
    stream.setPlayingOffset(frames(300));
    expect((await render(5)).left).toEqual(silence(5));
    stream.play();
    expect((await render(5)).left).toEqual(range(301, 305));
  });

  test('loops with no gap, and heeds setLoop although it has read ahead', async () => {
    const stream = new Stream(counting(100));
    stream.play();
    await render(90);
    stream.setLoop(true);
    expect((await render(130)).left).toEqual([...range(91, 100), ...range(1, 100), ...range(1, 20)]);
    expect(stream.getPlayingOffset()).toEqual(frames(20));
    stream.setLoop(false);
    expect((await render(200)).left).toEqual([...range(21, 100), ...silence(120)]);
  });
});

test('resampled, a stream gives the frames that a sound does', async () => {
  const samples = tone(700, 30000, 32000);
  const results = [];
  for (const source of [soundOf(samples, 1, 32000), new ArrayStream(samples, 1, 32000)]) {
    source.setPitch(2.7);
    source.setLoop(true);
    source.play();
    results.push((await render(50000)).samples);
    source.stop();
  }
  expect(worstDifference(results[0], results[1])).toBe(0);
});

test('onLoop chooses where to go on, or not to', async () => {
  class TwiceMore extends ArrayStream {
    laps = 0;
    override onLoop() {
      return this.laps++ < 2 ? (this.offset = 6) : SoundStream.NoLoop;
    }
  }
  const stream = new TwiceMore(counting(5));
  stream.setLoop(true);
  stream.play();
  expect((await render(6)).left).toEqual([1, 2, 3, 4, 5, 4]);
  expect(stream.getPlayingOffset()).toEqual(frames(4));
  expect((await render(5)).left).toEqual([5, 4, 5, 0, 0]);
});

test('an empty stream that loops comes to an end', async () => {
  const stream = new ArrayStream(new Int16Array(0));
  stream.setLoop(true);
  stream.play();
  await render(10);
  expect(stream.getStatus()).toBe(SoundStream.Status.Stopped);
});

test('a live stream with nothing to give yet is silent, and goes on', async () => {
  const stream = new ArrayStream(new Int16Array(0));
  const packets: Int16Array[] = [];
  stream.onGetData = (data) => ((data.samples = packets.shift() ?? data.samples), true);
  stream.play();
  expect((await render(600)).left).toEqual(silence(600));
  packets.push(counting(3));
  expect((await render(600)).left.filter(Boolean)).toEqual([1, 2, 3]);
  expect(stream.getStatus()).toBe(SoundStream.Status.Playing);
});

test.each([undefined, 100])(
  'reads as far ahead as its buffer duration (%s ms), at its pitch',
  async (duration) => {
    const stream = new ArrayStream(new Int16Array(44100 * 9), 1);
    if (duration) stream.setBufferDuration(milliseconds(duration));
    expect(stream.getBufferDuration()).toEqual(milliseconds(duration ?? 1000));
    stream.setPitch(2);
    stream.play();
    await sleep(Time.Zero);
    expect(stream.offset / 44100).toBeCloseTo((2 * (duration ?? 1000)) / 1000, 2);
  },
);

test.each([
  ['the tape broke', () => Promise.reject(new Error('the tape broke'))],
  ['must be an Int16Array', (data) => ((data.samples = new Float32Array(2)), true)],
  ['whole number of frames', (data) => ((data.samples = new Int16Array(3)), true)],
  ['true or false', () => undefined],
])('a hook that fails stops the stream: %s', async (cause, onGetData) => {
  const errors = captureErrors();
  const stream = Object.assign(new ArrayStream(counting(5)), { onGetData });
  stream.play();
  await render(5);
  expect([stream.getStatus(), errors]).toEqual([
    SoundStream.Status.Stopped,
    [expect.stringContaining(cause)],
  ]);
});

test('a hook may stop its own stream', async () => {
  const stream = new ArrayStream(counting(500));
  stream.onGetData = (data) => (stream.stop(), (data.samples = counting(9)), true);
  stream.play();
  expect((await render(5)).left).toEqual(silence(5));
  expect(stream.getStatus()).toBe(SoundStream.Status.Stopped);
});

test('a render that waits for a stream can be aborted', async () => {
  const stream = new ArrayStream(counting(5));
  const controller = new AbortController();
  stream.onGetData = () => new Promise(() => setTimeout(() => controller.abort()));
  stream.play();
  await expect(PlaybackDevice.render(seconds(1), { signal: controller.signal })).rejects.toMatchObject({
    code: 'ABORTED',
  });
});

test('tells its format, and refuses to play without one', () => {
  const errors = captureErrors();
  const stream = new ArrayStream(counting(5), 1, 8000);
  expect([stream.getChannelCount(), stream.getSampleRate(), stream.getChannelMap()]).toEqual([
    1,
    8000,
    [SoundChannel.Mono],
  ]);
  expect(() => new ArrayStream(counting(5), 0)).toThrow(/channel count/);
  new (class extends SoundStream {
    onGetData = () => true;
    onSeek() {}
  })().play();
  expect(errors).toEqual([expect.stringContaining('has not been opened or initialized')]);
});
