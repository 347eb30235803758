import { promisify } from 'node:util';
import { constants, createInflateRaw, deflate } from 'node:zlib';
import { fillFromChunks } from '../fill-from-chunks.js';
import { ZLIB_HEADER_SIZE, type Platform } from '../platform.js';

/** Each chunk costs a trip to the thread pool, so they are far larger than zlib's usual 16 KiB. */
const MAX_CHUNK_SIZE = 1 << 22;

export const platform: Platform = {
  inflate(stream, target) {
    const inflater = createInflateRaw({
      chunkSize: Math.max(constants.Z_MIN_CHUNK, Math.min(target.length, MAX_CHUNK_SIZE)),
      // A stream that stops early then gives what it has, and the caller can say how much is missing.
      finishFlush: constants.Z_SYNC_FLUSH,
    });
    return fillFromChunks(target, inflater.end(stream.subarray(ZLIB_HEADER_SIZE)));
  },

  deflate: (bytes) => promisify(deflate)(bytes),
};
