import type { FileSource } from '@sfml-ts/system';
import type { SoundChannel } from '../samples/sound-channel.js';

/**
 * The base of encoders for `SoundFileFactory`. A subclass also needs a static `check(filename)`, which says
 * whether a name is one of its format's.
 *
 * @example
 * ```ts
 * class UploadWriter extends SoundFileWriter {
 *   private parts: Int16Array<ArrayBuffer>[] = [];
 *   private url = '';
 *   static check(filename: string) {
 *     return filename.endsWith('.pcm');
 *   }
 *   open(file: FileSource) {
 *     this.url = String(file);
 *     return true;
 *   }
 *   write(samples: Int16Array) {
 *     this.parts.push(samples.slice());
 *   }
 *   override async close() {
 *     await fetch(this.url, { method: 'PUT', body: new Blob(this.parts) });
 *   }
 * }
 * SoundFileFactory.registerWriter(UploadWriter);
 * ```
 */
export abstract class SoundFileWriter {
  /** Prepares to write. To fail, throw the cause, or give false. */
  abstract open(
    file: FileSource,
    sampleRate: number,
    channelCount: number,
    channelMap: readonly SoundChannel[],
  ): boolean | Promise<boolean>;

  /** Takes whole frames. The caller may use the array again afterwards. */
  abstract write(samples: Int16Array): void;

  /** Finishes the file. To fail, throw the cause. */
  close(): void | Promise<void> {}
}

export declare namespace SoundFileWriter {
  /** A subclass, as `SoundFileFactory` takes it. */
  interface Class {
    new (): SoundFileWriter;
    /** Whether a path, or the text of a URL, names a file of this format. */
    check(filename: string): boolean;
  }
}
