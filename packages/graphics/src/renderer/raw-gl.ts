import { SfmlError } from '@sfml-ts/system';
import type { Surface } from '@sfml-ts/window/internal';
import { BlendAlpha } from '../drawing/blend-mode.js';
import { NO_STENCIL } from '../drawing/stencil-mode.js';
import type { View } from '../math/view.js';
import { getRenderer } from './renderer.js';
import { saveGlState } from './saved-gl-state.js';

const restorers: (() => void)[] = [];

/** Takes GL over from a program that has used it directly. */
export function resetGlStates(surface: Surface, view: View): void {
  const renderer = getRenderer();
  const { gl, state } = renderer;
  // Before the flush: what the renderer remembers may be wrong by now.
  state.forget();
  renderer.flush();
  state.prepareDraw(surface, view, BlendAlpha, NO_STENCIL);
  gl.useProgram(null);
  gl.bindVertexArray(null);
  gl.bindBuffer(gl.ARRAY_BUFFER, null);
  gl.activeTexture(gl.TEXTURE0);
  gl.bindTexture(gl.TEXTURE_2D, null);
}

export function pushGlStates(surface: Surface, view: View): void {
  restorers.push(saveGlState(getRenderer().gl));
  resetGlStates(surface, view);
}

export function popGlStates(surface: Surface): void {
  const restore = restorers.pop();
  if (!restore)
    throw new SfmlError('INVALID_STATE', 'popGLStates was called without a pushGLStates before it');
  const renderer = getRenderer();
  renderer.flush();
  renderer.state.bindSurface(surface);
  renderer.yieldState();
  restore();
}
