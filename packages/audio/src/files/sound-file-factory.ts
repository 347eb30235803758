import {
  err,
  MemoryInputStream,
  SfmlError,
  type BytesLike,
  type FileSource,
  type InputStream,
} from '@sfml-ts/system';
import { describeFile, messageOf, openFileStream } from '@sfml-ts/system/internal';
import { findReader, findWriter, userReaders, userWriters } from './formats.js';
import type { SoundFileReader } from './sound-file-reader.js';
import type { SoundFileWriter } from './sound-file-writer.js';

async function orReport<T>(failure: string, create: () => Promise<T>): Promise<T | undefined> {
  try {
    return await create();
  } catch (error) {
    err(`${failure}: ${messageOf(error)}`);
    return undefined;
  }
}

function checked<T extends { check: unknown }>(format: T): T {
  if (typeof format === 'function' && typeof (format as T).check === 'function') return format;
  throw new SfmlError('INVALID_ARGUMENT', 'A sound file format must be a class with a static check method.');
}

/**
 * Adds formats to all the classes that read and write sound files. They are asked before the built-in
 * formats, the latest first.
 *
 * @example
 * ```ts
 * SoundFileFactory.registerReader(TrackerReader);
 * const music = await Music.fromFile('theme.mod');
 * ```
 */
export class SoundFileFactory {
  /** Adds a format for reading. */
  static registerReader(reader: SoundFileReader.Class): void {
    userReaders.add(checked(reader));
  }

  /** Takes back `registerReader`. */
  static unregisterReader(reader: SoundFileReader.Class): void {
    userReaders.delete(reader);
  }

  /** Whether a format is registered for reading. */
  static isReaderRegistered(reader: SoundFileReader.Class): boolean {
    return userReaders.has(reader);
  }

  /** Adds a format for writing. */
  static registerWriter(writer: SoundFileWriter.Class): void {
    userWriters.add(checked(writer));
  }

  /** Takes back `registerWriter`. */
  static unregisterWriter(writer: SoundFileWriter.Class): void {
    userWriters.delete(writer);
  }

  /** Whether a format is registered for writing. */
  static isWriterRegistered(writer: SoundFileWriter.Class): boolean {
    return userWriters.has(writer);
  }

  /** An unopened reader for a file's content, or `undefined` with the cause through `err`. */
  static createReaderFromFilename(file: FileSource): Promise<SoundFileReader | undefined> {
    return orReport(`Failed to open sound file "${describeFile(file)}"`, async () => {
      const stream = await openFileStream(file);
      return findReader(stream).finally(() => stream.close());
    });
  }

  /** An unopened reader for a file in memory, or `undefined` with the cause through `err`. */
  static createReaderFromMemory(data: BytesLike): Promise<SoundFileReader | undefined> {
    return orReport('Failed to open sound file from memory', () => findReader(new MemoryInputStream(data)));
  }

  /** An unopened reader for a stream's content, or `undefined` with the cause through `err`. */
  static createReaderFromStream(stream: InputStream): Promise<SoundFileReader | undefined> {
    return orReport('Failed to open sound file from stream', () => findReader(stream));
  }

  /** An unopened writer for a file's name, or `undefined` with the cause through `err`. */
  static createWriterFromFilename(file: FileSource): Promise<SoundFileWriter | undefined> {
    return orReport(`Failed to write sound file "${describeFile(file)}"`, () => findWriter(file));
  }
}
