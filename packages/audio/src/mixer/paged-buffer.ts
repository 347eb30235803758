/** How many frames a page holds. */
export const pageFrames = 512;

/** The channels of a sound, with a kept view of each page, since a block copy needs a view and views are garbage. */
export class PagedBuffer {
  readonly frameCount: number;
  private readonly pages: (Int16Array | undefined)[][];

  constructor(readonly channels: readonly Int16Array[]) {
    this.frameCount = channels[0].length;
    this.pages = channels.map(() => new Array(Math.ceil(this.frameCount / pageFrames)).fill(undefined));
  }

  /** Copies the pages that hold a range of frames to `target` at `to`, and gives how far after that the range starts. */
  copyPages(channel: number, first: number, count: number, target: Int16Array, to: number): number {
    const pages = this.pages[channel];
    const offset = first % pageFrames;
    for (
      let at = 0, page = ((first - offset) / pageFrames) | 0;
      at < offset + count;
      at += pageFrames, page++
    ) {
      target.set(
        (pages[page] ??= this.channels[channel].subarray(page * pageFrames, (page + 1) * pageFrames)),
        to + at,
      );
    }
    return offset;
  }
}
