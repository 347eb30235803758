import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileCpp } from '@sfml-ts/testing';
import fc from 'fast-check';
import { expect, inject, test } from 'vitest';
import { OutputSoundFile, SoundBuffer, SoundChannel } from '../index.js';
import { amplitudeAt, channelOf, counting, tone, worstDifference } from '../testing/signals.fixture.js';
import { captureErrors } from '../testing/support.fixture.js';

const file = (name: string) => path.join(inject('soundFolder'), name);
const run = (tool: string, ...parameters: string[]) =>
  execFileSync(tool, parameters, { maxBuffer: 1 << 26, stdio: 'pipe' });
const toSamples = (bytes: Buffer) => new Int16Array(Uint8Array.from(bytes).buffer);
const bySox = (name: string) => toSamples(run('sox', file(name), '-t', 'raw', '-'));
const byFlac = (name: string) =>
  toSamples(run('flac', '-sdc', '--force-raw-format', '--endian=little', '--sign=signed', file(name)));

async function bySfml(name: string): Promise<Int16Array> {
  run(await compileCpp(new URL('../testing/decode.cpp', import.meta.url)), file(name));
  return toSamples(readFileSync(file(`${name}.sfml`)));
}

test.each(['stereo.wav', 'mono.wav', 'six.wav'])(
  'sox, flac and C++ SFML read back %s exactly',
  async (source) => {
    const buffer = await SoundBuffer.fromFile(file(source));
    expect([
      await buffer.saveToFile(file('out.WAV')),
      await buffer.saveToFile(pathToFileURL(file('out.flac'))),
    ]).toEqual([true, true]);
    for (const decoded of [
      bySox('out.WAV'),
      byFlac('out.flac'),
      await bySfml('out.WAV'),
      await bySfml('out.flac'),
    ]) {
      expect(worstDifference(decoded, bySox(source))).toBe(0);
    }
    for (const name of ['out.WAV', 'out.flac']) {
      expect(['-r', '-c', '-s'].map((flag) => `${run('soxi', flag, file(name))}`)).toEqual(
        ['-r', '-c', '-s'].map((flag) => `${run('soxi', flag, file(source))}`),
      );
    }
    expect(statSync(file('out.flac')).size).toBeLessThan(
      1.05 * run('flac', '-sc2', '--no-padding', file(source)).length,
    );
  },
);

test('flac reads back any samples, in pieces of any length', async () => {
  const kinds = fc.constantFrom<(index: number, seed: number) => number>(
    () => -7,
    (index) => (index % 2 ? 32767 : -32768),
    (index, seed) => Math.imul(index + seed, index * 0x9e3779b1) >> 16,
    (index, seed) => (index === seed ? 32767 : index % 3),
  );
  const sizes = [
    fc.integer({ min: 1, max: 8 }),
    fc.constantFrom(0, 1, 4, 5, 4096, 4097, 9000),
    fc.constantFrom(8000, 11025, 44100, 100_001),
  ] as const;
  const property = fc.asyncProperty(
    kinds,
    fc.nat(999),
    ...sizes,
    async (kind, seed, channelCount, frameCount, sampleRate) => {
      const samples = Int16Array.from({ length: channelCount * frameCount }, (_, index) => kind(index, seed));
      const output = await OutputSoundFile.fromFile(file('any.flac'), sampleRate, channelCount);
      output.write(samples.subarray(0, seed * channelCount));
      output.write(samples.subarray(seed * channelCount));
      expect(await output.close()).toBe(true);
      expect(worstDifference(byFlac('any.flac'), samples)).toBe(0);
      expect(worstDifference((await SoundBuffer.fromFile(file('any.flac'))).getSamples(), samples)).toBe(0);
    },
  );
  await fc.assert(property, { numRuns: 30 });
});

test('frame numbers of several bytes are written right', async () => {
  const samples = new Int16Array(4096 * 2100).fill(5);
  await SoundBuffer.fromSamples(samples, 1, 44100).saveToFile(file('numbers.flac'));
  expect(worstDifference(byFlac('numbers.flac'), samples)).toBe(0);
});

test.each([
  [1, 8000],
  [2, 44100],
])('oggdec and C++ SFML read Vorbis of %d channels at %d Hz', async (channelCount, sampleRate) => {
  const tones = [tone(440, 20_001, sampleRate), tone(1000, 20_001, sampleRate)];
  const samples = Int16Array.from(
    { length: 20_001 * channelCount },
    (_, index) => tones[index % channelCount][Math.floor(index / channelCount)],
  );
  expect(await SoundBuffer.fromSamples(samples, channelCount, sampleRate).saveToFile(file('out.ogg'))).toBe(
    true,
  );
  for (const decoded of [
    toSamples(run('oggdec', '-QR', '-o', '-', file('out.ogg'))),
    await bySfml('out.ogg'),
  ]) {
    expect(decoded.length).toBe(samples.length);
    for (let channel = 0; channel < channelCount; channel++) {
      expect(
        amplitudeAt(channelOf(decoded, channel, channelCount), [440, 1000][channel], sampleRate) / 16000,
      ).toBeCloseTo(1, 1);
    }
  }
});

test('an unusual channel map is stored in the order of the format, and named', async () => {
  const { FrontLeft, FrontRight, LowFrequencyEffects } = SoundChannel;
  const buffer = SoundBuffer.fromSamples(Int16Array.of(3, 2, 1), 3, 8000, [
    LowFrequencyEffects,
    FrontRight,
    FrontLeft,
  ]);
  await buffer.saveToFile(file('map.wav'));
  await buffer.saveToFile(file('map.flac'));
  run('flac', '-sf', '--channel-map=none', file('map.wav'), '-o', file('map-by-flac.flac'));
  run('flac', '-sdf', file('map.flac'), '-o', file('map-by-flac.wav'));
  expect(`${run('metaflac', '--show-tag=WAVEFORMATEXTENSIBLE_CHANNEL_MASK', file('map.flac'))}`).toMatch(
    /=0x0*B\n/,
  );
  for (const name of ['map.wav', 'map.flac', 'map-by-flac.wav', 'map-by-flac.flac']) {
    const loaded = await SoundBuffer.fromFile(file(name));
    expect([[...loaded.getSamples()], loaded.getChannelMap()], name).toEqual([
      [1, 2, 3],
      [FrontLeft, FrontRight, LowFrequencyEffects],
    ]);
  }
});

test('the old file stays until the new one is closed, and opening another closes it', async () => {
  writeFileSync(file('kept.wav'), 'old');
  const output = new OutputSoundFile();
  expect(await output.openFromFile(file('kept.wav'), 8000, 2)).toBe(true);
  output.write(counting(5));
  expect(() => output.write(new Int16Array(1))).toThrow(/kept\.wav.*whole number of frames/);
  expect(readFileSync(file('kept.wav'), 'utf8')).toBe('old');
  await output.openFromFile(file('next.wav'), 8000, 2);
  expect(bySox('kept.wav')).toEqual(counting(5));
  output[Symbol.dispose]();
  await expect.poll(() => existsSync(file('next.wav')), { timeout: 30_000 }).toBe(true);
  expect(() => output.write(counting(1))).toThrow(/disposed/);
});

test('dispose wins over an open that is under way, and the old file stays', async () => {
  const errors = captureErrors();
  writeFileSync(file('spared.wav'), 'old');
  const output = new OutputSoundFile();
  const opening = output.openFromFile(file('spared.wav'), 8000, 1);
  output.dispose();
  expect(await opening).toBe(false);
  await output.close();
  expect([readFileSync(file('spared.wav'), 'utf8'), errors]).toEqual([
    'old',
    [expect.stringMatching(/spared\.wav.*disposed/)],
  ]);
});

test('what cannot be written is refused at once, with the cause', async () => {
  const errors = captureErrors();
  const output = new OutputSoundFile();
  const results = [
    await output.openFromFile(file('no/such/folder.wav'), 8000, 1),
    await output.openFromFile(file('refused.mp3'), 8000, 1),
    await output.openFromFile(file('refused.ogg'), 8000, 6),
    await output.openFromFile(file('refused.ogg'), 700_000, 1),
    await output.openFromFile(file('refused.flac'), 8000, 9),
    await output.openFromFile(file('refused.wav'), 2, 44100),
    await new SoundBuffer().saveToFile(file('refused.wav')),
  ];
  expect(new Set(results)).toEqual(new Set([false]));
  const causes = [
    'no such directory',
    'must end in',
    'mono and stereo',
    'sample rate of 700000',
    'at most 8',
    'channel count',
    'nothing has been loaded',
  ];
  expect(errors).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  expect(() => output.write(counting(1))).toThrow(/no sound file is open/);
});
