import type { InputStream } from '@sfml-ts/system';
import type { SoundChannel } from '../samples/sound-channel.js';

/**
 * The base of decoders for `SoundFileFactory`. A subclass also needs a static `check(stream)`, which says
 * whether a stream is in its format. Every method may be async.
 *
 * @example
 * ```ts
 * class RawReader extends SoundFileReader {
 *   private stream!: InputStream;
 *   static async check(stream: InputStream) {
 *     const magic = new Uint8Array(4);
 *     await stream.read(magic);
 *     return new TextDecoder().decode(magic) === 'RAW!';
 *   }
 *   async open(stream: InputStream) {
 *     this.stream = stream;
 *     await this.seek(0);
 *     return { sampleCount: ((await stream.getSize()) - 4) / 2, channelCount: 1, sampleRate: 8000 };
 *   }
 *   async seek(sampleOffset: number) {
 *     await this.stream.seek(4 + 2 * sampleOffset);
 *   }
 *   async read(samples: Int16Array) {
 *     return (await this.stream.read(new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength))) / 2;
 *   }
 * }
 * SoundFileFactory.registerReader(RawReader);
 * ```
 */
export abstract class SoundFileReader {
  /** Reads the header of a stream that is at its start. To fail, throw the cause, or give `undefined`. */
  abstract open(
    stream: InputStream,
  ): SoundFileReader.Info | undefined | Promise<SoundFileReader.Info | undefined>;

  /** Moves to a sample, counted over all channels, at the start of a frame. */
  abstract seek(sampleOffset: number): void | Promise<void>;

  /** Fills the start of `samples`, and gives the count, which is 0 at the end. */
  abstract read(samples: Int16Array): number | Promise<number>;

  /** Frees what the reader holds. The stream is not the reader's to close. */
  close(): void {}
}

export declare namespace SoundFileReader {
  /** What a file holds. */
  interface Info {
    /** Over all channels. */
    sampleCount: number;
    /** From 1 to 32. */
    channelCount: number;
    /** In frames a second. */
    sampleRate: number;
    /** Defaults to that of WAV files. */
    channelMap?: readonly SoundChannel[];
  }

  /** A subclass, as `SoundFileFactory` takes it. */
  interface Class {
    new (): SoundFileReader;
    /** Whether a stream, which is at its start, is in this format. */
    check(stream: InputStream): boolean | Promise<boolean>;
  }
}
