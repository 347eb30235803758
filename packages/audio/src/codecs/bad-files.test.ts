import { SfmlError } from '@sfml-ts/system';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputSoundFile, SoundBuffer } from '../index.js';
import { counting, worstDifference } from '../testing/signals.fixture.js';
import { bytesOf, captureErrors, samplesOf, urlOf, wavOf } from '../testing/support.fixture.js';
import { Crc } from './crc.js';

/** Loads, or gives the error, which must be one that blames the file. */
async function attempt(bytes: Uint8Array): Promise<SoundBuffer | SfmlError> {
  try {
    return await SoundBuffer.fromMemory(bytes);
  } catch (error) {
    expect(error).toBeInstanceOf(SfmlError);
    expect(['CORRUPT', 'UNSUPPORTED_FORMAT', 'TOO_LARGE'], String(error)).toContain(error.code);
    return error;
  }
}

/** Puts right the checksums of Ogg pages, so that damage reaches the codec. Gives where the pages start. */
function resealOgg(bytes: Uint8Array, original = bytes): number[] {
  const view = new DataView(bytes.buffer);
  const starts: number[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    const segments = original.subarray(start + 27, start + 27 + original[start + 26]);
    end = segments.reduce((sum, size) => sum + size, start + 27 + segments.length);
    view.setUint32(start + 22, 0);
    view.setUint32(start + 22, new Crc(32, 0x04c11db7).of(bytes, start, end), true);
    starts.push(start);
  }
  return starts;
}

describe.each(['16.wav', 'default.flac', 'default.ogg', 'vbr.mp3', 'stereo.opus'])('%s', (name) => {
  test('cut off, gives what is there with one warning', async () => {
    const warnings = captureErrors();
    const [bytes, whole] = await Promise.all([bytesOf(name), samplesOf(`${name}.raw`)]);
    const samples = (
      await SoundBuffer.fromMemory(bytes.subarray(0, Math.floor(bytes.length * 0.7)))
    ).getSamples();
    expect(samples.length / whole.length).toBeGreaterThan(0.35);
    expect(samples.length / whole.length).toBeLessThan(0.8);
    expect(worstDifference(samples, whole.subarray(0, samples.length))).toBeLessThanOrEqual(2);
    expect(warnings).toEqual([expect.stringMatching(/sound file from memory is cut off/)]);
  });

  test('cut off within its header, is refused', async () => {
    const bytes = await bytesOf(name);
    for (let length = 4; length <= 44; length++) {
      expect(await attempt(bytes.subarray(0, length)), `${length} bytes`).toMatchObject({
        code: 'CORRUPT',
        message: expect.stringContaining('cut off'),
      });
    }
  });
});

test.each(['default.flac', 'default.ogg'])(
  '%s with a hole keeps both ends, with one warning',
  async (name) => {
    const warnings = captureErrors();
    const [bytes, whole] = await Promise.all([bytesOf(name), samplesOf(`${name}.raw`)]);
    bytes.fill(0, bytes.length >> 1, (bytes.length >> 1) + 100);
    const samples = (await SoundBuffer.fromMemory(bytes)).getSamples();
    expect(samples.length).toBeLessThan(whole.length);
    expect(samples.length).toBeGreaterThan(whole.length * 0.6);
    expect(worstDifference(samples.subarray(0, 9000), whole.subarray(0, 9000))).toBeLessThanOrEqual(2);
    expect(warnings).toEqual([expect.stringContaining('is damaged')]);
  },
);

test.each(['8.wav', 'blip.flac', 'blip.ogg', 'lowest.ogg', 'blip.mp3', 'blip.opus'])(
  '%s with bytes changed loads or is refused',
  async (name) => {
    captureErrors();
    const original = await bytesOf(name);
    const place = fc.oneof(fc.noBias(fc.nat(63)), fc.noBias(fc.nat(original.length - 1)));
    const changes = fc.array(fc.tuple(place, fc.noBias(fc.nat(255))), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(changes, async (pairs) => {
      const bytes = original.slice();
      for (const [at, value] of pairs) bytes[at] = value;
      if (/ogg|opus/.test(name)) resealOgg(bytes, original);
      const result = await attempt(bytes);
      if (result instanceof SoundBuffer) expect(result.getSampleCount()).toBeLessThan(1e6);
    });
    await fc.assert(property, { numRuns: 40 });
  },
);

test('empty, foreign and missing files are refused by name', async () => {
  expect(await attempt(new Uint8Array(0))).toMatchObject({
    code: 'CORRUPT',
    message: expect.stringContaining('empty'),
  });
  const page = new TextEncoder().encode('<!doctype html><title>Not found</title>');
  const noise = Uint8Array.from(fc.sample(fc.noBias(fc.nat(255)), 100_000));
  for (const bytes of [page, noise, new Uint8Array(5000), new Uint8Array(5000).fill(255)]) {
    expect(await attempt(bytes)).toMatchObject({ code: 'UNSUPPORTED_FORMAT' });
  }
  await expect(SoundBuffer.fromFile(urlOf('16.wav.raw'))).rejects.toThrow(/16\.wav\.raw.*is not WAV/);
  await expect(SoundBuffer.fromFile(urlOf('absent.wav'))).rejects.toMatchObject({
    code: 'NOT_FOUND',
    message: expect.stringContaining('absent.wav'),
  });
});

test('Ogg that starts in mid-stream gives the rest, and seeks in it', async () => {
  const warnings = captureErrors();
  const [bytes, whole] = await Promise.all([bytesOf('default.ogg'), samplesOf('default.ogg.raw')]);
  const pages = resealOgg(bytes);
  const file = await InputSoundFile.fromMemory(
    Uint8Array.from([...bytes.subarray(0, pages[2]), ...bytes.subarray(pages[4])]),
  );
  expect(file.getSampleCount() / whole.length).toBeGreaterThan(0.5);
  expect(file.getSampleCount()).toBeLessThan(whole.length);
  for (const length of [file.getSampleCount(), 30_000]) {
    const samples = new Int16Array(length);
    await file.seek(file.getSampleCount() - length);
    await file.read(samples);
    expect(worstDifference(samples, whole.subarray(-length))).toBeLessThanOrEqual(2);
  }
  expect(warnings).toEqual([]);
});

test('the gain in an Opus header applies', async () => {
  const [bytes, whole] = await Promise.all([bytesOf('blip.opus'), samplesOf('blip.opus.raw')]);
  new DataView(bytes.buffer).setInt16(28 + 16, -20 * 256, true);
  resealOgg(bytes);
  const tenth = Array.from(whole, (sample) => sample / 10);
  expect(worstDifference((await SoundBuffer.fromMemory(bytes)).getSamples(), tenth)).toBeLessThanOrEqual(1);
});

test('a WAV encoding that is not supported is named', async () => {
  const bytes = wavOf(counting(9));
  bytes[20] = 17;
  expect(await attempt(bytes)).toMatchObject({
    code: 'UNSUPPORTED_FORMAT',
    message: expect.stringContaining('tag 17'),
  });
});

test('a header that claims days of sound allocates nothing for it', async () => {
  captureErrors();
  const flac = await bytesOf('blip.flac');
  flac.fill(255, 22, 26);
  expect((await InputSoundFile.fromMemory(flac)).getSampleCount()).toBe(600);

  const ogg = await bytesOf('default.ogg');
  new DataView(ogg.buffer).setBigUint64(resealOgg(ogg).at(-1)! + 6, 2n ** 40n, true);
  resealOgg(ogg);
  expect(await attempt(ogg)).toMatchObject({ code: 'TOO_LARGE' });
});
