/** Copies chunks into `target` until it is full or they end, and gives the number of bytes written. */
export async function fillFromChunks(target: Uint8Array, chunks: AsyncIterable<Uint8Array>): Promise<number> {
  let filled = 0;
  for await (const chunk of chunks) {
    const wanted = chunk.subarray(0, target.length - filled);
    target.set(wanted, filled);
    filled += wanted.length;
    if (filled === target.length) break;
  }
  return filled;
}
