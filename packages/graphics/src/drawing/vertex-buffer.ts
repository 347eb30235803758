import { disposedError } from '@sfml-ts/system/internal';
import type { Gl, GlBuffer } from '@sfml-ts/window';
import { newGlBuffer, type GlObject } from '../renderer/gl-object.js';
import { getRenderer } from '../renderer/renderer.js';
import type { RenderTarget } from '../target/render-target.js';
import type { Drawable } from './drawable.js';
import { PrimitiveType } from './primitive-type.js';
import type { RenderStates } from './render-states.js';
import { VertexArray } from './vertex-array.js';
import { checkVertexCount, VERTEX_WORDS, VertexData } from './vertex-data.js';
import type { VertexLike } from './vertex.js';

/** How often a vertex buffer is expected to change: a hint to the driver. */
export enum VertexBufferUsage {
  /** About every frame. */
  Stream,
  /** Now and then. */
  Dynamic,
  /** Hardly ever. */
  Static,
}

const staging = new VertexData();

/**
 * Vertices that are kept on the graphics device, and can be updated and drawn in parts.
 *
 * @example
 * ```ts
 * const terrain = new VertexBuffer(PrimitiveType.Triangles, VertexBuffer.Usage.Static);
 * terrain.create(vertices.length);
 * terrain.update(vertices);
 * window.draw(terrain, tileset);
 * ```
 */
export class VertexBuffer implements Drawable, Disposable {
  /** The usage hints. */
  static readonly Usage: typeof VertexBufferUsage = VertexBufferUsage;

  private buffer: GlObject<GlBuffer> | undefined;
  /** A copy on the CPU, from which a lost context is refilled. */
  private vertices: VertexData = new VertexData();
  /** Whether raw GL has had the buffer, and may have made it differ from that copy. */
  private isExposed: boolean = false;
  private isDisposed: boolean = false;

  /** An empty buffer: `create` gives it room. */
  constructor(
    private primitiveType: PrimitiveType = PrimitiveType.Points,
    private usage: VertexBufferUsage = VertexBufferUsage.Stream,
  ) {}

  /** Binds a buffer, or none, to ARRAY_BUFFER for raw GL. A vertex is 20 bytes: x, y, r g b a, u, v. */
  static bind(vertexBuffer: VertexBuffer | null | undefined): void {
    const renderer = getRenderer();
    renderer.yieldState();
    renderer.gl.bindBuffer(renderer.gl.ARRAY_BUFFER, vertexBuffer ? vertexBuffer.getNativeHandle() : null);
  }

  /** Whether vertex buffers can be used. Every device that can draw has them. */
  static isAvailable(): boolean {
    return true;
  }

  /** Discards the contents, and makes room for a number of vertices. It throws if that number is not possible. */
  create(vertexCount: number): boolean {
    this.assertAlive();
    const vertices = new VertexData();
    vertices.reserve(vertexCount);
    this.vertices = vertices;
    this.buffer ??= newGlBuffer();
    this.buffer.free();
    return true;
  }

  /** How many vertices there is room for. */
  getVertexCount(): number {
    return this.vertices.count;
  }

  /**
   * Overwrites vertices from `offset` on, by default with all that are given. At offset 0 the buffer grows if
   * it must. It gives false before `create`, and where vertices at another offset do not fit.
   */
  update(
    source: readonly VertexLike[] | VertexArray | VertexBuffer,
    vertexCount?: number,
    offset: number = 0,
  ): boolean {
    this.assertAlive();
    if (!this.buffer || (source instanceof VertexBuffer && !source.buffer)) return false;
    const data =
      source instanceof VertexBuffer
        ? source.vertices
        : source instanceof VertexArray
          ? source.sfVertices
          : staging.load(source, vertexCount ?? source.length);
    const count = vertexCount ?? data.count;
    checkVertexCount(count, data.count);
    if (offset >>> 0 !== offset || (offset > 0 && offset + count > this.vertices.count)) return false;

    if (count > this.vertices.count) this.create(count);
    this.vertices.copyFrom(data, count, offset);
    if (this.buffer.exists && count > 0) this.upload(this.buffer, offset, count);
    return true;
  }

  /** Exchanges contents and settings with another buffer. */
  swap(other: VertexBuffer): void {
    this.assertAlive();
    other.assertAlive();
    [this.buffer, other.buffer] = [other.buffer, this.buffer];
    [this.vertices, other.vertices] = [other.vertices, this.vertices];
    [this.primitiveType, other.primitiveType] = [other.primitiveType, this.primitiveType];
    [this.isExposed, other.isExposed] = [other.isExposed, this.isExposed];
    [this.usage, other.usage] = [other.usage, this.usage];
  }

  /** The GL object, for raw GL; null before `create`. Growing, or a lost context, replaces it. */
  getNativeHandle(): GlBuffer | null {
    this.isExposed = true;
    return this.handle();
  }

  /** Sets how the vertices are joined up. */
  setPrimitiveType(type: PrimitiveType): void {
    this.primitiveType = type;
  }

  /** How the vertices are joined up. */
  getPrimitiveType(): PrimitiveType {
    return this.primitiveType;
  }

  /** Sets the hint. It applies from the next `create`, or update of the whole buffer. */
  setUsage(usage: VertexBufferUsage): void {
    this.usage = usage;
  }

  /** The hint. */
  getUsage(): VertexBufferUsage {
    return this.usage;
  }

  /** An independent copy. */
  clone(): VertexBuffer {
    this.assertAlive();
    const copy = new VertexBuffer(this.primitiveType, this.usage);
    if (this.buffer && copy.create(0)) copy.update(this);
    return copy;
  }

  /** Frees the vertices now. */
  dispose(): void {
    this.buffer?.free();
    this.buffer = undefined;
    this.vertices = new VertexData();
    this.isDisposed = true;
  }

  /** The same as {@link dispose}, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** Called by a target's `draw`. */
  draw(target: RenderTarget, states: RenderStates): void {
    this.drawRange(target, states, 0, this.vertices.count);
  }

  /** A range that runs past the end is cut short. @internal */
  drawRange(target: RenderTarget, states: RenderStates, first: number, count: number): void {
    const buffer = this.handle();
    const available = Math.min(count, this.vertices.count - first);
    if (!buffer || !(first >= 0 && available >= 1)) return;
    const renderer = getRenderer();
    if (!renderer.begin(target.sfTarget, states, states.texture, states.coordinateType)) return;
    const contents = this.isExposed ? undefined : this.vertices;
    renderer.drawBuffer(buffer, this.primitiveType, first | 0, available | 0, states.transform, contents);
  }

  private handle(): GlBuffer | null {
    this.assertAlive();
    if (!this.buffer) return null;
    if (!this.buffer.exists) this.upload(this.buffer, 0, this.vertices.count);
    return this.buffer.get();
  }

  private upload(buffer: GlObject<GlBuffer>, first: number, count: number): void {
    const { gl } = getRenderer();
    const { words } = this.vertices;
    // This binding is no part of any drawing state, ours or that of raw GL.
    gl.bindBuffer(gl.COPY_WRITE_BUFFER, buffer.get());
    if (count === this.vertices.count) gl.bufferData(gl.COPY_WRITE_BUFFER, words, this.glUsage(gl));
    else
      gl.bufferSubData(
        gl.COPY_WRITE_BUFFER,
        first * VERTEX_WORDS * 4,
        words,
        first * VERTEX_WORDS,
        count * VERTEX_WORDS,
      );
    gl.bindBuffer(gl.COPY_WRITE_BUFFER, null);
  }

  private glUsage(gl: Gl): number {
    if (this.usage === VertexBufferUsage.Static) return gl.STATIC_DRAW;
    return this.usage === VertexBufferUsage.Dynamic ? gl.DYNAMIC_DRAW : gl.STREAM_DRAW;
  }

  private assertAlive(): void {
    if (this.isDisposed) throw disposedError('VertexBuffer');
  }
}

export declare namespace VertexBuffer {
  /** One of {@link VertexBuffer.Usage}. */
  type Usage = VertexBufferUsage;
}
