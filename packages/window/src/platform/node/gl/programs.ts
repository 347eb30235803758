import { glConstants as GL } from '../../../gl/gl-constants.js';
import type { GlActiveInfo } from '../../../gl/gl-handles.js';
import type { NativeFunction } from '../ffi.js';
import { pointerInto } from './memory.js';
import type { NativeGl } from './native-gl.js';

const INFO_LOG_LENGTH = 0x8b84;
const statuses = [GL.COMPILE_STATUS, GL.LINK_STATUS, GL.DELETE_STATUS, GL.VALIDATE_STATUS];
const lists = { f: Float32Array, i: Int32Array, ui: Uint32Array };

type List = Float32Array | Int32Array | Uint32Array | number[];
/** OpenGL's location plus one, so that no location is falsy and null becomes the -1 that GL ignores. */
type Location = number | null;
const toGl = (location: Location): number => (location ?? 0) - 1;

/** Compiling, linking and inspecting programs. */
export function programCalls(native: NativeGl): Record<string, NativeFunction> {
  const calls: Record<string, NativeFunction> = {};
  const [length, size, type] = [new Int32Array(1), new Int32Array(1), new Uint32Array(1)];

  for (const kind of ['Shader', 'Program']) {
    const query = native.bind(`get${kind}iv`, 'v:uup');
    const readLog = native.bind(`get${kind}InfoLog`, 'v:uipp');
    const getParameter = (object: number, name: number): number | boolean => {
      size[0] = 0;
      query(object, name, size);
      return statuses.includes(name) ? size[0] !== 0 : size[0];
    };
    calls[`get${kind}Parameter`] = getParameter;
    calls[`get${kind}InfoLog`] = (object: number) => {
      const log = Buffer.alloc(Number(getParameter(object, INFO_LOG_LENGTH)) + 1);
      length[0] = 0;
      readLog(object, log.length, length, log);
      return log.toString('utf8', 0, length[0]);
    };
  }
  for (const call of ['getActiveAttrib', 'getActiveUniform']) {
    const describe = native.bind(call, 'v:uuipppp');
    calls[call] = (program: number, index: number): GlActiveInfo | null => {
      const name = Buffer.alloc(1025);
      length[0] = 0;
      describe(program, index, name.length, length, size, type, name);
      return length[0] ? { name: name.toString('utf8', 0, length[0]), size: size[0], type: type[0] } : null;
    };
  }

  const setSource = native.bind('shaderSource', 'v:uiSp');
  const locate = native.bind('getUniformLocation', 'i:us');
  return {
    ...calls,
    // GLSL 3.30 accepts GLSL ES 3.00, precision qualifiers included; macOS has no ES compiler.
    shaderSource: (shader: number, source: string) =>
      setSource(shader, 1, [source.replace(/^(\s*#\s*version\s+)300\s+es\b/, '$1330 core')], null),
    getUniformLocation: (program: number, name: string): Location => locate(program, name) + 1 || null,
  };
}

/** Every `uniform*` form, and the other calls that take a short list of numbers. */
export function uniformCalls(native: NativeGl): Record<string, NativeFunction> {
  const calls: Record<string, NativeFunction> = {};

  /** How many whole values of `width` numbers the range holds; 0, with a GL error, if it is no such range. */
  const countValues = (data: List, offset: number, length: number, width: number): number => {
    const size = length || data.length - offset;
    if (offset >= 0 && size > 0 && offset + size <= data.length && size % width === 0) return size / width;
    native.pendingError ||= GL.INVALID_VALUE;
    return 0;
  };
  const pointTo = (data: List, offset: number, Type: (typeof lists)[keyof typeof lists]): unknown =>
    pointerInto(data instanceof Type ? data : new Type(data), offset * 4);

  for (const [suffix, Type] of Object.entries(lists)) {
    const [set1, set2, set3, set4] = [1, 2, 3, 4].map((width) =>
      native.bind(`uniform${width}${suffix}`, `v:i${suffix[0].repeat(width)}`),
    );
    calls[`uniform1${suffix}`] = (location, x) => set1(toGl(location), +x);
    calls[`uniform2${suffix}`] = (location, x, y) => set2(toGl(location), +x, +y);
    calls[`uniform3${suffix}`] = (location, x, y, z) => set3(toGl(location), +x, +y, +z);
    calls[`uniform4${suffix}`] = (location, x, y, z, w) => set4(toGl(location), +x, +y, +z, +w);

    for (const width of [1, 2, 3, 4]) {
      const set = native.bind(`uniform${width}${suffix}v`, 'v:iip');
      calls[`uniform${width}${suffix}v`] = (location: Location, data: List, offset = 0, length = 0) => {
        const count = countValues(data, offset, length, width);
        if (count) set(toGl(location), count, pointTo(data, offset, Type));
      };
    }

    const clear = native.bind(`clearBuffer${suffix}v`, 'v:uip');
    calls[`clearBuffer${suffix}v`] = (buffer: number, index: number, data: List) => {
      if (countValues(data, 0, buffer === GL.COLOR ? 4 : 1, 1)) clear(buffer, index, pointTo(data, 0, Type));
    };
  }

  for (const columns of [2, 3, 4]) {
    for (const rows of [2, 3, 4]) {
      const name = `uniformMatrix${columns === rows ? rows : `${columns}x${rows}`}fv`;
      const set = native.bind(name, 'v:iibp');
      calls[name] = (location: Location, transpose: boolean, data: List, offset = 0, length = 0) => {
        const count = countValues(data, offset, length, columns * rows);
        if (count) set(toGl(location), count, transpose, pointTo(data, offset, Float32Array));
      };
    }
  }

  const drawBuffers = native.bind('drawBuffers', 'v:ip');
  calls.drawBuffers = (buffers: number[]) => drawBuffers(buffers.length, Uint32Array.from(buffers));
  return calls;
}
