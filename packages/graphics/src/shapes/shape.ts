import { SfmlError, Vector2, type Vector2Like } from '@sfml-ts/system';
import type { Drawable } from '../drawing/drawable.js';
import type { RenderStates } from '../drawing/render-states.js';
import { MAX_VERTICES } from '../drawing/vertex-data.js';
import type { Color } from '../math/color.js';
import { toIntRect, type Rect, type RectLike } from '../math/rect.js';
import { Transformable } from '../math/transformable.js';
import type { RenderTarget } from '../target/render-target.js';
import type { Texture } from '../texture/texture.js';
import { ShapeGeometry } from './shape-geometry.js';
import { textureRectAfterChange } from './texture-rect.js';

/**
 * A convex polygon with a fill, an outline and perhaps a texture. A subclass supplies the points.
 *
 * @example
 * ```ts
 * class Ellipse extends Shape {
 *   getPointCount(): number {
 *     return 40;
 *   }
 *
 *   getPoint(index: number): Vector2 {
 *     const angle = (index / 40) * 2 * Math.PI;
 *     return new Vector2(60 * Math.cos(angle), 30 * Math.sin(angle));
 *   }
 * }
 * ```
 */
export abstract class Shape extends Transformable implements Drawable {
  private readonly sfGeometry: ShapeGeometry = new ShapeGeometry(this);

  /** How many points there are. With fewer than three, nothing is drawn. */
  abstract getPointCount(): number;

  /** A point, in local coordinates. The points run around the edge, either way. */
  abstract getPoint(index: number): Vector2Like;

  /**
   * Sets the texture of the fill, or none. The area stays, unless `resetRect` is set or there was neither a
   * texture nor an area.
   */
  setTexture(texture: Texture | null | undefined, resetRect: boolean = false): void {
    const geometry = this.sfGeometry;
    if (texture)
      this.setTextureRect(textureRectAfterChange(geometry.textureRect, geometry.texture, texture, resetRect));
    geometry.texture = texture ?? undefined;
  }

  /** Sets the area of the texture, in whole pixels, that is stretched over the points' bounds. */
  setTextureRect(rectangle: RectLike): void {
    if (this.sfGeometry.textureRect.equals(rectangle)) return;
    this.sfGeometry.textureRect = toIntRect(rectangle);
    this.update();
  }

  /** Sets the colour of the fill, which tints the texture. White at first. */
  setFillColor(color: Color): void {
    this.sfGeometry.setFillColor(color);
  }

  /** Sets the colour of the outline. White at first. */
  setOutlineColor(color: Color): void {
    this.sfGeometry.setOutlineColor(color);
  }

  /** Sets how far the outline reaches outwards, or inwards if negative. 0, at first, means no outline. */
  setOutlineThickness(thickness: number): void {
    this.sfGeometry.outlineThickness = thickness;
    this.update();
  }

  /**
   * Sets how many thicknesses the outline may reach beyond a sharp corner before its tip is cut off. It is at
   * least 1, and 10 at first. `Infinity` gives the full spikes of SFML before 3.1.
   */
  setMiterLimit(miterLimit: number): void {
    if (!(miterLimit >= 1))
      throw new SfmlError('INVALID_ARGUMENT', `miterLimit must be at least 1, not ${miterLimit}`);
    this.sfGeometry.miterLimit = miterLimit;
    this.update();
  }

  /** The texture of the fill, if there is one. */
  getTexture(): Texture | undefined {
    return this.sfGeometry.texture;
  }

  /** The area of the texture that is shown. */
  getTextureRect(): Rect {
    return this.sfGeometry.textureRect;
  }

  /** The colour of the fill. */
  getFillColor(): Color {
    return this.sfGeometry.fillColor;
  }

  /** The colour of the outline. */
  getOutlineColor(): Color {
    return this.sfGeometry.outlineColor;
  }

  /** How far the outline reaches. */
  getOutlineThickness(): number {
    return this.sfGeometry.outlineThickness;
  }

  /** How many thicknesses the outline may reach beyond a sharp corner. */
  getMiterLimit(): number {
    return this.sfGeometry.miterLimit;
  }

  /** The centre of mass of the fill, in local coordinates; with no area, the middle of the points' bounds. */
  getGeometricCenter(): Vector2 {
    const points = Array.from({ length: this.getPointCount() }, (_, index) => this.getPoint(index));
    let weight = 0;
    let sumX = 0;
    let sumY = 0;
    points.forEach((from, index) => {
      const to = points[(index + 1) % points.length];
      const cross = from.x * to.y - from.y * to.x;
      weight += 3 * cross;
      sumX += (from.x + to.x) * cross;
      sumY += (from.y + to.y) * cross;
    });
    if (weight !== 0) return new Vector2(sumX / weight, sumY / weight);
    const middle = (axis: 'x' | 'y'): number => {
      const values = points.map((point) => point[axis]).sort((a, b) => a - b);
      return values.length === 0 ? 0 : (values[0] + values[values.length - 1]) / 2;
    };
    return new Vector2(middle('x'), middle('y'));
  }

  /** The smallest rectangle around it, outline included, before it is moved, turned or scaled. */
  getLocalBounds(): Rect {
    return this.sfGeometry.getBounds();
  }

  /** The smallest rectangle of the world around its local bounds. */
  getGlobalBounds(): Rect {
    return this.getTransform().transformRect(this.getLocalBounds());
  }

  /** Called by a target's `draw`. */
  draw(target: RenderTarget, states: RenderStates): void {
    this.sfGeometry.draw(target.sfTarget, states, this.sfPlacement);
  }

  /** A subclass calls this when its points have changed. They are read again when they are next needed. */
  protected update(): void {
    this.sfGeometry.isStale = true;
  }

  /** For a subclass's `clone`: gives `copy` this shape's placement and style, and gives it back. */
  protected copyStyleTo<Copy extends Shape>(copy: Copy): Copy {
    copy.sfGeometry.copyStyleFrom(this.sfGeometry);
    return this.copyPlacementTo(copy);
  }
}

/** An outline takes up to four vertices a point. */
const MAX_POINTS = MAX_VERTICES / 16;

/** Refuses a number of points that no shape can have. */
export function checkPointCount(count: number): number {
  if (count >= 0 && count <= MAX_POINTS) return count | 0;
  throw new SfmlError('INVALID_ARGUMENT', `pointCount must be from 0 to ${MAX_POINTS}, not ${count}`);
}

/** Refuses the index of a point that a shape does not have. */
export function checkPointIndex(index: number, count: number): number {
  if (index >>> 0 === index && index < count) return index;
  throw new SfmlError('INVALID_ARGUMENT', `There is no point ${index} in a shape of ${count}`);
}
