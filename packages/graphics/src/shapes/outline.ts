import type { VertexData } from '../drawing/vertex-data.js';

/** Twice the area of the polygon of a fill; positive where its points run clockwise on the screen. */
function signedArea(fill: VertexData): number {
  let area = 0;
  for (let index = 1; index < fill.count - 1; index++) {
    const fromX = fill.x(index) - fill.x(0);
    const fromY = fill.y(index) - fill.y(0);
    area += fromX * (fill.y(index + 1) - fill.y(0)) - fromY * (fill.x(index + 1) - fill.x(0));
  }
  return area;
}

/** Adds a rung of the strip: a corner of the shape, and a point on the outline's far edge. */
function addRung(strip: VertexData, x: number, y: number, offsetX: number, offsetY: number): void {
  const at = strip.count;
  strip.resize(at + 2);
  strip.setPosition(at, x, y);
  strip.setPosition(at + 1, x + offsetX, y + offsetY);
}

/**
 * Builds the triangle strip along a shape's edge. `fill` is its fan: the centre, the points, and the first
 * point again. A corner whose tip would be more than `miterLimit` thicknesses away is cut off at that distance.
 */
export function buildOutline(
  strip: VertexData,
  fill: VertexData,
  thickness: number,
  miterLimit: number,
): void {
  strip.resize(0);
  if (thickness === 0 || fill.count === 0) return;
  const corners = fill.count - 2;
  // Turning an edge's direction (x, y) into (y, -x) points outwards on a clockwise shape.
  const reach = signedArea(fill) >= 0 ? thickness : -thickness;

  for (let corner = 1; corner <= corners; corner++) {
    const x = fill.x(corner);
    const y = fill.y(corner);
    const previous = corner === 1 ? corners : corner - 1;
    let inX = x - fill.x(previous);
    let inY = y - fill.y(previous);
    let outX = fill.x(corner + 1) - x;
    let outY = fill.y(corner + 1) - y;
    const inLength = Math.sqrt(inX * inX + inY * inY) || 1;
    const outLength = Math.sqrt(outX * outX + outY * outY) || 1;
    inX /= inLength;
    inY /= inLength;
    outX /= outLength;
    outY /= outLength;

    const cosTurn = Math.max(inX * outX + inY * outY, -1);
    const cosHalfTurn = Math.sqrt((1 + cosTurn) / 2);
    const turnsAwayFromOutline = (inX * outY - inY * outX) * reach >= 0;
    if (cosHalfTurn > 0 && !(turnsAwayFromOutline && miterLimit * cosHalfTurn < 1)) {
      const scale = reach / (1 + cosTurn);
      addRung(strip, x, y, (inY + outY) * scale, -(inX + outX) * scale);
    } else {
      // How far each side of the outline runs on past the corner before it meets the cut.
      const run = (Math.abs(thickness) * (miterLimit - cosHalfTurn)) / Math.sqrt((1 - cosTurn) / 2);
      const past = Number.isFinite(run) ? run : 0;
      addRung(strip, x, y, inY * reach + inX * past, -inX * reach + inY * past);
      addRung(strip, x, y, outY * reach - outX * past, -outX * reach - outY * past);
    }
  }
  addRung(strip, strip.x(0), strip.y(0), strip.x(1) - strip.x(0), strip.y(1) - strip.y(0));
}
