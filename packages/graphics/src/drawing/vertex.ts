import { Vector2, type Vector2Like } from '@sfml-ts/system';
import { Color } from '../math/color.js';

const ORIGIN = new Vector2(0, 0);

const toVector = (point: Vector2Like): Vector2 =>
  point instanceof Vector2 ? point : new Vector2(point.x, point.y);

/** What is read from a vertex. */
export interface VertexLike {
  /** Where it is. */
  readonly position: Vector2Like;
  /** Its colour, by default white. */
  readonly color?: Color;
  /** The point of the texture that is pinned to it, by default (0, 0). */
  readonly texCoords?: Vector2Like;
}

/**
 * A point with a colour and a place in a texture: what everything drawn is made of.
 *
 * @example
 * ```ts
 * const line = [new Vertex({ x: 0, y: 0 }, Color.Red), new Vertex({ x: 100, y: 40 }, Color.Blue)];
 * window.draw(line, PrimitiveType.Lines);
 * ```
 */
export class Vertex implements VertexLike {
  /** Where it is. */
  position: Vector2;
  /** Its colour, which tints the texture. */
  color: Color;
  /** The point of the texture that is pinned to it, in pixels. */
  texCoords: Vector2;

  /** A vertex; the defaults are (0, 0), white and (0, 0). */
  constructor(position?: Vector2Like, color?: Color, texCoords?: Vector2Like);
  /** A white vertex with texture coordinates. */
  constructor(position: Vector2Like, texCoords: Vector2Like);
  constructor(position: Vector2Like = ORIGIN, second?: Color | Vector2Like, texCoords: Vector2Like = ORIGIN) {
    const hasNoColor = second !== undefined && 'x' in second;
    this.position = toVector(position);
    this.color = hasNoColor ? Color.White : (second ?? Color.White);
    this.texCoords = toVector(hasNoColor ? second : texCoords);
  }

  /** An independent copy. */
  clone(): Vertex {
    return new Vertex(this.position, this.color, this.texCoords);
  }
}
