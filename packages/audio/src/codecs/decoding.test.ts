import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputSoundFile, SoundBuffer, SoundChannel } from '../index.js';
import { counting, worstDifference } from '../testing/signals.fixture.js';
import { soundFiles } from '../testing/sound-files.fixture.js';
import { bytesOf, captureErrors, samplesOf, SlowStream, urlOf, wavOf } from '../testing/support.fixture.js';

describe.each(soundFiles)('$name', ({ name, channelCount, sampleRate, tolerance, sfml }) => {
  test('decodes as the tools do, with no warning', async () => {
    const warnings = captureErrors();
    const buffer = await SoundBuffer.fromFile(urlOf(name));
    expect([buffer.getChannelCount(), buffer.getSampleRate()]).toEqual([channelCount, sampleRate]);
    for (const oracle of sfml ? ['raw', 'sfml'] : ['raw']) {
      const expected = await samplesOf(`${name}.${oracle}`);
      expect(expected.length).toBeGreaterThan(0);
      expect(buffer.getSampleCount(), oracle).toBe(expected.length);
      expect(worstDifference(buffer.getSamples(), expected), oracle).toBeLessThanOrEqual(tolerance);
    }
    expect(warnings).toEqual([]);
  });

  test('seeks to the sample', async () => {
    const expected = await samplesOf(`${name}.raw`);
    const file = await InputSoundFile.fromStream(new SlowStream(await bytesOf(name)));
    expect(file.getSampleCount()).toBe(expected.length);
    const anywhere = fc.sample(fc.noBias(fc.nat(expected.length)), 8);
    for (const offset of [...anywhere, expected.length - 1, 0, expected.length]) {
      await file.seek(offset);
      const start = offset - (offset % channelCount);
      const samples = new Int16Array(3000);
      const count = await file.read(samples);
      const difference = worstDifference(samples.subarray(0, count), expected.subarray(start, start + 3000));
      expect(difference, `at ${offset}`).toBeLessThanOrEqual(tolerance);
    }
    file.close();
  });
});

test('surround files name their speakers as their formats order them', async () => {
  const speakers = async (name: string) =>
    (await SoundBuffer.fromFile(urlOf(name)))
      .getChannelMap()
      .map((channel) => SoundChannel[channel])
      .join(' ');
  expect(await speakers('5.1.wav')).toBe(
    'FrontLeft FrontRight FrontCenter LowFrequencyEffects BackLeft BackRight',
  );
  expect(await speakers('5.1.ogg')).toBe(
    'FrontLeft FrontCenter FrontRight BackLeft BackRight LowFrequencyEffects',
  );
  expect(await speakers('7.1.flac')).toBe(
    'FrontLeft FrontRight FrontCenter LowFrequencyEffects BackLeft BackRight SideLeft SideRight',
  );
  expect(await speakers('mono.mp3')).toBe('Mono');
});

test('the padding of MP3 is trimmed to the length that was encoded', async () => {
  const { length } = await samplesOf('16.wav.raw');
  for (const name of ['cbr.mp3', 'vbr.mp3', 'tagged.mp3']) {
    expect((await SoundBuffer.fromFile(urlOf(name))).getSampleCount()).toBe(length);
  }
});

test.each([
  ['an odd-sized chunk', { before: 'LIST\x03\0\0\0abc\0' }],
  ['an odd-sized chunk with no padding', { before: 'LIST\x03\0\0\0abc' }],
  ['a trailing chunk', { after: 'LIST\x04\0\0\0abcd' }],
])('WAV with %s', async (_, chunks) => {
  expect((await SoundBuffer.fromMemory(wavOf(counting(50), 2, chunks))).getSamples()).toEqual(counting(50));
});

test.each([0, 0xffffffff, 0x7fffffff])('WAV whose length a pipe left as %d', async (length) => {
  const warnings = captureErrors();
  const bytes = wavOf(counting(50));
  new DataView(bytes.buffer).setUint32(40, length, true);
  expect((await SoundBuffer.fromMemory(bytes)).getSamples()).toEqual(counting(50));
  expect(warnings).toEqual([]);
});

test('tags around FLAC and junk before MP3 are passed over', async () => {
  const ascii = (text: string) => Array.from(text, (letter) => letter.charCodeAt(0));
  const id3 = ascii('ID3\x04\0\0\0\0\0\x05hello');
  const flac = Uint8Array.from([...id3, ...(await bytesOf('blip.flac')), ...ascii('TAG'.padEnd(128))]);
  expect((await SoundBuffer.fromMemory(flac)).getSamples()).toEqual(await samplesOf('blip.flac.raw'));
  const mp3 = Uint8Array.from([...id3, ...new Uint8Array(999), ...(await bytesOf('cbr.mp3'))]);
  expect(
    worstDifference((await SoundBuffer.fromMemory(mp3)).getSamples(), await samplesOf('cbr.mp3.raw')),
  ).toBeLessThanOrEqual(2);
});

test('a game can load hundreds of MP3 files at once', async () => {
  const bytes = await bytesOf('blip.mp3');
  const buffers = await Promise.all(Array.from({ length: 200 }, () => SoundBuffer.fromMemory(bytes)));
  expect(new Set(buffers.map((buffer) => buffer.getSampleCount()))).toEqual(new Set([600]));
});
