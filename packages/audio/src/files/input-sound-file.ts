import {
  MemoryInputStream,
  SfmlError,
  type BytesLike,
  type FileInputStream,
  type FileSource,
  type InputStream,
  type Time,
} from '@sfml-ts/system';
import {
  describeFile,
  disposedError,
  openFileStream,
  reportFailure,
  throwIfAborted,
  withContext,
} from '@sfml-ts/system/internal';
import { TaskQueue } from '../engine/task-queue.js';
import { untilAborted } from '../engine/until-aborted.js';
import { checkSamples, frameAt, noFormat, timeAt, type SampleFormat } from '../samples/format.js';
import type { SoundChannel } from '../samples/sound-channel.js';
import { clamped } from '../space/arguments.js';
import { Decoding } from './decoding.js';

/** The last argument of a call that opens a file. */
export interface OpenOptions {
  /** Aborting it ends the opening, and has no effect after that. */
  signal?: AbortSignal;
}

interface OpenFile {
  readonly name: string;
  readonly decoding: Decoding;
  readonly ownedStream: FileInputStream | undefined;
  /** Reads and seeks that overlap take turns. */
  readonly turns: TaskQueue;
}

function closeFile({ decoding, ownedStream, turns }: OpenFile): void {
  ownedStream?.close();
  // A read that is under way must not lose its decoder.
  turns.run(() => decoding.reader.close()).catch(() => {});
}

/**
 * Decodes a sound file piece by piece, to 16-bit samples.
 *
 * @example
 * ```ts
 * const file = await InputSoundFile.fromFile('theme.flac');
 * const samples = new Int16Array(4096);
 * for (let count; (count = await file.read(samples)) > 0; ) analyse(samples.subarray(0, count));
 * file.close();
 * ```
 */
export class InputSoundFile {
  private file: OpenFile | undefined;
  /** Counts calls that open or close, so that the last one wins however long each takes. */
  private generation = 0;
  private isDisposed = false;

  /** Opens a path or URL, or rejects with an `SfmlError`. */
  static async fromFile(file: FileSource, options?: OpenOptions): Promise<InputSoundFile> {
    return new InputSoundFile().attachFile(file, options);
  }

  /** Opens a file in memory, or rejects with an `SfmlError`. The bytes are not copied. */
  static async fromMemory(data: BytesLike): Promise<InputSoundFile> {
    return new InputSoundFile().attach('from memory', () => new MemoryInputStream(data), false);
  }

  /** Opens a stream, or rejects with an `SfmlError`. The stream stays the caller's to close. */
  static async fromStream(stream: InputStream, options?: OpenOptions): Promise<InputSoundFile> {
    return new InputSoundFile().attach('from stream', () => stream, false, options);
  }

  /** Opens a path or URL. On failure nothing changes, and the cause goes to `err`. */
  async openFromFile(file: FileSource, options?: OpenOptions): Promise<boolean> {
    this.getFormat();
    return reportFailure(this.attachFile(file, options));
  }

  /** Opens a file in memory, as `openFromFile` does. The bytes are not copied. */
  async openFromMemory(data: BytesLike): Promise<boolean> {
    this.getFormat();
    return reportFailure(this.attach('from memory', () => new MemoryInputStream(data), false));
  }

  /** Opens a stream, as `openFromFile` does. The stream stays the caller's to close. */
  async openFromStream(stream: InputStream, options?: OpenOptions): Promise<boolean> {
    this.getFormat();
    return reportFailure(this.attach('from stream', () => stream, false, options));
  }

  /** How many samples the file holds, over all channels. */
  getSampleCount(): number {
    return this.getOpenFile()?.decoding.sampleCount ?? 0;
  }

  /** How many channels there are, or 0 if no file is open. */
  getChannelCount(): number {
    return this.getFormat().channelCount;
  }

  /** How many frames there are in a second, or 0 if no file is open. */
  getSampleRate(): number {
    return this.getFormat().sampleRate;
  }

  /** The speaker of each channel. */
  getChannelMap(): readonly SoundChannel[] {
    return this.getFormat().channelMap;
  }

  /** How long the sound is. */
  getDuration(): Time {
    return timeAt(this.getSampleCount() / this.getChannelCount(), this.getSampleRate());
  }

  /** Where the next read starts. */
  getTimeOffset(): Time {
    return timeAt(this.getSampleOffset() / this.getChannelCount(), this.getSampleRate());
  }

  /** Where the next read starts, in samples over all channels. */
  getSampleOffset(): number {
    return this.getOpenFile()?.decoding.offset ?? 0;
  }

  /** Moves to the start of the frame that holds a sample, or to the frame nearest a time, or to the end. */
  async seek(offset: number | Time): Promise<void> {
    const { channelCount, sampleRate } = this.getFormat();
    const sampleOffset =
      typeof offset === 'number'
        ? Math.floor(clamped('sample offset', offset, 0, Infinity))
        : frameAt(offset, sampleRate) * channelCount;
    await this.inTurn((decoding) => decoding.seek(sampleOffset));
  }

  /** Fills `samples`, and gives the count, which is less only at the end. Rejects if the file fails. */
  async read(samples: Int16Array): Promise<number> {
    checkSamples(samples);
    return (await this.inTurn((decoding) => decoding.read(samples))) ?? 0;
  }

  /** Closes the file. Another can be opened afterwards. */
  close(): void {
    this.generation++;
    if (this.file) closeFile(this.file);
    this.file = undefined;
  }

  /** Closes the file for good. */
  dispose(): void {
    this.close();
    this.isDisposed = true;
  }

  /** The same as `dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  private getOpenFile(): OpenFile | undefined {
    if (this.isDisposed) throw disposedError('InputSoundFile');
    return this.file;
  }

  private getFormat(): SampleFormat {
    return this.getOpenFile()?.decoding.format ?? noFormat;
  }

  private async inTurn<T>(work: (decoding: Decoding) => Promise<T>): Promise<T | undefined> {
    const file = this.getOpenFile();
    try {
      return await file?.turns.run(() => work(file.decoding));
    } catch (error) {
      // Closing a file under a read is no failure.
      if (!file || this.file !== file) return undefined;
      throw withContext(`Failed to read ${file.name}`, error);
    }
  }

  private attachFile(file: FileSource, options: OpenOptions = {}): Promise<this> {
    return this.attach(`"${describeFile(file)}"`, () => openFileStream(file, options), true, options);
  }

  private async attach(
    origin: string,
    getStream: () => InputStream | Promise<InputStream>,
    isOwned: boolean,
    { signal }: OpenOptions = {},
  ): Promise<this> {
    const name = `sound file ${origin}`;
    const generation = ++this.generation;
    let ownedStream: FileInputStream | undefined;
    try {
      throwIfAborted(signal);
      const stream = await getStream();
      if (isOwned) ownedStream = stream as FileInputStream;
      const decoding = await untilAborted(Decoding.open(stream, name), signal);
      if (generation !== this.generation) {
        decoding.reader.close();
        throw new SfmlError('ABORTED', 'it was closed or opened again meanwhile');
      }
      this.close();
      this.file = { name, decoding, ownedStream, turns: new TaskQueue() };
      return this;
    } catch (error) {
      ownedStream?.close();
      throw withContext(`Failed to open ${name}`, error);
    }
  }
}
