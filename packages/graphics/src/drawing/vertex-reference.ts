import { Vector2, type Vector2Like } from '@sfml-ts/system';
import { Color } from '../math/color.js';
import { VERTEX_WORDS, type VertexData } from './vertex-data.js';
import { Vertex } from './vertex.js';

/** C++'s `Vertex&`: a vertex whose fields read and write a place in a list. */
export class VertexReference implements Vertex {
  constructor(
    private readonly data: VertexData,
    private readonly index: number,
  ) {}

  get position(): Vector2 {
    return new Vector2(this.data.x(this.index), this.data.y(this.index));
  }

  set position({ x, y }: Vector2Like) {
    this.data.setPosition(this.index, x, y);
  }

  get color(): Color {
    const word = this.data.words[this.index * VERTEX_WORDS + 2];
    return new Color(word & 255, (word >>> 8) & 255, (word >>> 16) & 255, word >>> 24);
  }

  set color(color: Color) {
    this.data.setColor(this.index, color);
  }

  get texCoords(): Vector2 {
    const at = this.index * VERTEX_WORDS;
    return new Vector2(this.data.floats[at + 3], this.data.floats[at + 4]);
  }

  set texCoords({ x, y }: Vector2Like) {
    this.data.setTexCoords(this.index, x, y);
  }

  clone(): Vertex {
    return new Vertex(this.position, this.color, this.texCoords);
  }
}
