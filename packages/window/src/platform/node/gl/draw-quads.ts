import type { Gl } from '../../../gl/gl.js';
import type { SharedContext } from '../../../gl/shared-context.js';
import type { NativeGl } from './native-gl.js';

/** Mesa cuts a longer draw at a place that is no multiple of six, and then finds no pairs of triangles. */
const PART_INDICES = 1020;

/** On llvmpipe, which servers draw with, a way to have upright quads filled as rectangles. That is much faster. */
export function quadDrawerFor(gl: Gl, native: NativeGl): SharedContext['drawQuads'] {
  if (!String(gl.getParameter(gl.RENDERER)).startsWith('llvmpipe') || !/^(x|arm)64$/.test(process.arch))
    return undefined;
  const multiDraw = native.bind('multiDrawElements', 'v:upupi');
  let counts = new Int32Array(0);
  // 64-bit byte offsets, as pairs of halves.
  let offsets = new Uint32Array(0);

  return (indexCount, indexType) => {
    const parts = Math.ceil(indexCount / PART_INDICES);
    if (parts === 0) return;
    if (parts > counts.length) {
      counts = new Int32Array(2 * parts);
      offsets = new Uint32Array(4 * parts);
    }
    for (let part = 0; part < parts; part++) {
      counts[part] = Math.min(PART_INDICES, indexCount - part * PART_INDICES);
      offsets[2 * part] = part * PART_INDICES * (indexType === gl.UNSIGNED_INT ? 4 : 2);
    }
    multiDraw(gl.TRIANGLES, counts, indexType, offsets, parts);
  };
}
