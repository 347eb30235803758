import {
  err,
  type BytesLike,
  type FileSource,
  type InputStream,
  type Time,
  type TransferOptions,
} from '@sfml-ts/system';
import { describeFile, disposedError, messageOf, reportFailure, withContext } from '@sfml-ts/system/internal';
import { getEngine } from '../engine/engine.js';
import { loadFile, loadMemory, loadStream } from '../files/load-samples.js';
import { saveSamples } from '../files/save-samples.js';
import {
  checkSampleCount,
  checkWholeFrames,
  makeFormat,
  noFormat,
  timeAt,
  type SampleData,
} from '../samples/format.js';
import type { SoundChannel } from '../samples/sound-channel.js';

/**
 * The 16-bit samples of a sound, wholly in memory. For long files, `Music` is lighter.
 *
 * @example
 * ```ts
 * const buffer = await SoundBuffer.fromFile('jump.ogg');
 * new Sound(buffer).play();
 * ```
 */
export class SoundBuffer {
  private data: SampleData | undefined = { ...noFormat, samples: new Int16Array(0) };

  /** Loads WAV, Ogg Vorbis, FLAC, MP3 or Opus from a path or URL, or rejects with an `SfmlError`. */
  static async fromFile(file: FileSource, options?: TransferOptions): Promise<SoundBuffer> {
    return SoundBuffer.adopt(await loadFile(file, options));
  }

  /** Loads a file in memory, or rejects with an `SfmlError`. */
  static async fromMemory(data: BytesLike, options?: TransferOptions): Promise<SoundBuffer> {
    return SoundBuffer.adopt(await loadMemory(data, options));
  }

  /** Loads a whole stream, or rejects with an `SfmlError`. */
  static async fromStream(stream: InputStream, options?: TransferOptions): Promise<SoundBuffer> {
    return SoundBuffer.adopt(await loadStream(stream, options));
  }

  /** Copies interleaved samples, or throws an `SfmlError`. The channel map defaults to that of WAV files. */
  static fromSamples(
    samples: Int16Array,
    channelCount: number,
    sampleRate: number,
    channelMap?: readonly SoundChannel[],
  ): SoundBuffer {
    try {
      const format = makeFormat(channelCount, sampleRate, channelMap);
      checkWholeFrames(samples, channelCount);
      checkSampleCount(samples.length);
      return SoundBuffer.adopt({ ...format, samples: samples.slice() });
    } catch (error) {
      throw withContext('Failed to load a sound buffer from samples', error);
    }
  }

  /** @internal */
  static adopt(data: SampleData): SoundBuffer {
    const buffer = new SoundBuffer();
    buffer.data = data;
    return buffer;
  }

  /** Loads a path or URL, and stops the sounds that use this buffer. On failure nothing changes. */
  async loadFromFile(file: FileSource, options?: TransferOptions): Promise<boolean> {
    this.getData();
    return reportFailure(loadFile(file, options).then((data) => this.replace(data)));
  }

  /** Loads a file in memory, as `loadFromFile` does. */
  async loadFromMemory(data: BytesLike, options?: TransferOptions): Promise<boolean> {
    this.getData();
    return reportFailure(loadMemory(data, options).then((loaded) => this.replace(loaded)));
  }

  /** Loads a whole stream, as `loadFromFile` does. */
  async loadFromStream(stream: InputStream, options?: TransferOptions): Promise<boolean> {
    this.getData();
    return reportFailure(loadStream(stream, options).then((data) => this.replace(data)));
  }

  /** Copies interleaved samples. On failure nothing changes, and the cause goes to `err`. */
  loadFromSamples(
    samples: Int16Array,
    channelCount: number,
    sampleRate: number,
    channelMap?: readonly SoundChannel[],
  ): boolean {
    this.getData();
    try {
      this.replace(SoundBuffer.fromSamples(samples, channelCount, sampleRate, channelMap).getData());
      return true;
    } catch (error) {
      err(messageOf(error));
      return false;
    }
  }

  /** Writes WAV, Ogg Vorbis or FLAC, by the extension; browsers download it. Failure goes to `err`. */
  async saveToFile(file: FileSource, options?: TransferOptions): Promise<boolean> {
    return reportFailure(
      saveSamples(file, this.getData(), options).catch((error: unknown) => {
        throw withContext(`Failed to save sound file "${describeFile(file)}"`, error);
      }),
    );
  }

  /** The interleaved samples. They are the buffer's own: to change them, use `loadFromSamples`. */
  getSamples(): Int16Array {
    return this.getData().samples;
  }

  /** How many samples there are, over all channels. */
  getSampleCount(): number {
    return this.getData().samples.length;
  }

  /** How many frames there are in a second, or 0 if nothing is loaded. */
  getSampleRate(): number {
    return this.getData().sampleRate;
  }

  /** How many channels there are, or 0 if nothing is loaded. */
  getChannelCount(): number {
    return this.getData().channelCount;
  }

  /** The speaker of each channel. */
  getChannelMap(): readonly SoundChannel[] {
    return this.getData().channelMap;
  }

  /** How long the sound is. */
  getDuration(): Time {
    const { samples, channelCount, sampleRate } = this.getData();
    return timeAt(samples.length / channelCount, sampleRate);
  }

  /** A buffer with a copy of the samples. */
  clone(): SoundBuffer {
    const data = this.getData();
    return SoundBuffer.adopt({ ...data, samples: data.samples.slice() });
  }

  /** Frees the samples, and stops the sounds that use them. */
  dispose(): void {
    if (this.data) this.replace(undefined);
  }

  /** The same as `dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** @internal */
  getData(): SampleData {
    if (!this.data) throw disposedError('SoundBuffer');
    return this.data;
  }

  private replace(data: SampleData | undefined): void {
    getEngine().discard(this.getData());
    this.data = data;
  }
}
