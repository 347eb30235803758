import { BATCH_CAPACITY, BATCH_VERTEX_WORDS, type Batch } from './batch.js';
import { UNITS_PER_DRAW } from './builtin-program.js';

const GRID = 128;
/** In pixels. GPUs move a vertex by up to 1/16 of one when they snap it. */
const MARGIN = 0.125;

/**
 * Orders a batch with more textures than one draw call can sample into few draw calls.
 *
 * The textures are split into pages, and call `n` has page `n % pageCount` bound. Each triangle joins the
 * earliest call with its page that comes no sooner than any triangle under it, as told by a coarse grid over
 * the viewport. Triangles that may share a pixel thus keep their order, and the picture is unchanged.
 */
export class PageSchedule {
  /** The batch's indices, sorted by call. */
  readonly indices: Uint16Array = new Uint16Array(BATCH_CAPACITY * 3);
  /** Where in `indices` each call ends. Calls may be empty. */
  callEnds: Int32Array = new Int32Array(256);
  callCount: number = 0;
  pageCount: number = 0;
  private readonly lastCallInCell: Int32Array = new Int32Array(GRID * GRID);
  private readonly callOfTriangle: Int32Array = new Int32Array(BATCH_CAPACITY);

  /** Plans the calls for a batch of triangles in clip coordinates, on a viewport of a size in pixels. */
  plan(batch: Batch, width: number, height: number): void {
    this.pageCount = Math.ceil(batch.textureCount / UNITS_PER_DRAW);
    this.assignCalls(batch, width, height);
    this.sortByCall(batch);
  }

  private assignCalls(batch: Batch, width: number, height: number): void {
    const { floats, indices } = batch;
    const { lastCallInCell, callOfTriangle, pageCount } = this;
    const half = GRID / 2;
    const marginX = (MARGIN * GRID) / width;
    const marginY = (MARGIN * GRID) / height;
    let lastCall = 0;
    lastCallInCell.fill(0);

    for (let triangle = 0; triangle * 3 < batch.indexCount; triangle++) {
      let minX = GRID;
      let minY = GRID;
      let maxX = 0;
      let maxY = 0;
      let at = 0;
      for (let corner = 0; corner < 3; corner++) {
        at = indices[triangle * 3 + corner] * BATCH_VERTEX_WORDS;
        const x = (floats[at] + 1) * half;
        const y = (floats[at + 1] + 1) * half;
        if (x < minX) minX = x;
        if (x > maxX) maxX = x;
        if (y < minY) minY = y;
        if (y > maxY) maxY = y;
      }
      const left = Math.max(minX - marginX, 0) | 0;
      const right = Math.min(maxX + marginX, GRID - 1) | 0;
      const firstRow = (Math.max(minY - marginY, 0) | 0) * GRID;
      const lastRow = (Math.min(maxY + marginY, GRID - 1) | 0) * GRID;

      let call = 0;
      for (let row = firstRow; row <= lastRow; row += GRID) {
        for (let cell = row + left; cell <= row + right; cell++) call = Math.max(call, lastCallInCell[cell]);
      }
      const texture = floats[at + BATCH_VERTEX_WORDS - 1];
      if (texture >= 0)
        call += (((texture / UNITS_PER_DRAW) | 0) + pageCount - (call % pageCount)) % pageCount;
      for (let row = firstRow; row <= lastRow; row += GRID) {
        for (let cell = row + left; cell <= row + right; cell++) lastCallInCell[cell] = call;
      }
      callOfTriangle[triangle] = call;
      if (call > lastCall) lastCall = call;
    }
    this.callCount = lastCall + 1;
  }

  /** A counting sort, which is stable. */
  private sortByCall({ indices, indexCount }: Batch): void {
    if (this.callEnds.length <= this.callCount) this.callEnds = new Int32Array(this.callCount * 2);
    const { callEnds: next, callOfTriangle, callCount, indices: sorted } = this;
    next.fill(0, 0, callCount + 1);
    for (let triangle = 0; triangle * 3 < indexCount; triangle++) next[callOfTriangle[triangle] + 1] += 3;
    for (let call = 1; call < callCount; call++) next[call] += next[call - 1];
    for (let triangle = 0; triangle * 3 < indexCount; triangle++) {
      const at = (next[callOfTriangle[triangle]] += 3) - 3;
      sorted[at] = indices[triangle * 3];
      sorted[at + 1] = indices[triangle * 3 + 1];
      sorted[at + 2] = indices[triangle * 3 + 2];
    }
  }
}
