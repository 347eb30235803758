import { PrimitiveType } from '../drawing/primitive-type.js';
import { packColor, VERTEX_WORDS, type VertexData } from '../drawing/vertex-data.js';
import type { Color } from '../math/color.js';
import { f32 } from '../math/float32.js';
import type { Rect } from '../math/rect.js';
import type { Transform } from '../math/transform.js';
import type { TextureStorage } from '../texture/texture-storage.js';
import { TRIANGLES, writeIndices } from './indices.js';
import type { TextureMapping } from './texture-mapping.js';

/** 32-bit words in a batched vertex: those of a user's vertex, then the number of its texture. */
export const BATCH_VERTEX_WORDS = VERTEX_WORDS + 1;
/** Larger batches measured slower: they leave the processor's cache, and keep the device waiting. */
export const BATCH_CAPACITY = 16_384;
/** Above this, a draw call of its own costs less than transforming the vertices here. */
export const MAX_BATCHED_VERTICES = 1024;

/** Draws that wait to go out together, with their vertices already transformed. */
export class Batch {
  readonly floats: Float32Array = new Float32Array(BATCH_CAPACITY * BATCH_VERTEX_WORDS);
  readonly indices: Uint16Array = new Uint16Array(BATCH_CAPACITY * 3);
  /** The textures in use are the first `textureCount`; the array itself never shrinks. */
  readonly textures: (TextureStorage | undefined)[] = [];
  textureCount: number = 0;
  vertexCount: number = 0;
  indexCount: number = 0;
  /** How many of the vertices came as `Quads`, as those of glyphs and tiles do. */
  quadVertexCount: number = 0;
  mode: number = TRIANGLES;
  hasUntextured: boolean = false;
  /**
   * Whether both halves of a sprite face the same way, which only a user's shader can see. If they do, llvmpipe
   * draws them as one rectangle, and picks other texels than SFML where a pixel falls between two.
   */
  keepsWinding: boolean = false;
  private readonly words: Int32Array = new Int32Array(this.floats.buffer);

  /** Whether there is no texture, and every vertex has full alpha. */
  isOpaque(): boolean {
    if (this.textureCount > 0) return false;
    const { words } = this;
    const end = this.vertexCount * BATCH_VERTEX_WORDS;
    for (let at = 2; at < end; at += BATCH_VERTEX_WORDS) if (words[at] >> 24 !== -1) return false;
    return true;
  }

  /** The texture's number in this batch, given out on first use; -1 stands for no texture. */
  numberOf(texture: TextureStorage | undefined): number {
    if (!texture) {
      this.hasUntextured = true;
      return -1;
    }
    if (texture.numberInBatch < 0) {
      texture.numberInBatch = this.textureCount++;
      this.textures[texture.numberInBatch] = texture;
    }
    return texture.numberInBatch;
  }

  /**
   * Adds a sprite: a rectangle of the size of `area`, showing that area of its texture. `projection` applies
   * after `transform`, and must only scale and shift.
   */
  addQuad(
    transform: Transform,
    projection: Transform,
    area: Rect,
    color: Color,
    mapping: TextureMapping,
    texture: number,
  ): void {
    const { floats, words, indices, vertexCount: first, indexCount } = this;
    const { a00, a01, a02, a10, a11, a12 } = transform;
    const { a00: scaleX, a02: shiftX, a11: scaleY, a12: shiftY } = projection;
    const acrossX = f32(a00 * Math.abs(area.width));
    const acrossY = f32(a10 * Math.abs(area.width));
    const downX = f32(a01 * Math.abs(area.height));
    const downY = f32(a11 * Math.abs(area.height));
    const left = area.left * mapping[0];
    const right = (area.left + area.width) * mapping[0];
    const top = f32(area.top * mapping[1]) + mapping[3];
    const bottom = f32((area.top + area.height) * mapping[1]) + mapping[3];
    const at = first * BATCH_VERTEX_WORDS;

    floats[at] = f32(scaleX * a02) + shiftX;
    floats[at + 1] = f32(scaleY * a12) + shiftY;
    floats[at + 6] = f32(scaleX * f32(downX + a02)) + shiftX;
    floats[at + 7] = f32(scaleY * f32(downY + a12)) + shiftY;
    floats[at + 12] = f32(scaleX * f32(acrossX + a02)) + shiftX;
    floats[at + 13] = f32(scaleY * f32(acrossY + a12)) + shiftY;
    floats[at + 18] = f32(scaleX * f32(f32(acrossX + downX) + a02)) + shiftX;
    floats[at + 19] = f32(scaleY * f32(f32(acrossY + downY) + a12)) + shiftY;
    words[at + 2] = words[at + 8] = words[at + 14] = words[at + 20] = packColor(color);
    floats[at + 3] = floats[at + 9] = left;
    floats[at + 15] = floats[at + 21] = right;
    floats[at + 4] = floats[at + 16] = top;
    floats[at + 10] = floats[at + 22] = bottom;
    floats[at + 5] = floats[at + 11] = floats[at + 17] = floats[at + 23] = texture;

    indices[indexCount] = first;
    indices[indexCount + 1] = indices[indexCount + (this.keepsWinding ? 4 : 3)] = first + 1;
    indices[indexCount + 2] = indices[indexCount + (this.keepsWinding ? 3 : 4)] = first + 2;
    indices[indexCount + 5] = first + 3;
    this.vertexCount = first + 4;
    this.indexCount = indexCount + 6;
  }

  /** Adds any primitives. */
  addVertices(
    vertices: VertexData,
    type: PrimitiveType,
    transform: Transform,
    mapping: TextureMapping,
    texture: number,
  ): void {
    const { floats, words } = this;
    const { floats: sourceFloats, words: sourceWords, count } = vertices;
    const { a00, a01, a02, a10, a11, a12 } = transform;
    const scaleU = mapping[0];
    const scaleV = mapping[1];
    const offsetV = mapping[3];
    let at = this.vertexCount * BATCH_VERTEX_WORDS;
    for (let from = 0; from < count * VERTEX_WORDS; from += VERTEX_WORDS, at += BATCH_VERTEX_WORDS) {
      const x = sourceFloats[from];
      const y = sourceFloats[from + 1];
      floats[at] = f32(f32(a00 * x) + f32(a01 * y)) + a02;
      floats[at + 1] = f32(f32(a10 * x) + f32(a11 * y)) + a12;
      words[at + 2] = sourceWords[from + 2];
      floats[at + 3] = sourceFloats[from + 3] * scaleU;
      floats[at + 4] = f32(sourceFloats[from + 4] * scaleV) + offsetV;
      floats[at + 5] = texture;
    }
    this.indexCount = writeIndices(this.indices, this.indexCount, type, this.vertexCount, count);
    this.vertexCount += count;
    if (type === PrimitiveType.Quads) this.quadVertexCount += count;
  }

  /** Transforms the last `count` vertices once more. */
  transformLast(count: number, { a00, a01, a02, a10, a11, a12 }: Transform): void {
    const { floats } = this;
    const end = this.vertexCount * BATCH_VERTEX_WORDS;
    for (let at = end - count * BATCH_VERTEX_WORDS; at < end; at += BATCH_VERTEX_WORDS) {
      const x = floats[at];
      const y = floats[at + 1];
      floats[at] = f32(f32(a00 * x) + f32(a01 * y)) + a02;
      floats[at + 1] = f32(f32(a10 * x) + f32(a11 * y)) + a12;
    }
  }

  clear(): void {
    for (let number = 0; number < this.textureCount; number++) {
      (this.textures[number] as TextureStorage).numberInBatch = -1;
      this.textures[number] = undefined;
    }
    this.textureCount = this.vertexCount = this.indexCount = this.quadVertexCount = 0;
    this.hasUntextured = false;
  }
}
