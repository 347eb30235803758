import { BlendAlpha } from '../drawing/blend-mode.js';
import type { RenderStates } from '../drawing/render-states.js';
import { NO_STENCIL } from '../drawing/stencil-mode.js';
import { VertexData } from '../drawing/vertex-data.js';
import type { Color } from '../math/color.js';
import type { Transform } from '../math/transform.js';
import { MAX_BATCHED_VERTICES } from '../renderer/batch.js';

/** Painting this many pixels twice costs clearly less than the triangle that it saves. */
const MAX_AREA_PER_POINT = 64;

/** Whether a polygon turns the same way at every corner, and goes round only once. */
function isConvex(vertices: VertexData, first: number, count: number): boolean {
  let turns = 0;
  let reversals = 0;
  for (let corner = 0; corner < count; corner++) {
    const from = first + corner;
    const at = first + ((corner + 1) % count);
    const to = first + ((corner + 2) % count);
    const inX = vertices.x(at) - vertices.x(from);
    const outX = vertices.x(to) - vertices.x(at);
    turns += Math.sign(inX * (vertices.y(to) - vertices.y(at)) - (vertices.y(at) - vertices.y(from)) * outX);
    if (inX > 0 !== outX > 0) reversals++;
  }
  return Math.abs(turns) === count && reversals === 2;
}

/**
 * An outlined shape as two plain polygons, the fill on top of the outline's far edge. Where the fill is opaque
 * that gives the same pixels with a third fewer vertices and triangles, which are what a small shape costs.
 */
export class StackedPolygons {
  /** The lower polygon, then the upper one. */
  readonly vertices: VertexData = new VertexData();
  /** Infinite for a shape that cannot be stacked. */
  private areaPerPoint: number = Infinity;

  /** Takes the corners from the strip of an outline that reaches outwards. */
  build(outline: VertexData): void {
    const { vertices } = this;
    const corners = outline.count / 2 - 1;
    vertices.reserve(2 * corners);
    for (let corner = 0; corner < corners; corner++) {
      vertices.setPosition(corner, outline.x(2 * corner + 1), outline.y(2 * corner + 1));
      vertices.setPosition(corners + corner, outline.x(2 * corner), outline.y(2 * corner));
    }
    const { width, height } = vertices.getBounds();
    const isPossible = vertices.count <= MAX_BATCHED_VERTICES && isConvex(vertices, corners, corners);
    this.areaPerPoint = isPossible ? (width * height) / corners : Infinity;
  }

  paint(fillColor: Color, outlineColor: Color): void {
    const { vertices } = this;
    for (let index = 0; index < vertices.count; index++) {
      vertices.setColor(index, 2 * index < vertices.count ? outlineColor : fillColor);
    }
  }

  /** Whether a draw of an opaque, untextured fill looks the same this way, and is cheaper. */
  suits(states: RenderStates, transform: Transform): boolean {
    const scale = Math.abs(transform.a00 * transform.a11 - transform.a01 * transform.a10);
    return (
      this.areaPerPoint * scale <= MAX_AREA_PER_POINT &&
      states.blendMode === BlendAlpha &&
      states.stencilMode === NO_STENCIL &&
      !states.shader &&
      transform.isAffine()
    );
  }
}
