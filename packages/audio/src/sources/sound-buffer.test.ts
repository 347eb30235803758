import { milliseconds, Time } from '@sfml-ts/system';
import { expect, test } from 'vitest';
import { SoundBuffer, SoundChannel } from '../index.js';
import { counting } from '../testing/signals.fixture.js';
import { bytesOf, captureErrors, SlowStream, urlOf, wavOf } from '../testing/support.fixture.js';

const describeBuffer = (buffer: SoundBuffer) => [
  buffer.getSampleCount(),
  buffer.getChannelCount(),
  buffer.getSampleRate(),
  buffer.getDuration(),
  buffer.getChannelMap(),
];

test('starts empty, and copies the samples that it is given', () => {
  const buffer = new SoundBuffer();
  expect(describeBuffer(buffer)).toEqual([0, 0, 0, Time.Zero, []]);
  const samples = counting(80);
  expect(buffer.loadFromSamples(samples, 2, 8000)).toBe(true);
  const copy = buffer.clone();
  samples.fill(0);
  expect(describeBuffer(buffer)).toEqual([
    160,
    2,
    8000,
    milliseconds(10),
    [SoundChannel.FrontLeft, SoundChannel.FrontRight],
  ]);
  expect(buffer.getSamples()).toEqual(counting(80));
  buffer.getSamples().fill(0);
  expect(copy.getSamples()).toEqual(counting(80));
});

test('loads from a file, memory and a stream', async () => {
  const buffer = new SoundBuffer();
  expect([await buffer.loadFromFile(urlOf('blip.wav')), buffer.getSampleCount()]).toEqual([true, 600]);
  expect([await buffer.loadFromMemory(wavOf(counting(4)).buffer), buffer.getSamples()]).toEqual([
    true,
    counting(4),
  ]);
  expect([await buffer.loadFromStream(new SlowStream(wavOf(counting(5)))), buffer.getSamples()]).toEqual([
    true,
    counting(5),
  ]);
  expect((await SoundBuffer.fromStream(new SlowStream(wavOf(counting(6))))).getSamples()).toEqual(
    counting(6),
  );
});

test('a failed load reports its cause and changes nothing', async () => {
  const errors = captureErrors();
  const buffer = SoundBuffer.fromSamples(counting(4), 2, 44100);
  const results = [
    await buffer.loadFromFile(urlOf('absent.ogg')),
    await buffer.loadFromMemory(new Uint8Array(0)),
    buffer.loadFromSamples(new Int16Array(3), 2, 44100),
    buffer.loadFromSamples(new Float32Array(2), 1, 44100),
    buffer.loadFromSamples(new Int16Array(2), 44100, 2),
    buffer.loadFromSamples(new Int16Array(2), 1, 0),
    buffer.loadFromSamples(new Int16Array(2), 2, 44100, [SoundChannel.Mono]),
  ];
  expect(new Set(results)).toEqual(new Set([false]));
  const causes = [
    'absent.ogg',
    'empty',
    'whole number of frames',
    'Int16Array',
    'channel count',
    'sample rate',
    'channel map',
  ];
  expect(errors).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  expect(buffer.getSamples()).toEqual(counting(4));
});

test('a load reports progress and can be aborted', async () => {
  const bytes = await bytesOf('default.flac');
  let last: unknown;
  await SoundBuffer.fromFile(urlOf('default.flac'), { onProgress: (...progress) => (last = progress) });
  expect(last).toEqual([bytes.length, bytes.length]);
  await expect(SoundBuffer.fromMemory(bytes, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: 'ABORTED',
  });
});

test('use after dispose throws', async () => {
  const buffer = SoundBuffer.fromSamples(counting(4), 2, 44100);
  buffer[Symbol.dispose]();
  buffer.dispose();
  expect(() => buffer.getSamples()).toThrow(/SoundBuffer was disposed/);
  await expect(buffer.loadFromMemory(wavOf(counting(4)))).rejects.toMatchObject({ code: 'DISPOSED' });
});
