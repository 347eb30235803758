import { PrimitiveType } from '../drawing/primitive-type.js';

/** GL_POINTS, GL_LINES and GL_TRIANGLES: the lists that every primitive type is broken into. */
export const POINTS = 0;
const LINES = 1;
export const TRIANGLES = 4;

/** A primitive of our own, for batches only: each half of the vertices is a convex polygon. */
export const POLYGON_PAIR = (PrimitiveType.Quads + 1) as PrimitiveType;

/** Which list a primitive type becomes. */
export function listModeOf(type: PrimitiveType): number {
  return type >= PrimitiveType.Triangles ? TRIANGLES : type === PrimitiveType.Points ? POINTS : LINES;
}

/**
 * Cuts off every other corner, again and again. That gives tiny triangles and a few fat ones, which rasterise
 * faster than the slivers of a fan.
 */
function writePolygon(indices: Uint16Array | Uint32Array, at: number, first: number, count: number): number {
  for (let step = 1; 2 * step < count; step *= 2) {
    for (let corner = 0; corner + step < count; corner += 2 * step) {
      indices[at++] = first + corner;
      indices[at++] = first + corner + step;
      indices[at++] = corner + 2 * step < count ? first + corner + 2 * step : first;
    }
  }
  return at;
}

/**
 * Writes, from `at` on, the indices that turn `count` vertices starting at `first` into a list, and gives the
 * position after them. That takes at most three indices a vertex. Vertices left over are dropped, as in GL.
 */
export function writeIndices(
  indices: Uint16Array | Uint32Array,
  at: number,
  type: PrimitiveType,
  first: number,
  count: number,
): number {
  const end = first + count;
  if (type === POLYGON_PAIR) {
    const half = count >> 1;
    return writePolygon(indices, writePolygon(indices, at, first, half), first + half, half);
  }
  switch (type) {
    case PrimitiveType.LineStrip:
      for (let vertex = first + 1; vertex < end; vertex++) {
        indices[at++] = vertex - 1;
        indices[at++] = vertex;
      }
      return at;
    case PrimitiveType.TriangleStrip:
      for (let vertex = first + 2; vertex < end; vertex++) {
        const odd = (vertex - first) & 1;
        indices[at++] = vertex - 2 + odd;
        indices[at++] = vertex - 1 - odd;
        indices[at++] = vertex;
      }
      return at;
    case PrimitiveType.TriangleFan:
      for (let vertex = first + 2; vertex < end; vertex++) {
        indices[at++] = first;
        indices[at++] = vertex - 1;
        indices[at++] = vertex;
      }
      return at;
    case PrimitiveType.Quads:
      // Split along the diagonal that GL_QUADS takes; it shows where the corners differ in colour.
      for (let vertex = first; vertex + 3 < end; vertex += 4) {
        indices[at++] = vertex;
        indices[at++] = vertex + 1;
        indices[at++] = vertex + 2;
        indices[at++] = vertex;
        indices[at++] = vertex + 2;
        indices[at++] = vertex + 3;
      }
      return at;
    default: {
      const corners = type === PrimitiveType.Triangles ? 3 : type === PrimitiveType.Lines ? 2 : 1;
      for (let vertex = first; vertex < end - (count % corners); vertex++) indices[at++] = vertex;
      return at;
    }
  }
}
