import { glConstants as GL } from '../../../gl/gl-constants.js';
import type { NativeFunction } from '../ffi.js';
import type { NativeGl } from './native-gl.js';

/** `getParameter` and `getError`, with the result types that WebGL2 gives. */
export function queryCalls(native: NativeGl): Record<string, NativeFunction> {
  const getIntegers = native.bind('getIntegerv', 'v:up');
  const getFloats = native.bind('getFloatv', 'v:up');
  const getString = native.bind('getString', 's:u');
  const getError = native.bind('getError', 'u:');
  // Roomy, because a name that we do not know may stand for a list.
  const integers = new Int32Array(1024);
  const floats = new Float32Array(4);

  const readIntegers = (name: number): Int32Array => {
    integers[0] = 0;
    getIntegers(name, integers);
    return integers;
  };
  const readFloats = (name: number): Float32Array => {
    getFloats(name, floats);
    return floats;
  };
  const readers = new Map<number, (name: number) => unknown>();
  const define = (names: number[], read: (name: number) => unknown): void =>
    names.forEach((name) => readers.set(name, read));

  define([GL.VENDOR, GL.RENDERER, GL.VERSION, GL.SHADING_LANGUAGE_VERSION], getString);
  define([
    GL.BLEND,
    GL.CULL_FACE,
    GL.DEPTH_TEST,
    GL.DEPTH_WRITEMASK,
    GL.DITHER,
    GL.POLYGON_OFFSET_FILL,
    GL.RASTERIZER_DISCARD,
    GL.SAMPLE_ALPHA_TO_COVERAGE,
    GL.SCISSOR_TEST,
    GL.STENCIL_TEST,
  ], (name) => readIntegers(name)[0] !== 0);
  define([
    GL.ARRAY_BUFFER_BINDING,
    GL.COPY_READ_BUFFER_BINDING,
    GL.COPY_WRITE_BUFFER_BINDING,
    GL.CURRENT_PROGRAM,
    GL.DRAW_FRAMEBUFFER_BINDING,
    GL.ELEMENT_ARRAY_BUFFER_BINDING,
    GL.READ_FRAMEBUFFER_BINDING,
    GL.RENDERBUFFER_BINDING,
    GL.TEXTURE_BINDING_2D,
    GL.TEXTURE_BINDING_CUBE_MAP,
    GL.UNIFORM_BUFFER_BINDING,
  ], (name) => readIntegers(name)[0] || null);
  define([GL.VERTEX_ARRAY_BINDING], (name) =>
    readIntegers(name)[0] === native.defaultVertexArray ? null : integers[0]);
  define([
    GL.STENCIL_VALUE_MASK,
    GL.STENCIL_WRITEMASK,
    GL.STENCIL_BACK_VALUE_MASK,
    GL.STENCIL_BACK_WRITEMASK,
  ], (name) => readIntegers(name)[0] >>> 0);
  define([
    GL.DEPTH_CLEAR_VALUE,
    GL.LINE_WIDTH,
    GL.MAX_TEXTURE_LOD_BIAS,
    GL.POLYGON_OFFSET_FACTOR,
    GL.POLYGON_OFFSET_UNITS,
  ], (name) => readFloats(name)[0]);
  define([GL.DEPTH_RANGE, GL.ALIASED_LINE_WIDTH_RANGE], (name) => readFloats(name).slice(0, 2));
  define([GL.BLEND_COLOR, GL.COLOR_CLEAR_VALUE], (name) => readFloats(name).slice());
  define([GL.MAX_VIEWPORT_DIMS], (name) => readIntegers(name).slice(0, 2));
  define([GL.VIEWPORT, GL.SCISSOR_BOX], (name) => readIntegers(name).slice(0, 4));
  define([GL.COLOR_WRITEMASK], (name) => Array.from(readIntegers(name).subarray(0, 4), Boolean));
  // OpenGL 3.3 counts these in components.
  define([GL.MAX_VERTEX_UNIFORM_VECTORS], () => readIntegers(0x8b4a)[0] / 4);
  define([GL.MAX_FRAGMENT_UNIFORM_VECTORS], () => readIntegers(0x8b49)[0] / 4);
  define([GL.MAX_VARYING_VECTORS], () => readIntegers(0x9122)[0] / 4);

  return {
    getParameter(name: number): unknown {
      const read = readers.get(name);
      return read ? read(name) : readIntegers(name)[0];
    },
    getError(): number {
      const error = native.pendingError || getError();
      native.pendingError = 0;
      return error;
    },
  };
}
