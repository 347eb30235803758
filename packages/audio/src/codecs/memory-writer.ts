import { platform } from '#platform';
import { SfmlError, type FileSource } from '@sfml-ts/system';
import { writeFileBytes } from '@sfml-ts/system/internal';
import { SoundFileWriter } from '../files/sound-file-writer.js';
import { concatenate } from '../samples/convert.js';
import { makeFormat, type SampleFormat } from '../samples/format.js';
import type { SoundChannel } from '../samples/sound-channel.js';

const maxFileBytes = 2 ** 31 - 2 ** 20;

/** Keeps what a codec encodes in memory, so that the file is replaced all at once or not at all. */
export abstract class MemoryWriter extends SoundFileWriter {
  private file: FileSource | undefined;
  private parts: Uint8Array[] = [];
  private byteCount = 0;

  /** Prepares the codec, or throws if it cannot store this format. */
  protected abstract begin(format: SampleFormat): void | Promise<void>;

  /** Encodes whole frames through `emit`. */
  protected abstract encode(samples: Int16Array): void;

  /** Emits the rest, and gives the bytes that go before all that was emitted. */
  protected abstract finish(): Uint8Array;

  async open(
    file: FileSource,
    sampleRate: number,
    channelCount: number,
    channelMap: readonly SoundChannel[],
  ): Promise<boolean> {
    await platform.checkWritable(file);
    await this.begin(makeFormat(channelCount, sampleRate, channelMap));
    this.file = file;
    return true;
  }

  write(samples: Int16Array): void {
    if (this.byteCount + samples.byteLength > maxFileBytes) {
      throw new SfmlError('TOO_LARGE', `it would be over the limit of ${maxFileBytes} bytes`);
    }
    this.encode(samples);
  }

  override async close(): Promise<void> {
    const { file } = this;
    if (file === undefined) return;
    this.file = undefined;
    const header = this.finish();
    await writeFileBytes(file, concatenate(Uint8Array, [header, ...this.parts.splice(0)]));
  }

  /** Adds bytes, which are kept as they are, to the file. */
  protected emit(bytes: Uint8Array): void {
    if (bytes.length > 0) this.parts.push(bytes);
    this.byteCount += bytes.length;
  }
}
