import { glConstants } from '../../../gl/gl-constants.js';
import type { Gl } from '../../../gl/gl.js';
import { plainCalls, type NativeGl } from './native-gl.js';
import { objectCalls } from './objects.js';
import { queryCalls } from './parameters.js';
import { programCalls, uniformCalls } from './programs.js';
import { bufferCalls, pixelCalls } from './transfers.js';

const TEXTURE_CUBE_MAP_SEAMLESS = 0x884f;

/** WebGL2's calls over the OpenGL context that is current. */
export function createGl(native: NativeGl): Gl {
  const members = {
    ...glConstants,
    GEOMETRY_SHADER: 0x8dd9,
    PROGRAM_POINT_SIZE: 0x8642,
    ...Object.fromEntries(
      Object.entries(plainCalls).map(([name, signature]) => [name, native.bind(name, signature)]),
    ),
    ...objectCalls(native),
    ...bufferCalls(native),
    ...pixelCalls(native),
    ...programCalls(native),
    ...uniformCalls(native),
    ...queryCalls(native),
  };
  // V8 keeps so large an object as a hash table, unless it is a prototype.
  const gl = Object.create(members) as Gl;
  gl.enable(TEXTURE_CUBE_MAP_SEAMLESS);
  return gl;
}
