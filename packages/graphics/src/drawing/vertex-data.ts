import { SfmlError } from '@sfml-ts/system';
import { Color } from '../math/color.js';
import { f32 } from '../math/float32.js';
import { Rect } from '../math/rect.js';
import type { VertexLike } from './vertex.js';

/** 32-bit words in a vertex: x, y, colour, u, v. The layout is `sf::Vertex`'s. */
export const VERTEX_WORDS = 5;
/** The most vertices that one array or buffer holds: 1.25 GB of them. */
export const MAX_VERTICES = 2 ** 26;

const WHITE = -1;
const NO_FLOATS = new Float32Array(0);
const NO_WORDS = new Int32Array(0);

/** A colour as one word whose bytes, on a little-endian machine, are r, g, b, a. */
export function packColor(color: Color): number {
  return color.r | (color.g << 8) | (color.b << 16) | (color.a << 24);
}

/** A growable list of vertices, laid out as the GPU takes them. */
export class VertexData {
  floats: Float32Array = NO_FLOATS;
  words: Int32Array = NO_WORDS;
  count: number = 0;
  /** How often the renderer has drawn these vertices since they last changed. */
  drawsSinceChange: number = 0;

  /** Sets the count. New vertices are white, at (0, 0). */
  resize(count: number): void {
    const before = this.count;
    this.reserve(count);
    const { words } = this;
    for (let at = before * VERTEX_WORDS; at < count * VERTEX_WORDS; at += VERTEX_WORDS) {
      words[at] = words[at + 1] = words[at + 3] = words[at + 4] = 0;
      words[at + 2] = WHITE;
    }
  }

  /** Sets the count, for a caller that goes on to write every new vertex. */
  reserve(count: number): void {
    if (!Number.isInteger(count) || count < 0 || count > MAX_VERTICES) {
      const code = count > MAX_VERTICES ? 'TOO_LARGE' : 'INVALID_ARGUMENT';
      throw new SfmlError(code, `The vertex count ${count} is not a whole number from 0 to ${MAX_VERTICES}`);
    }
    if (count * VERTEX_WORDS > this.words.length) {
      const words = new Int32Array(Math.min(Math.max(count, this.count * 2), MAX_VERTICES) * VERTEX_WORDS);
      words.set(this.words);
      this.words = words;
      this.floats = new Float32Array(words.buffer);
    }
    this.count = count;
    this.drawsSinceChange = 0;
  }

  setPosition(index: number, x: number, y: number): void {
    this.floats[index * VERTEX_WORDS] = x;
    this.floats[index * VERTEX_WORDS + 1] = y;
    this.drawsSinceChange = 0;
  }

  setColor(index: number, color: Color): void {
    this.words[index * VERTEX_WORDS + 2] = packColor(color);
    this.drawsSinceChange = 0;
  }

  setTexCoords(index: number, u: number, v: number): void {
    this.floats[index * VERTEX_WORDS + 3] = u;
    this.floats[index * VERTEX_WORDS + 4] = v;
    this.drawsSinceChange = 0;
  }

  fillColor(color: Color): void {
    for (let index = 0; index < this.count; index++) this.setColor(index, color);
  }

  x(index: number): number {
    return this.floats[index * VERTEX_WORDS];
  }

  y(index: number): number {
    return this.floats[index * VERTEX_WORDS + 1];
  }

  set(index: number, { position, color = Color.White, texCoords }: VertexLike): void {
    this.setPosition(index, position.x, position.y);
    this.setColor(index, color);
    this.setTexCoords(index, texCoords ? texCoords.x : 0, texCoords ? texCoords.y : 0);
  }

  /** Becomes the first `count` of a list of vertex objects. */
  load(vertices: readonly VertexLike[], count: number): this {
    checkVertexCount(count, vertices.length);
    this.reserve(count);
    for (let index = 0; index < count; index++) this.set(index, vertices[index]);
    return this;
  }

  /** Overwrites the vertices from `offset` on with the first `count` of another list. */
  copyFrom(source: VertexData, count: number, offset: number): void {
    const length = count * VERTEX_WORDS;
    const words = length === source.words.length ? source.words : source.words.subarray(0, length);
    this.words.set(words, offset * VERTEX_WORDS);
    this.drawsSinceChange = 0;
  }

  getBounds(first: number = 0, end: number = this.count): Rect {
    if (end === first) return new Rect();
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (let index = first; index < end; index++) {
      left = Math.min(left, this.x(index));
      right = Math.max(right, this.x(index));
      top = Math.min(top, this.y(index));
      bottom = Math.max(bottom, this.y(index));
    }
    return new Rect(left, top, f32(right - left), f32(bottom - top));
  }
}

/** Refuses to read more vertices than were given. */
export function checkVertexCount(count: number, available: number): void {
  if (Number.isInteger(count) && count >= 0 && count <= available) return;
  throw new SfmlError('INVALID_ARGUMENT', `vertexCount is ${count}, but ${available} vertices were given`);
}
