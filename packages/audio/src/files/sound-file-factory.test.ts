import { MemoryInputStream, type InputStream } from '@sfml-ts/system';
import { expect, onTestFinished, test } from 'vitest';
import {
  Music,
  OutputSoundFile,
  SoundBuffer,
  SoundFileFactory,
  SoundFileReader,
  SoundFileWriter,
} from '../index.js';
import { counting } from '../testing/signals.fixture.js';
import {
  captureErrors,
  frames,
  owned,
  render,
  urlOf,
  useOfflineDevice,
  wavOf,
} from '../testing/support.fixture.js';

useOfflineDevice();

/** A "Z", then one byte a sample, read one at a time. */
class ByteReader extends SoundFileReader {
  static closeCount = 0;
  private stream!: InputStream;

  static async check(stream: InputStream) {
    const magic = new Uint8Array(1);
    await stream.read(magic);
    return magic[0] === 90;
  }

  async open(stream: InputStream) {
    this.stream = stream;
    const sampleCount = (await stream.getSize()) - 1;
    await this.seek(0);
    return sampleCount > 0 ? { sampleCount, channelCount: 2, sampleRate: 44100 } : undefined;
  }

  async seek(sampleOffset: number) {
    await this.stream.seek(1 + sampleOffset);
  }

  async read(samples: Int16Array) {
    const byte = new Uint8Array(1);
    const count = await this.stream.read(byte);
    samples[0] = byte[0];
    return count;
  }

  override close() {
    ByteReader.closeCount++;
  }
}

class LoggingWriter extends SoundFileWriter {
  static log: unknown[] = [];
  static check = (filename: string) => filename.endsWith('.log');

  open(...parameters: unknown[]) {
    LoggingWriter.log = [parameters.slice(0, 3)];
    return parameters[0] !== 'refused.log';
  }

  write(samples: Int16Array) {
    LoggingWriter.log.push([...samples]);
  }

  override close() {
    LoggingWriter.log.push('closed');
  }
}

test("a user's reader serves buffers and music until it is unregistered", async () => {
  const bytes = Uint8Array.of(90, 1, 2, 3, 4, 5, 6);
  SoundFileFactory.registerReader(ByteReader);
  onTestFinished(() => SoundFileFactory.unregisterReader(ByteReader));
  expect(SoundFileFactory.isReaderRegistered(ByteReader)).toBe(true);
  expect([...(await SoundBuffer.fromMemory(bytes)).getSamples()]).toEqual([1, 2, 3, 4, 5, 6]);
  expect(ByteReader.closeCount).toBe(1);
  await expect(SoundBuffer.fromMemory(Uint8Array.of(90))).rejects.toThrow(/ByteReader, could not open it/);
  expect(await SoundFileFactory.createReaderFromMemory(bytes)).toBeInstanceOf(ByteReader);
  expect((await SoundBuffer.fromMemory(wavOf(counting(2)))).getSamples()).toEqual(counting(2));

  const music = owned(await Music.fromMemory(bytes));
  music.setPlayingOffset(frames(1));
  music.play();
  expect((await render(3)).left).toEqual([3, 5, 0]);

  SoundFileFactory.unregisterReader(ByteReader);
  expect(SoundFileFactory.isReaderRegistered(ByteReader)).toBe(false);
  await expect(SoundBuffer.fromMemory(bytes)).rejects.toMatchObject({ code: 'UNSUPPORTED_FORMAT' });
});

test("a user's writer serves buffers and output files until it is unregistered", async () => {
  const errors = captureErrors();
  SoundFileFactory.registerWriter(LoggingWriter);
  expect(SoundFileFactory.isWriterRegistered(LoggingWriter)).toBe(true);
  expect(await SoundBuffer.fromSamples(counting(1), 2, 8000).saveToFile('a.log')).toBe(true);
  expect(LoggingWriter.log).toEqual([['a.log', 8000, 2], [1, -1], 'closed']);
  await expect(OutputSoundFile.fromFile('refused.log', 8000, 1)).rejects.toThrow(
    /LoggingWriter, could not open it/,
  );
  expect(await SoundFileFactory.createWriterFromFilename('a.log')).toBeInstanceOf(LoggingWriter);

  SoundFileFactory.unregisterWriter(LoggingWriter);
  expect(SoundFileFactory.isWriterRegistered(LoggingWriter)).toBe(false);
  expect(await SoundFileFactory.createWriterFromFilename('a.log')).toBeUndefined();
  expect(errors).toEqual([expect.stringMatching(/"a\.log".*must end in \.wav/)]);
});

test('the built-in readers can be had and used directly', async () => {
  const errors = captureErrors();
  const stream = new MemoryInputStream(wavOf(counting(3)));
  for (const reader of [
    await SoundFileFactory.createReaderFromStream(stream),
    await SoundFileFactory.createReaderFromFilename(urlOf('blip.wav')),
  ]) {
    expect(await reader!.open(stream)).toMatchObject({ sampleCount: 6, channelCount: 2, sampleRate: 44100 });
    const samples = new Int16Array(6);
    expect([await reader!.read(samples), samples]).toEqual([6, counting(3)]);
  }
  expect(await SoundFileFactory.createReaderFromFilename(urlOf('absent.wav'))).toBeUndefined();
  expect(errors).toEqual([expect.stringContaining('absent.wav')]);
  expect(() => SoundFileFactory.registerReader(new ByteReader())).toThrow(/static check/);
});
