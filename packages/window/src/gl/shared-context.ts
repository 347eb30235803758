import { video } from '#platform';
import type { Gl } from './gl.js';

/** The one GL context that serves all windows, Contexts and textures. */
export interface SharedContext {
  readonly gl: Gl;
  readonly isWebGl: boolean;
  isLost(): boolean;
  /** Listeners run after a lost context is back, before any window hears of it. */
  onRestored(listener: () => void): void;
  /** Turns GL_FRAMEBUFFER_SRGB on or off. WebGL has no such switch: it always encodes into sRGB targets. */
  setSrgbEncoding(on: boolean): void;
  /** Where the driver has one: a faster `drawElements` from index 0, for triangles that mostly pair up as quads. */
  readonly drawQuads?: (indexCount: number, indexType: number) => void;
  /** Set by the renderer, and called before anyone else changes GL state. */
  beforeForeignGl: (() => void) | undefined;
}

/** The shared context, made on first use. It needs no window and no display. */
export function getSharedContext(): SharedContext {
  return video.getContext();
}
