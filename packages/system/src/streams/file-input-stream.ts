import * as platform from '#platform';
import { err } from '../errors/err.js';
import { disposedError, reportFailure, throwIfAborted, withContext } from '../errors/failures.js';
import { SfmlError } from '../errors/sfml-error.js';
import { checkFileSource, describeFile, type FileSource } from '../files/file-source.js';
import type { RandomAccessFile } from '../files/random-access-file.js';
import { InputStream } from './input-stream.js';

const forgotten = /* @__PURE__ */ new FinalizationRegistry<RandomAccessFile>((file) => file.close());

/**
 * A stream over a file, which is read as it is needed: from disk, or from a URL by range requests.
 * While it is not open, every method gives -1.
 *
 * @example
 * ```ts
 * const stream = await FileInputStream.fromFile('level.bin');
 * const header = new Uint8Array(16);
 * await stream.read(header);
 * stream.close();
 * ```
 */
export class FileInputStream extends InputStream {
  private file: RandomAccessFile | undefined;
  private name = '';
  private position = 0;
  private isDisposed = false;
  /** Counts calls of `open` and `close`, so that a slow `open` cannot undo a later one. */
  private generation = 0;

  /** Opens a file, or rejects with an {@link SfmlError} that names it and the cause. */
  static async fromFile(file: FileSource, options: { signal?: AbortSignal } = {}): Promise<FileInputStream> {
    return openFileStream(file, options).catch((error: unknown) => failToOpen(file, error));
  }

  /** Opens a file. On failure it reports the cause through `err`, gives `false` and stays as it was. */
  async open(file: FileSource, options: { signal?: AbortSignal } = {}): Promise<boolean> {
    this.checkNotDisposed();
    return reportFailure(
      this.attach(file, options.signal).catch((error: unknown) => failToOpen(file, error)),
    );
  }

  /**
   * Fills the start of `buffer` and moves on. Gives the count of bytes read, which is less than the buffer's
   * length only at the end; or -1, with the cause reported through `err`.
   */
  async read(buffer: Uint8Array): Promise<number> {
    this.checkNotDisposed();
    const { file, position } = this;
    if (!file) return -1;
    const count = Math.max(0, Math.min(buffer.length, file.size - position));
    // Moving on before the wait gives overlapping reads one part each.
    this.position += count;
    try {
      await file.read(buffer.subarray(0, count), position);
      return count;
    } catch (error) {
      if (this.file !== file) return -1;
      if (this.position === position + count) this.position = position;
      err(withContext(`Failed to read "${this.name}"`, error).message);
      return -1;
    }
  }

  /** Moves to `position`, which may lie past the end. Gives the position reached. */
  seek(position: number): number {
    this.checkNotDisposed();
    if (!this.file || !Number.isSafeInteger(position) || position < 0) return -1;
    return (this.position = position);
  }

  /** The current position. */
  tell(): number {
    this.checkNotDisposed();
    return this.file ? this.position : -1;
  }

  /** The count of bytes that the file had when it was opened. */
  getSize(): number {
    this.checkNotDisposed();
    return this.file?.size ?? -1;
  }

  /** Closes the file. The stream can be opened again. */
  close(): void {
    this.generation++;
    forgotten.unregister(this);
    this.file?.close();
    this.file = undefined;
  }

  /** Closes the file for good: later calls throw. */
  dispose(): void {
    this.close();
    this.isDisposed = true;
  }

  /** The same as {@link FileInputStream.dispose}, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** @internal */
  async attach(source: FileSource, signal: AbortSignal | undefined): Promise<void> {
    checkFileSource(source);
    throwIfAborted(signal);
    const generation = ++this.generation;
    const file = await platform.openFile(source, signal);
    if (generation !== this.generation) {
      file.close();
      throw new SfmlError('ABORTED', 'the stream was closed or opened again meanwhile');
    }
    this.close();
    this.file = file;
    this.name = describeFile(source);
    this.position = 0;
    forgotten.register(this, file, this);
  }

  private checkNotDisposed(): void {
    if (this.isDisposed) throw disposedError('FileInputStream');
  }
}

/** Opens a stream. A rejection gives only the cause: the caller names the file, with `withContext`. */
export async function openFileStream(
  file: FileSource,
  options: { signal?: AbortSignal } = {},
): Promise<FileInputStream> {
  const stream = new FileInputStream();
  await stream.attach(file, options.signal);
  return stream;
}

function failToOpen(file: FileSource, error: unknown): never {
  throw withContext(`Failed to open "${describeFile(file)}"`, error);
}
