import { describeValue, throwIfAborted } from '../errors/failures.js';
import { SfmlError } from '../errors/sfml-error.js';
import { readToEnd, type ReadOptions } from '../files/transfer.js';
import type { InputStream } from './input-stream.js';

/** Reads a whole stream, from its start as SFML's loaders do. A rejection gives only the cause. */
export async function readStreamBytes(
  stream: InputStream,
  options: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof stream?.read !== 'function' || typeof stream.seek !== 'function') {
    throw new SfmlError('INVALID_ARGUMENT', `expected an InputStream, not ${describeValue(stream)}`);
  }
  throwIfAborted(options.signal);
  // A stream that cannot seek will do if it is still at its start.
  if ((await stream.seek(0)) !== 0 && (await stream.tell()) !== 0) {
    throw new SfmlError('IO', 'the stream is not open, or cannot seek to its start');
  }
  const size = await stream.getSize();
  const expected = Number.isInteger(size) && size >= 0 ? size : undefined;

  let done = 0;
  const read = async (buffer: Uint8Array): Promise<number> => {
    if (done === expected) return 0;
    const count = await stream.read(buffer);
    if (!Number.isInteger(count) || count < 0 || count > buffer.length) {
      throw new SfmlError('IO', `the stream's read gave ${describeValue(count)} at byte ${done}`);
    }
    done += count;
    return count;
  };
  return readToEnd(read, expected, options);
}
