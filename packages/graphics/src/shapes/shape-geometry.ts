import type { Vector2Like } from '@sfml-ts/system';
import { CoordinateType } from '../drawing/coordinate-type.js';
import { PrimitiveType } from '../drawing/primitive-type.js';
import type { RenderStates } from '../drawing/render-states.js';
import { VertexData } from '../drawing/vertex-data.js';
import { Color } from '../math/color.js';
import { f32 } from '../math/float32.js';
import type { Placement } from '../math/placement.js';
import type { Rect } from '../math/rect.js';
import { POLYGON_PAIR } from '../renderer/indices.js';
import { getRenderer } from '../renderer/renderer.js';
import type { TargetCore } from '../target/target-core.js';
import type { Texture } from '../texture/texture.js';
import { buildOutline } from './outline.js';
import { StackedPolygons } from './stacked-polygons.js';
import { NO_AREA } from './texture-rect.js';

/** Where a shape's points come from. */
export interface PointSource {
  getPointCount(): number;
  getPoint(index: number): Vector2Like;
}

/** A shape's style, and the vertices that follow from it, rebuilt only when they are needed. */
export class ShapeGeometry {
  texture: Texture | undefined = undefined;
  textureRect: Rect = NO_AREA;
  fillColor: Color = Color.White;
  outlineColor: Color = Color.White;
  outlineThickness: number = 0;
  miterLimit: number = 10;
  /** Whether the vertices must be built again. */
  isStale: boolean = true;
  private readonly fill: VertexData = new VertexData();
  private readonly outline: VertexData = new VertexData();
  /** Kept while there is an outline that reaches outwards. */
  private stacked: StackedPolygons | undefined = undefined;

  constructor(private readonly points: PointSource) {}

  setFillColor(color: Color): void {
    this.fillColor = color;
    this.fill.fillColor(color);
    this.stacked?.paint(color, this.outlineColor);
  }

  setOutlineColor(color: Color): void {
    this.outlineColor = color;
    this.outline.fillColor(color);
    this.stacked?.paint(this.fillColor, color);
  }

  copyStyleFrom(other: ShapeGeometry): void {
    const { texture, textureRect, fillColor, outlineColor, outlineThickness, miterLimit } = other;
    Object.assign(this, { texture, textureRect, fillColor, outlineColor, outlineThickness, miterLimit });
    this.isStale = true;
  }

  getBounds(): Rect {
    if (this.isStale) this.rebuild();
    return (this.outline.count > 0 ? this.outline : this.fill).getBounds();
  }

  draw(target: TargetCore, states: RenderStates, placement: Placement): void {
    if (this.isStale) this.rebuild();
    const renderer = getRenderer();
    if (!renderer.begin(target, states, this.texture, CoordinateType.Pixels)) return;
    const transform = placement.within(states.transform);
    if (!this.texture && this.fillColor.a === 255 && this.stacked?.suits(states, transform)) {
      return renderer.drawVertices(this.stacked.vertices, POLYGON_PAIR, transform);
    }
    renderer.drawVertices(this.fill, PrimitiveType.TriangleFan, transform);
    if (this.outline.count === 0) return;
    if (this.texture) renderer.begin(target, states, undefined, CoordinateType.Pixels);
    renderer.drawVertices(this.outline, PrimitiveType.TriangleStrip, transform);
  }

  private rebuild(): void {
    const count = this.points.getPointCount();
    this.fill.reserve(count < 3 ? 0 : count + 2);
    if (count >= 3) this.buildFill(count);
    buildOutline(this.outline, this.fill, this.outlineThickness, this.miterLimit);
    this.fill.fillColor(this.fillColor);
    this.outline.fillColor(this.outlineColor);
    this.stacked =
      count >= 3 && this.outlineThickness > 0 ? (this.stacked ?? new StackedPolygons()) : undefined;
    this.stacked?.build(this.outline);
    this.stacked?.paint(this.fillColor, this.outlineColor);
    this.isStale = false;
  }

  /** A fan around the middle of the bounds, as in SFML: that also fills stars, which are not convex. */
  private buildFill(count: number): void {
    const { fill, textureRect } = this;
    for (let index = 0; index < count; index++) {
      const { x, y } = this.points.getPoint(index);
      fill.setPosition(index + 1, x, y);
    }
    fill.setPosition(count + 1, fill.x(1), fill.y(1));
    fill.setPosition(0, fill.x(1), fill.y(1));
    const { left, top, width, height } = fill.getBounds();
    fill.setPosition(0, left + width / 2, top + height / 2);

    for (let index = 0; index < fill.count; index++) {
      const u = f32(textureRect.width * f32(f32(fill.x(index) - left) / (width || 1)));
      const v = f32(textureRect.height * f32(f32(fill.y(index) - top) / (height || 1)));
      fill.setTexCoords(index, textureRect.left + u, textureRect.top + v);
    }
  }
}
