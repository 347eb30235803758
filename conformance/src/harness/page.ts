// The script of the page in which Chromium draws the scenes.
import { RenderTexture } from '@sfml-ts/graphics';
import { findScene } from '../scenes/index.js';
import { render } from './render.js';

function nextEvent(target: EventTarget, name: string): Promise<void> {
  // A new task begins only after every listener has run, the library's included.
  return new Promise((resolve) => target.addEventListener(name, () => setTimeout(resolve), { once: true }));
}

async function loseContext(): Promise<void> {
  const probe = new RenderTexture(1, 1);
  const gl = probe.getGl() as unknown as WebGL2RenderingContext;
  probe.dispose();
  const control = gl.getExtension('WEBGL_lose_context');
  if (!control) throw new Error('This browser cannot lose a context on request.');
  control.loseContext();
  await nextEvent(gl.canvas, 'webglcontextlost');
  control.restoreContext();
  await nextEvent(gl.canvas, 'webglcontextrestored');
}

/** Gives the scene's RGBA bytes as base64, which crosses to Node far quicker than an array. */
async function drawScene(name: string): Promise<string> {
  const pixels = await render(findScene(name), { file: (file) => `/${file}`, loseContext });
  let text = '';
  for (let i = 0; i < pixels.length; i += 8192) text += String.fromCharCode(...pixels.subarray(i, i + 8192));
  return btoa(text);
}

Object.assign(globalThis, { drawScene });
