import { platform } from '#platform';
import { SfmlError, type FileSource } from '@sfml-ts/system';
import { describeFile, disposedError, reportFailure, withContext } from '@sfml-ts/system/internal';
import { checkWholeFrames, makeFormat } from '../samples/format.js';
import type { SoundChannel } from '../samples/sound-channel.js';
import { openWriter } from './save-samples.js';
import type { SoundFileWriter } from './sound-file-writer.js';

interface OpenFile {
  readonly failure: string;
  readonly writer: SoundFileWriter;
  readonly channelCount: number;
  readonly cancelCloseAtExit: () => void;
}

/**
 * Encodes a sound file piece by piece: WAV, Ogg Vorbis or FLAC, by the extension. The file appears, whole,
 * on `close`; browsers download it.
 *
 * @example
 * ```ts
 * const file = await OutputSoundFile.fromFile('take.flac', 44100, 2);
 * file.write(samples);
 * await file.close();
 * ```
 */
export class OutputSoundFile {
  private file: OpenFile | undefined;
  private isDisposed = false;

  /** Starts a file, or rejects with an `SfmlError`. The channel map defaults to that of WAV files. */
  static async fromFile(
    file: FileSource,
    sampleRate: number,
    channelCount: number,
    channelMap?: readonly SoundChannel[],
  ): Promise<OutputSoundFile> {
    const output = new OutputSoundFile();
    await output.attach(file, sampleRate, channelCount, channelMap);
    return output;
  }

  /** Starts a file, and closes the one before. On failure nothing changes, and the cause goes to `err`. */
  async openFromFile(
    file: FileSource,
    sampleRate: number,
    channelCount: number,
    channelMap?: readonly SoundChannel[],
  ): Promise<boolean> {
    if (this.isDisposed) throw disposedError('OutputSoundFile');
    return reportFailure(this.attach(file, sampleRate, channelCount, channelMap));
  }

  /** Adds whole frames of interleaved samples. Throws if no file is open, rather than lose them. */
  write(samples: Int16Array): void {
    const { file } = this;
    if (this.isDisposed) throw disposedError('OutputSoundFile');
    if (!file) throw new SfmlError('INVALID_STATE', 'Failed to write samples: no sound file is open.');
    try {
      checkWholeFrames(samples, file.channelCount);
      file.writer.write(samples);
    } catch (error) {
      throw withContext(file.failure, error);
    }
  }

  /** Finishes the file, and says whether it was saved; if not, the cause goes to `err`. */
  async close(): Promise<boolean> {
    const { file } = this;
    if (!file) return true;
    this.file = undefined;
    file.cancelCloseAtExit();
    const finish = async (): Promise<void> => file.writer.close();
    return reportFailure(
      finish().catch((error: unknown) => Promise.reject(withContext(file.failure, error))),
    );
  }

  /** Closes the file for good, without waiting for it to be saved. */
  dispose(): void {
    void this.close();
    this.isDisposed = true;
  }

  /** The same as `dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  private async attach(
    file: FileSource,
    sampleRate: number,
    channelCount: number,
    channelMap: readonly SoundChannel[] | undefined,
  ): Promise<void> {
    const failure = `Failed to write sound file "${describeFile(file)}"`;
    try {
      const writer = await openWriter(file, makeFormat(channelCount, sampleRate, channelMap));
      if (this.isDisposed) throw disposedError('OutputSoundFile');
      const closing = this.close();
      // As C++ would in the destructor.
      const cancelCloseAtExit = platform.beforeExit(() => void this.close());
      this.file = { failure, writer, channelCount, cancelCloseAtExit };
      await closing;
    } catch (error) {
      throw withContext(failure, error);
    }
  }
}
