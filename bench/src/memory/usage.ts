/** Bytes in use on the JavaScript heap and in typed arrays, after a full collection. */
export function liveBytes(): number {
  // The second pass takes what the first one's finalizers let go.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** How much memory grew over a stretch of work. */
export interface Growth {
  readonly live: number;
  readonly resident: number;
}

export async function growthDuring(work: () => Promise<unknown>): Promise<Growth> {
  const live = liveBytes();
  const resident = process.memoryUsage.rss();
  await work();
  return { live: liveBytes() - live, resident: process.memoryUsage.rss() - resident };
}
