import type { glConstants } from './gl-constants.js';
import type {
  GlActiveInfo,
  GlBuffer,
  GlFramebuffer,
  GlProgram,
  GlRenderbuffer,
  GlShader,
  GlTexture,
  GlUniformLocation,
  GlVertexArray,
} from './gl-handles.js';

type Location = GlUniformLocation | null;
type Floats = Float32Array | readonly number[];
type Ints = Int32Array | readonly number[];
type Uints = Uint32Array | readonly number[];
type SetVectors<List> = (location: Location, data: List, srcOffset?: number, srcLength?: number) => void;
type SetMatrices = (
  location: Location,
  transpose: boolean,
  data: Floats,
  srcOffset?: number,
  srcLength?: number,
) => void;

type Uniforms = Record<`uniform1${'f' | 'i' | 'ui'}`, (location: Location, x: number) => void> &
  Record<`uniform2${'f' | 'i' | 'ui'}`, (location: Location, x: number, y: number) => void> &
  Record<`uniform3${'f' | 'i' | 'ui'}`, (location: Location, x: number, y: number, z: number) => void> &
  Record<
    `uniform4${'f' | 'i' | 'ui'}`,
    (location: Location, x: number, y: number, z: number, w: number) => void
  > &
  Record<`uniform${1 | 2 | 3 | 4}fv`, SetVectors<Floats>> &
  Record<`uniform${1 | 2 | 3 | 4}iv`, SetVectors<Ints>> &
  Record<`uniform${1 | 2 | 3 | 4}uiv`, SetVectors<Uints>> &
  Record<`uniformMatrix${2 | 3 | 4 | '2x3' | '2x4' | '3x2' | '3x4' | '4x2' | '4x3'}fv`, SetMatrices>;

/**
 * Raw GL, with WebGL2's names, signatures and constants. In browsers it is the WebGL2 context; on Node the
 * calls go to OpenGL 3.3 core. Shaders that start with `#version 300 es` compile on both.
 *
 * @example
 * const gl = window.getGl();
 * gl.clearColor(0, 0, 1, 1);
 * gl.clear(gl.COLOR_BUFFER_BIT);
 */
export interface Gl extends Readonly<typeof glConstants>, Uniforms {
  /** Node only: WebGL has no geometry shaders. */
  readonly GEOMETRY_SHADER?: number;
  /** Node only: enable it for `gl_PointSize` to count, as it always does in WebGL. */
  readonly PROGRAM_POINT_SIZE?: number;

  // Buffers
  createBuffer(): GlBuffer;
  deleteBuffer(buffer: GlBuffer | null): void;
  isBuffer(buffer: GlBuffer | null): boolean;
  bindBuffer(target: number, buffer: GlBuffer | null): void;
  bindBufferBase(target: number, index: number, buffer: GlBuffer | null): void;
  bufferData(target: number, size: number, usage: number): void;
  bufferData(target: number, data: ArrayBufferView, usage: number, srcOffset?: number, length?: number): void;
  bufferSubData(
    target: number,
    byteOffset: number,
    data: ArrayBufferView,
    srcOffset?: number,
    length?: number,
  ): void;
  getBufferSubData(
    target: number,
    byteOffset: number,
    data: ArrayBufferView,
    dstOffset?: number,
    length?: number,
  ): void;
  copyBufferSubData(
    readTarget: number,
    writeTarget: number,
    readOffset: number,
    writeOffset: number,
    size: number,
  ): void;

  // Vertex arrays and drawing
  createVertexArray(): GlVertexArray;
  deleteVertexArray(array: GlVertexArray | null): void;
  isVertexArray(array: GlVertexArray | null): boolean;
  bindVertexArray(array: GlVertexArray | null): void;
  enableVertexAttribArray(index: number): void;
  disableVertexAttribArray(index: number): void;
  vertexAttribPointer(
    index: number,
    size: number,
    type: number,
    normalized: boolean,
    stride: number,
    offset: number,
  ): void;
  vertexAttribIPointer(index: number, size: number, type: number, stride: number, offset: number): void;
  vertexAttribDivisor(index: number, divisor: number): void;
  vertexAttrib1f(index: number, x: number): void;
  vertexAttrib2f(index: number, x: number, y: number): void;
  vertexAttrib3f(index: number, x: number, y: number, z: number): void;
  vertexAttrib4f(index: number, x: number, y: number, z: number, w: number): void;
  vertexAttribI4i(index: number, x: number, y: number, z: number, w: number): void;
  vertexAttribI4ui(index: number, x: number, y: number, z: number, w: number): void;
  drawArrays(mode: number, first: number, count: number): void;
  drawArraysInstanced(mode: number, first: number, count: number, instances: number): void;
  drawElements(mode: number, count: number, type: number, offset: number): void;
  drawElementsInstanced(mode: number, count: number, type: number, offset: number, instances: number): void;

  // Textures
  createTexture(): GlTexture;
  deleteTexture(texture: GlTexture | null): void;
  isTexture(texture: GlTexture | null): boolean;
  bindTexture(target: number, texture: GlTexture | null): void;
  activeTexture(unit: number): void;
  /** With null for pixels the texture starts as zeros in WebGL, and undefined on Node. */
  texImage2D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    border: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | null,
    srcOffset?: number,
  ): void;
  texSubImage2D(
    target: number,
    level: number,
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: ArrayBufferView,
    srcOffset?: number,
  ): void;
  copyTexSubImage2D(
    target: number,
    level: number,
    xOffset: number,
    yOffset: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void;
  texParameteri(target: number, name: number, value: number): void;
  texParameterf(target: number, name: number, value: number): void;
  generateMipmap(target: number): void;
  pixelStorei(name: number, value: number): void;

  // Framebuffers
  createFramebuffer(): GlFramebuffer;
  deleteFramebuffer(framebuffer: GlFramebuffer | null): void;
  isFramebuffer(framebuffer: GlFramebuffer | null): boolean;
  /** To draw into a window again, call its `setActive()`: not every window is framebuffer null. */
  bindFramebuffer(target: number, framebuffer: GlFramebuffer | null): void;
  checkFramebufferStatus(target: number): number;
  framebufferTexture2D(
    target: number,
    attachment: number,
    textureTarget: number,
    texture: GlTexture | null,
    level: number,
  ): void;
  framebufferRenderbuffer(
    target: number,
    attachment: number,
    renderbufferTarget: number,
    renderbuffer: GlRenderbuffer | null,
  ): void;
  blitFramebuffer(
    srcX0: number,
    srcY0: number,
    srcX1: number,
    srcY1: number,
    dstX0: number,
    dstY0: number,
    dstX1: number,
    dstY1: number,
    mask: number,
    filter: number,
  ): void;
  drawBuffers(buffers: readonly number[]): void;
  readBuffer(source: number): void;
  readPixels(
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: ArrayBufferView,
    dstOffset?: number,
  ): void;
  createRenderbuffer(): GlRenderbuffer;
  deleteRenderbuffer(renderbuffer: GlRenderbuffer | null): void;
  isRenderbuffer(renderbuffer: GlRenderbuffer | null): boolean;
  bindRenderbuffer(target: number, renderbuffer: GlRenderbuffer | null): void;
  renderbufferStorage(target: number, format: number, width: number, height: number): void;
  renderbufferStorageMultisample(
    target: number,
    samples: number,
    format: number,
    width: number,
    height: number,
  ): void;

  // Shaders and programs
  createShader(type: number): GlShader;
  deleteShader(shader: GlShader | null): void;
  isShader(shader: GlShader | null): boolean;
  shaderSource(shader: GlShader, source: string): void;
  compileShader(shader: GlShader): void;
  getShaderParameter(shader: GlShader, name: number): number | boolean | null;
  getShaderInfoLog(shader: GlShader): string | null;
  createProgram(): GlProgram;
  deleteProgram(program: GlProgram | null): void;
  isProgram(program: GlProgram | null): boolean;
  attachShader(program: GlProgram, shader: GlShader): void;
  detachShader(program: GlProgram, shader: GlShader): void;
  bindAttribLocation(program: GlProgram, index: number, name: string): void;
  linkProgram(program: GlProgram): void;
  useProgram(program: GlProgram | null): void;
  getProgramParameter(program: GlProgram, name: number): number | boolean | null;
  getProgramInfoLog(program: GlProgram): string | null;
  getActiveAttrib(program: GlProgram, index: number): GlActiveInfo | null;
  getActiveUniform(program: GlProgram, index: number): GlActiveInfo | null;
  getAttribLocation(program: GlProgram, name: string): number;
  getUniformLocation(program: GlProgram, name: string): GlUniformLocation | null;
  getUniformBlockIndex(program: GlProgram, name: string): number;
  uniformBlockBinding(program: GlProgram, blockIndex: number, binding: number): void;

  // Fixed-function state
  enable(capability: number): void;
  disable(capability: number): void;
  isEnabled(capability: number): boolean;
  viewport(x: number, y: number, width: number, height: number): void;
  scissor(x: number, y: number, width: number, height: number): void;
  blendColor(red: number, green: number, blue: number, alpha: number): void;
  blendEquation(mode: number): void;
  blendEquationSeparate(colorMode: number, alphaMode: number): void;
  blendFunc(source: number, destination: number): void;
  blendFuncSeparate(srcColor: number, dstColor: number, srcAlpha: number, dstAlpha: number): void;
  stencilFunc(func: number, reference: number, mask: number): void;
  stencilFuncSeparate(face: number, func: number, reference: number, mask: number): void;
  stencilMask(mask: number): void;
  stencilMaskSeparate(face: number, mask: number): void;
  stencilOp(fail: number, depthFail: number, pass: number): void;
  stencilOpSeparate(face: number, fail: number, depthFail: number, pass: number): void;
  depthFunc(func: number): void;
  depthMask(write: boolean): void;
  depthRange(near: number, far: number): void;
  colorMask(red: boolean, green: boolean, blue: boolean, alpha: boolean): void;
  cullFace(face: number): void;
  frontFace(winding: number): void;
  lineWidth(width: number): void;
  polygonOffset(factor: number, units: number): void;
  clear(mask: number): void;
  clearColor(red: number, green: number, blue: number, alpha: number): void;
  clearDepth(depth: number): void;
  clearStencil(value: number): void;
  clearBufferfv(buffer: number, drawBuffer: number, values: Floats): void;
  clearBufferiv(buffer: number, drawBuffer: number, values: Ints): void;
  clearBufferuiv(buffer: number, drawBuffer: number, values: Uints): void;
  clearBufferfi(buffer: number, drawBuffer: number, depth: number, stencil: number): void;

  // Queries
  /** A number, boolean, string, array, or object (null if none is bound), as in WebGL2. */
  getParameter(name: number): unknown;
  getError(): number;
  finish(): void;
  flush(): void;
}
