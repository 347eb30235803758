import { fillFromChunks } from '../fill-from-chunks.js';
import { ZLIB_HEADER_SIZE, type Platform } from '../platform.js';

/** A decompressor expands all that it is given at once, so small portions bound its memory. */
const PORTION_SIZE = 1 << 16;

function streamOf(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller): void {
      if (offset < bytes.length) controller.enqueue(bytes.subarray(offset, (offset += PORTION_SIZE)));
      else controller.close();
    },
  });
}

/** Safari's streams are not iterable. */
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

export const platform: Platform = {
  async inflate(stream, target) {
    try {
      const expanded = streamOf(stream).pipeThrough(new DecompressionStream('deflate'));
      return await fillFromChunks(target, chunksOf(expanded));
    } catch {
      // The browser's decompressor also refuses padding after the stream, which some writers leave.
      const { inflateSync } = await import('fflate');
      return inflateSync(stream.subarray(ZLIB_HEADER_SIZE), { out: target }).length;
    }
  },

  async deflate(bytes) {
    const compressed = streamOf(bytes).pipeThrough(new CompressionStream('deflate'));
    return new Uint8Array(await new Response(compressed).arrayBuffer());
  },
};
