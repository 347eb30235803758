import { throwIfAborted } from '../errors/failures.js';
import { SfmlError } from '../errors/sfml-error.js';

/** The last argument of a call that may take long. */
export interface TransferOptions {
  /** Aborting it ends the call with the code `ABORTED`, or `TIMEOUT` for `AbortSignal.timeout`. */
  signal?: AbortSignal;
  /** Called as the work goes on. `total` is `undefined` while it is not known. */
  onProgress?(done: number, total: number | undefined): void;
}

/** How to read all of a file or stream. */
export interface ReadOptions extends TransferOptions {
  /** Anything longer is refused with `TOO_LARGE`, before it is read if its size is known. */
  maxBytes: number;
}

/** Fills the start of `buffer`, and gives the count: 0 at the end. */
export type ReadSome = (buffer: Uint8Array) => number | Promise<number>;

const stepBytes = 4 << 20;
const probeBytes = 64 << 10;

/** Throws `TOO_LARGE` if `size` is over the limit. */
export function checkSize(size: number, maxBytes: number): void {
  if (size > maxBytes) throw new SfmlError('TOO_LARGE', `it is over the limit of ${maxBytes} bytes`);
}

/** Reads to the end. `expected` is only a hint: pipes have no size, and files grow and shrink. */
export async function readToEnd(
  read: ReadSome,
  expected: number | undefined,
  { maxBytes, signal, onProgress }: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  checkSize(expected ?? 0, maxBytes);
  let bytes = new Uint8Array(expected ?? 0);
  let done = 0;
  for (;;) {
    throwIfAborted(signal);
    const isFull = done === bytes.length;
    const target = isFull ? new Uint8Array(probeBytes) : bytes.subarray(done, done + stepBytes);
    const count = await read(target);
    if (count === 0) break;
    checkSize(done + count, maxBytes);
    if (isFull) {
      const grown = new Uint8Array(Math.min(2 * (done + count), maxBytes));
      grown.set(bytes);
      grown.set(target.subarray(0, count), done);
      bytes = grown;
    }
    done += count;
    onProgress?.(done, expected !== undefined && done <= expected ? expected : undefined);
  }
  throwIfAborted(signal);
  if (done !== expected) onProgress?.(done, done);
  return done === bytes.length ? bytes : bytes.slice(0, done);
}
