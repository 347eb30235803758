import { err, SfmlError, type InputStream } from '@sfml-ts/system';
import { describeValue } from '@sfml-ts/system/internal';
import { BlockReader } from '../codecs/block-reader.js';
import { makeFormat, type SampleFormat } from '../samples/format.js';
import { findReader, rewind } from './formats.js';
import type { SoundFileReader } from './sound-file-reader.js';

/** An open reader, held to what it said of its file. */
export class Decoding {
  /** The next sample, over all channels. */
  offset = 0;

  private constructor(
    readonly reader: SoundFileReader,
    readonly format: SampleFormat,
    readonly sampleCount: number,
  ) {}

  /** `name` is how warnings speak of the file. A rejection gives only the cause. */
  static async open(stream: InputStream, name: string): Promise<Decoding> {
    if (typeof stream?.read !== 'function' || typeof stream.seek !== 'function') {
      throw new SfmlError('INVALID_ARGUMENT', `expected an InputStream, not ${describeValue(stream)}`);
    }
    const reader = await findReader(stream);
    if (reader instanceof BlockReader) reader.onWarning = (warning) => err(`Warning: the ${name} ${warning}`);
    try {
      await rewind(stream);
      const info = await reader.open(stream);
      if (!info) throw new SfmlError('CORRUPT', `its reader, ${reader.constructor.name}, could not open it`);
      const format = makeFormat(info.channelCount, info.sampleRate, info.channelMap);
      if (!Number.isSafeInteger(info.sampleCount) || info.sampleCount < 0) {
        throw new SfmlError('CORRUPT', `it claims to hold ${info.sampleCount} samples`);
      }
      return new Decoding(reader, format, info.sampleCount - (info.sampleCount % format.channelCount));
    } catch (error) {
      reader.close();
      throw error;
    }
  }

  /** Moves to the start of the frame that holds a sample, or to the end. */
  async seek(sampleOffset: number): Promise<void> {
    const within = Math.min(Math.max(sampleOffset, 0), this.sampleCount);
    this.offset = within - (within % this.format.channelCount);
    await this.reader.seek(this.offset);
  }

  /** Fills all of `samples`, unless the file ends first. */
  async read(samples: Int16Array): Promise<number> {
    const wanted = Math.min(samples.length, this.sampleCount - this.offset);
    let done = 0;
    while (done < wanted) {
      const count = await this.reader.read(samples.subarray(done, wanted));
      if (count === 0) break;
      if (!Number.isInteger(count) || count < 0 || count > wanted - done) {
        throw new SfmlError('IO', `its reader gave ${count} for a count of at most ${wanted - done} samples`);
      }
      done += count;
      this.offset += count;
    }
    return done;
  }
}
