import { glConstants } from '../../../gl/gl-constants.js';
import type { NativeFunction } from '../ffi.js';
import type { NativeGl } from './native-gl.js';

type Name = number | null;

/** Making, binding and deleting objects, where WebGL has null for OpenGL's 0. */
export function objectCalls(native: NativeGl): Record<string, NativeFunction> {
  const calls: Record<string, NativeFunction> = {};
  const names = new Uint32Array(1);

  for (const kind of ['Buffer', 'Framebuffer', 'Renderbuffer', 'Texture', 'VertexArray']) {
    const generate = native.bind(`gen${kind}s`, 'v:ip');
    const remove = native.bind(`delete${kind}s`, 'v:ip');
    calls[`create${kind}`] = () => {
      generate(1, names);
      return names[0];
    };
    calls[`delete${kind}`] = (name: Name) => {
      names[0] = name ?? 0;
      remove(1, names);
    };
  }
  for (const kind of [
    'Buffer',
    'Framebuffer',
    'Program',
    'Renderbuffer',
    'Shader',
    'Texture',
    'VertexArray',
  ]) {
    const exists = native.bind(`is${kind}`, 'b:u');
    calls[`is${kind}`] = (name: Name) => exists(name ?? 0);
  }
  for (const call of ['bindBuffer', 'bindFramebuffer', 'bindRenderbuffer', 'bindTexture']) {
    const bind = native.bind(call, 'v:uu');
    calls[call] = (target: number, name: Name) => bind(target, name ?? 0);
  }
  for (const call of ['deleteProgram', 'deleteShader', 'useProgram']) {
    const apply = native.bind(call, 'v:u');
    calls[call] = (name: Name) => apply(name ?? 0);
  }

  const bindBase = native.bind('bindBufferBase', 'v:uuu');
  const attachTexture = native.bind('framebufferTexture2D', 'v:uuuui');
  const attachRenderbuffer = native.bind('framebufferRenderbuffer', 'v:uuuu');
  return {
    ...calls,
    ...vertexArrayCalls(native, calls),
    bindBufferBase: (target, index, name: Name) => bindBase(target, index, name ?? 0),
    framebufferTexture2D: (target, attachment, textureTarget, name: Name, level) =>
      attachTexture(target, attachment, textureTarget, name ?? 0, level),
    framebufferRenderbuffer: (target, attachment, renderbufferTarget, name: Name) =>
      attachRenderbuffer(target, attachment, renderbufferTarget, name ?? 0),
  };
}

/**
 * WebGL has a default vertex array and core OpenGL has none, so one stands in for it. Index buffers are
 * tracked because, with none bound, drivers take the offset of `drawElements` for an address and crash.
 */
function vertexArrayCalls(
  native: NativeGl,
  base: Record<string, NativeFunction>,
): Record<string, NativeFunction> {
  const bind = native.bind('bindVertexArray', 'v:u');
  const draw = native.bind('drawElements', 'v:uiuo');
  const drawInstanced = native.bind('drawElementsInstanced', 'v:uiuoi');
  const indexBuffers = new Map<number, Name>();
  let bound: number = (native.defaultVertexArray = base.createVertexArray());
  bind(bound);

  const bindVertexArray = (name: Name): void => bind((bound = name ?? native.defaultVertexArray));
  const hasIndices = (): boolean => {
    if (indexBuffers.get(bound)) return true;
    native.pendingError ||= glConstants.INVALID_OPERATION;
    return false;
  };
  return {
    bindVertexArray,
    deleteVertexArray(name: Name): void {
      if (name === bound) bindVertexArray(null);
      indexBuffers.delete(name ?? 0);
      base.deleteVertexArray(name);
    },
    bindBuffer(target: number, name: Name): void {
      if (target === glConstants.ELEMENT_ARRAY_BUFFER) indexBuffers.set(bound, name);
      base.bindBuffer(target, name);
    },
    deleteBuffer(name: Name): void {
      if (indexBuffers.get(bound) === name) indexBuffers.delete(bound);
      base.deleteBuffer(name);
    },
    drawElements(mode, count, type, offset): void {
      if (hasIndices()) draw(mode, count, type, offset);
    },
    drawElementsInstanced(mode, count, type, offset, instances): void {
      if (hasIndices()) drawInstanced(mode, count, type, offset, instances);
    },
  };
}
