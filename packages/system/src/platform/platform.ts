import type { FileSource } from '../files/file-source.js';
import type { RandomAccessFile } from '../files/random-access-file.js';
import type { ReadOptions } from '../files/transfer.js';
import type { PackedJob } from '../threads/job.js';
import type { Outcome } from '../threads/outcome.js';

/**
 * What differs between Node and browsers. Each member is an export of its own, so that a page gets only those
 * that it uses. Failures are SfmlErrors that give the cause alone.
 */
export interface Platform {
  readFile(file: FileSource, options: ReadOptions): Promise<Uint8Array<ArrayBuffer>>;
  openFile(file: FileSource, signal: AbortSignal | undefined): Promise<RandomAccessFile>;
  writeFile(file: FileSource, bytes: Uint8Array): Promise<void>;
  yieldToEventLoop(): Promise<void>;
  /** The absolute URL by which a thread imports `file`. */
  moduleUrl(file: FileSource): string;
  /** Runs a job in a new worker until that has ended. Gives `undefined` if `signal` ended it. */
  runThread(packed: PackedJob, signal: AbortSignal): Promise<Outcome | undefined>;
}

type Implements<Module extends Platform> = Module;

/** Makes the compiler check both back ends; `#platform` shows it only one. */
export type BackEnds = [
  Implements<typeof import('./node/index.js')>,
  Implements<typeof import('./browser/index.js')>,
];
