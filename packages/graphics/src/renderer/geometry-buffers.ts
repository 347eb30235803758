import type { Gl, GlBuffer, GlVertexArray, SharedContext } from '@sfml-ts/window/internal';
import { PrimitiveType } from '../drawing/primitive-type.js';
import { VERTEX_WORDS, type VertexData } from '../drawing/vertex-data.js';
import { BATCH_VERTEX_WORDS, MAX_BATCHED_VERTICES, type Batch } from './batch.js';
import { TEXTURE_NUMBER } from './builtin-program.js';
import { GlObject, newGlBuffer } from './gl-object.js';
import { writeIndices } from './indices.js';
import { COLOR, POSITION, TEX_COORDS } from './program.js';
import { VisibleRange } from './visible-range.js';

/** GL's modes, in the order of PrimitiveType. */
const MODES = [0, 1, 3, 4, 5, 6];
/** Vertices that are drawn this often with no change are taken to be static, and get a buffer of their own. */
const DRAWS_UNTIL_STATIC = 2;
/** Fewer vertices are sent about as fast as a buffer is switched. */
const MIN_STATIC_VERTICES = 256;

const createVertexArray = (gl: Gl): GlVertexArray => gl.createVertexArray();
const deleteVertexArray = (gl: Gl, array: GlVertexArray): void => gl.deleteVertexArray(array);

/** Brings vertices to the GPU, and issues the calls for those that bypass the batch. */
export class GeometryBuffers {
  private readonly batchArray = new GlObject(createVertexArray, deleteVertexArray);
  private readonly directArray = new GlObject(createVertexArray, deleteVertexArray);
  private readonly streamedVertices = newGlBuffer();
  private readonly streamedIndices = newGlBuffer();
  private readonly quadIndices = newGlBuffer();
  private quadVertexCapacity: number = 0;
  private readonly staticBuffers = new WeakMap<VertexData, GlObject<GlBuffer>>();
  private readonly visibleRanges = new WeakMap<VertexData, VisibleRange>();

  private readonly gl: Gl;

  constructor(private readonly context: SharedContext) {
    this.gl = context.gl;
  }

  /** Uploads a batch with its indices in a given order, and leaves it bound. */
  bindBatch(batch: Batch, indices: Uint16Array): void {
    const { gl } = this;
    const isNew = !this.batchArray.exists;
    gl.bindVertexArray(this.batchArray.get());
    gl.bindBuffer(gl.ARRAY_BUFFER, this.streamedVertices.get());
    // Replacing a buffer's storage lets the driver go on without waiting for draws that read the old one.
    gl.bufferData(gl.ARRAY_BUFFER, batch.floats, gl.STREAM_DRAW, 0, batch.vertexCount * BATCH_VERTEX_WORDS);
    if (isNew) {
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.streamedIndices.get());
      this.describeVertices(BATCH_VERTEX_WORDS * 4, 0);
      gl.enableVertexAttribArray(TEXTURE_NUMBER);
      gl.vertexAttribPointer(TEXTURE_NUMBER, 1, gl.FLOAT, false, BATCH_VERTEX_WORDS * 4, VERTEX_WORDS * 4);
    }
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STREAM_DRAW, 0, batch.indexCount);
  }

  /** A buffer that holds the vertices as they are now. */
  bufferFor(vertices: VertexData): GlBuffer {
    const { gl } = this;
    const draws = vertices.drawsSinceChange;
    const isStatic = draws >= DRAWS_UNTIL_STATIC && vertices.count >= MIN_STATIC_VERTICES;
    let buffer = isStatic ? this.staticBuffers.get(vertices) : this.streamedVertices;
    if (!buffer) this.staticBuffers.set(vertices, (buffer = newGlBuffer()));
    if (!isStatic || draws === DRAWS_UNTIL_STATIC || !buffer.exists) {
      const usage = isStatic ? gl.STATIC_DRAW : gl.STREAM_DRAW;
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer.get());
      gl.bufferData(gl.ARRAY_BUFFER, vertices.words, usage, 0, vertices.count * VERTEX_WORDS);
    }
    return buffer.get();
  }

  /** Notes that the vertices are being drawn and, once they are static, gives a way to cull them. */
  countDraw(vertices: VertexData): VisibleRange | undefined {
    if (vertices.drawsSinceChange <= DRAWS_UNTIL_STATIC) {
      const hasSettled = vertices.drawsSinceChange++ === DRAWS_UNTIL_STATIC;
      if (hasSettled && vertices.count > MAX_BATCHED_VERTICES)
        this.visibleRanges.set(vertices, new VisibleRange(vertices));
      else this.visibleRanges.delete(vertices);
    }
    return this.visibleRanges.get(vertices);
  }

  /** Draws a range of a buffer of vertices in the user's layout. */
  draw(buffer: GlBuffer, type: PrimitiveType, first: number, count: number): void {
    const { gl } = this;
    gl.bindVertexArray(this.directArray.get());
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    if (type === PrimitiveType.Quads) {
      this.describeVertices(VERTEX_WORDS * 4, first * VERTEX_WORDS * 4);
      this.bindQuadIndices(count);
      const indexCount = (count >>> 2) * 6;
      if (this.context.drawQuads) this.context.drawQuads(indexCount, gl.UNSIGNED_INT);
      else gl.drawElements(gl.TRIANGLES, indexCount, gl.UNSIGNED_INT, 0);
    } else {
      this.describeVertices(VERTEX_WORDS * 4, 0);
      gl.drawArrays(MODES[type], first, count);
    }
  }

  /** Neither WebGL nor OpenGL's core profile has quads. */
  private bindQuadIndices(vertexCount: number): void {
    const { gl } = this;
    if (!this.quadIndices.exists) this.quadVertexCapacity = 0;
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.quadIndices.get());
    if (vertexCount <= this.quadVertexCapacity) return;
    this.quadVertexCapacity = Math.max(vertexCount, this.quadVertexCapacity * 2);
    const indices = new Uint32Array((this.quadVertexCapacity >>> 2) * 6);
    writeIndices(indices, 0, PrimitiveType.Quads, 0, this.quadVertexCapacity);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
  }

  private describeVertices(stride: number, offset: number): void {
    const { gl } = this;
    gl.enableVertexAttribArray(POSITION);
    gl.enableVertexAttribArray(COLOR);
    gl.enableVertexAttribArray(TEX_COORDS);
    gl.vertexAttribPointer(POSITION, 2, gl.FLOAT, false, stride, offset);
    gl.vertexAttribPointer(COLOR, 4, gl.UNSIGNED_BYTE, true, stride, offset + 8);
    gl.vertexAttribPointer(TEX_COORDS, 2, gl.FLOAT, false, stride, offset + 12);
  }
}
