import * as platform from '#platform';
import { throwIfAborted } from '../errors/failures.js';
import { checkFileSource, type FileSource } from './file-source.js';
import type { ReadOptions } from './transfer.js';

/** Reads a whole file. A rejection gives only the cause: the caller names the file, with `withContext`. */
export async function readFileBytes(
  file: FileSource,
  options: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  checkFileSource(file);
  throwIfAborted(options.signal);
  return platform.readFile(file, options);
}

/**
 * Replaces a file, all at once or not at all; in browsers, offers it as a download.
 * A rejection gives only the cause: the caller names the file, with `withContext`.
 */
export async function writeFileBytes(file: FileSource, bytes: Uint8Array): Promise<void> {
  checkFileSource(file);
  return platform.writeFile(file, bytes);
}
