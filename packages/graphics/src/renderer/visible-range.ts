import type { VertexData } from '../drawing/vertex-data.js';
import type { Transform } from '../math/transform.js';

/** Whole triangles and whole quads. */
const CHUNK_VERTICES = 384;
/** In clip coordinates, a little beyond the viewport, against rounding. */
const REACH = 1.01;

/** Finds which stretch of a long, unchanging list of triangles or quads can be in view. */
export class VisibleRange {
  /** The result of `find`. */
  first: number = 0;
  count: number = 0;
  /** For each chunk: its centre's x and y, then half of its width and height. */
  private readonly boxes: Float64Array;

  constructor(vertices: VertexData) {
    this.boxes = new Float64Array(Math.ceil(vertices.count / CHUNK_VERTICES) * 4);
    for (let first = 0, at = 0; first < vertices.count; first += CHUNK_VERTICES, at += 4) {
      const { left, top, width, height } = vertices.getBounds(
        first,
        Math.min(first + CHUNK_VERTICES, vertices.count),
      );
      this.boxes.set([left + width / 2, top + height / 2, width / 2, height / 2], at);
    }
  }

  /** Trims the chunks that are out of view from both ends of the first `count` vertices. */
  find(count: number, toClip: Transform): void {
    let start = 0;
    let end = Math.ceil(count / CHUNK_VERTICES);
    while (start < end && this.isHidden(start, toClip)) start++;
    while (start < end && this.isHidden(end - 1, toClip)) end--;
    this.first = start * CHUNK_VERTICES;
    this.count = Math.max(Math.min(end * CHUNK_VERTICES, count) - this.first, 0);
  }

  private isHidden(chunk: number, { a00, a01, a02, a10, a11, a12 }: Transform): boolean {
    const x = this.boxes[chunk * 4];
    const y = this.boxes[chunk * 4 + 1];
    const halfWidth = this.boxes[chunk * 4 + 2];
    const halfHeight = this.boxes[chunk * 4 + 3];
    return (
      Math.abs(a00 * x + a01 * y + a02) - Math.abs(a00) * halfWidth - Math.abs(a01) * halfHeight > REACH ||
      Math.abs(a10 * x + a11 * y + a12) - Math.abs(a10) * halfWidth - Math.abs(a11) * halfHeight > REACH
    );
  }
}
