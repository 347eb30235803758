import { SfmlError } from '@sfml-ts/system';
import type { Color } from '../math/color.js';
import type { Rect } from '../math/rect.js';
import { getRenderer } from '../renderer/renderer.js';
import type { RenderTarget } from '../target/render-target.js';
import type { Drawable } from './drawable.js';
import { PrimitiveType } from './primitive-type.js';
import type { RenderStates } from './render-states.js';
import { VertexData } from './vertex-data.js';
import { VertexReference } from './vertex-reference.js';
import type { Vertex, VertexLike } from './vertex.js';

/**
 * A list of vertices that can be drawn. A large one that stops changing is kept on the GPU by itself.
 *
 * @example
 * ```ts
 * const triangle = new VertexArray(PrimitiveType.Triangles, 3);
 * triangle.get(1).position = new Vector2(100, 0);
 * triangle.set(2, new Vertex({ x: 0, y: 100 }, Color.Red));
 * window.draw(triangle);
 * ```
 */
export class VertexArray implements Drawable, Iterable<Vertex> {
  /** @internal */
  readonly sfVertices: VertexData = new VertexData();

  /** An array of `vertexCount` white vertices at (0, 0). */
  constructor(
    private primitiveType: PrimitiveType = PrimitiveType.Points,
    vertexCount: number = 0,
  ) {
    this.sfVertices.resize(vertexCount);
  }

  /** How many vertices there are. */
  getVertexCount(): number {
    return this.sfVertices.count;
  }

  /** C++'s `array[index]`: a reference, so assigning to its fields changes the array. `clone()` detaches it. */
  get(index: number): Vertex {
    return new VertexReference(this.sfVertices, this.checked(index));
  }

  /** Copies a vertex into the array. */
  set(index: number, vertex: VertexLike): void {
    this.sfVertices.set(this.checked(index), vertex);
  }

  /** Sets all of a vertex without allocating. */
  setVertex(index: number, x: number, y: number, color: Color, u: number = 0, v: number = 0): void {
    this.sfVertices.setPosition(this.checked(index), x, y);
    this.sfVertices.setColor(index, color);
    this.sfVertices.setTexCoords(index, u, v);
  }

  /** Moves a vertex without allocating. */
  setPosition(index: number, x: number, y: number): void {
    this.sfVertices.setPosition(this.checked(index), x, y);
  }

  /** Recolours a vertex without allocating. */
  setColor(index: number, color: Color): void {
    this.sfVertices.setColor(this.checked(index), color);
  }

  /** Sets a vertex's texture coordinates without allocating. */
  setTexCoords(index: number, u: number, v: number): void {
    this.sfVertices.setTexCoords(this.checked(index), u, v);
  }

  /** Removes all vertices, and keeps their memory for the next ones. */
  clear(): void {
    this.sfVertices.resize(0);
  }

  /** Cuts the array short, or extends it with white vertices at (0, 0). */
  resize(vertexCount: number): void {
    this.sfVertices.resize(vertexCount);
  }

  /** Adds a copy of a vertex at the end. */
  append(vertex: VertexLike): void {
    const index = this.sfVertices.count;
    this.sfVertices.reserve(index + 1);
    this.sfVertices.set(index, vertex);
  }

  /** Sets how the vertices are joined up. */
  setPrimitiveType(type: PrimitiveType): void {
    this.primitiveType = type;
  }

  /** How the vertices are joined up. */
  getPrimitiveType(): PrimitiveType {
    return this.primitiveType;
  }

  /** The smallest rectangle around all vertices. */
  getBounds(): Rect {
    return this.sfVertices.getBounds();
  }

  /** An independent copy. */
  clone(): VertexArray {
    const copy = new VertexArray(this.primitiveType, this.sfVertices.count);
    copy.sfVertices.copyFrom(this.sfVertices, this.sfVertices.count, 0);
    return copy;
  }

  /** A reference to each vertex in turn, as from {@link get}. */
  *[Symbol.iterator](): Iterator<Vertex> {
    for (let index = 0; index < this.sfVertices.count; index++) yield this.get(index);
  }

  /** Called by a target's `draw`. */
  draw(target: RenderTarget, states: RenderStates): void {
    const { texture, transform, coordinateType } = states;
    const renderer = getRenderer();
    if (!renderer.begin(target.sfTarget, states, texture, coordinateType)) return;
    renderer.drawVertices(this.sfVertices, this.primitiveType, transform);
  }

  private checked(index: number): number {
    if (index >>> 0 === index && index < this.sfVertices.count) return index;
    const message = `VertexArray: there is no vertex ${index} in an array of ${this.sfVertices.count}`;
    throw new SfmlError('INVALID_ARGUMENT', message);
  }
}
