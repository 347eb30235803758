import { SfmlError } from '@sfml-ts/system';
import { loadKoffi, type NativeFunction } from '../ffi.js';

// One letter a C type. `o` is a size or an offset into a buffer, which GL often declares as a pointer.
const cTypes: Record<string, string> = {
  v: 'void',
  b: 'bool',
  i: 'int',
  u: 'uint',
  f: 'float',
  d: 'double',
  o: 'intptr_t',
  p: 'void *',
  s: 'str',
  S: 'str *',
};

/** Result, then parameters, of the calls that are the same in WebGL2 and OpenGL. */
export const plainCalls = {
  activeTexture: 'v:u',
  attachShader: 'v:uu',
  bindAttribLocation: 'v:uus',
  blendColor: 'v:ffff',
  blendEquation: 'v:u',
  blendEquationSeparate: 'v:uu',
  blendFunc: 'v:uu',
  blendFuncSeparate: 'v:uuuu',
  blitFramebuffer: 'v:iiiiiiiiuu',
  checkFramebufferStatus: 'u:u',
  clear: 'v:u',
  clearBufferfi: 'v:uifi',
  clearColor: 'v:ffff',
  clearDepth: 'v:d',
  clearStencil: 'v:i',
  colorMask: 'v:bbbb',
  compileShader: 'v:u',
  copyBufferSubData: 'v:uuooo',
  copyTexSubImage2D: 'v:uiiiiiii',
  createProgram: 'u:',
  createShader: 'u:u',
  cullFace: 'v:u',
  depthFunc: 'v:u',
  depthMask: 'v:b',
  depthRange: 'v:dd',
  detachShader: 'v:uu',
  disable: 'v:u',
  disableVertexAttribArray: 'v:u',
  drawArrays: 'v:uii',
  drawArraysInstanced: 'v:uiii',
  enable: 'v:u',
  enableVertexAttribArray: 'v:u',
  finish: 'v:',
  flush: 'v:',
  frontFace: 'v:u',
  generateMipmap: 'v:u',
  getAttribLocation: 'i:us',
  getUniformBlockIndex: 'u:us',
  isEnabled: 'b:u',
  lineWidth: 'v:f',
  linkProgram: 'v:u',
  polygonOffset: 'v:ff',
  readBuffer: 'v:u',
  renderbufferStorage: 'v:uuii',
  renderbufferStorageMultisample: 'v:uiuii',
  scissor: 'v:iiii',
  stencilFunc: 'v:uiu',
  stencilFuncSeparate: 'v:uuiu',
  stencilMask: 'v:u',
  stencilMaskSeparate: 'v:uu',
  stencilOp: 'v:uuu',
  stencilOpSeparate: 'v:uuuu',
  texParameterf: 'v:uuf',
  texParameteri: 'v:uui',
  uniformBlockBinding: 'v:uuu',
  vertexAttrib1f: 'v:uf',
  vertexAttrib2f: 'v:uff',
  vertexAttrib3f: 'v:ufff',
  vertexAttrib4f: 'v:uffff',
  vertexAttribDivisor: 'v:uu',
  vertexAttribI4i: 'v:uiiii',
  vertexAttribI4ui: 'v:uuuuu',
  vertexAttribIPointer: 'v:uiuio',
  vertexAttribPointer: 'v:uiubio',
  viewport: 'v:iiii',
};

/** What the parts of Node's `Gl` share. */
export class NativeGl {
  /** An error that WebGL would raise where OpenGL would touch memory that is not ours. */
  pendingError = 0;
  defaultVertexArray = 0;
  private readonly prototypes = new Map<string, ReturnType<ReturnType<typeof loadKoffi>['proto']>>();

  constructor(private readonly getAddress: (name: string) => bigint | null) {}

  /** Binds `glName`, given `name`, with a signature such as `v:ui`. */
  bind(name: string, signature: string): NativeFunction {
    const koffi = loadKoffi();
    const glName = `gl${name[0].toUpperCase()}${name.slice(1)}`;
    const address = this.getAddress(glName);
    if (!address)
      throw new SfmlError('UNAVAILABLE', `The graphics driver has no ${glName}: OpenGL 3.3 is needed.`);
    let prototype = this.prototypes.get(signature);
    if (!prototype) {
      const parameters = Array.from(signature.slice(2), (letter) => cTypes[letter]);
      prototype = koffi.proto('__stdcall', null, cTypes[signature[0]], parameters);
      this.prototypes.set(signature, prototype);
    }
    return koffi.decode(address, prototype);
  }
}
