import { ContextSettings } from '../../gl/context-settings.js';
import type { Gl } from '../../gl/gl.js';
import type { PlatformContext } from '../platform.js';
import type { Pointer } from './ffi.js';
import { createGl } from './gl/create-gl.js';
import { quadDrawerFor } from './gl/draw-quads.js';
import { NativeGl } from './gl/native-gl.js';
import { isHeadless, sdl, sdlError } from './sdl.js';

/** SDL_WindowFlags. */
export enum WindowFlag {
  Fullscreen = 0x1,
  OpenGl = 0x2,
  Hidden = 0x8,
  Borderless = 0x10,
  Resizable = 0x20,
  InputFocus = 0x200,
  FullscreenDesktop = 0x1001,
  HighDpi = 0x2000,
}

// SDL_GLattr, with what we ask for. One context serves every window, so all have this one pixel format.
const attributes = {
  red: [0, 8],
  green: [1, 8],
  blue: [2, 8],
  alpha: [3, 0],
  doubleBuffer: [5, 1],
  depth: [6, 0],
  stencil: [7, 0],
  majorVersion: [17, 3],
  minorVersion: [18, 3],
  coreProfile: [21, 1],
};
const FRAMEBUFFER_SRGB = 0x8db9;
const MAJOR_VERSION = 0x821b;
const MINOR_VERSION = 0x821c;

/** The process's OpenGL context. It rests on a hidden window while no other is drawn to. */
export class SdlContext implements PlatformContext {
  readonly gl: Gl;
  readonly isWebGl = false;
  readonly drawQuads: PlatformContext['drawQuads'];
  readonly surfaceListeners = new Set<() => void>();
  beforeForeignGl: (() => void) | undefined;
  private readonly anchor: Pointer;
  private readonly handle: Pointer;
  private current: Pointer;
  private verticalSync: boolean | undefined;
  private isSynced = false;

  constructor() {
    const advice = isHeadless()
      ? 'With no display, EGL and a driver are needed: `sudo apt install libegl1 libgl1 libgl1-mesa-dri`.'
      : 'A graphics driver with OpenGL 3.3 is needed.';
    for (const [attribute, value] of Object.values(attributes)) sdl.GL_SetAttribute(attribute, value);
    this.current = this.anchor = sdl.CreateWindow('', 0, 0, 1, 1, WindowFlag.OpenGl | WindowFlag.Hidden);
    if (!this.anchor) throw sdlError('Failed to start OpenGL', advice);
    this.handle = sdl.GL_CreateContext(this.anchor);
    if (!this.handle) {
      const error = sdlError('Failed to create an OpenGL 3.3 context', advice);
      sdl.DestroyWindow(this.anchor);
      throw error;
    }
    const native = new NativeGl((name) => sdl.GL_GetProcAddress(name));
    this.gl = createGl(native);
    this.drawQuads = quadDrawerFor(this.gl, native);
  }

  isLost(): boolean {
    return false;
  }

  onRestored(): void {
    // A desktop context is never lost.
  }

  setSrgbEncoding(on: boolean): void {
    if (on) this.gl.enable(FRAMEBUFFER_SRGB);
    else this.gl.disable(FRAMEBUFFER_SRGB);
  }

  describe(): ContextSettings {
    const version = [MAJOR_VERSION, MINOR_VERSION].map((name) => this.gl.getParameter(name) as number);
    return new ContextSettings(0, 0, 0, version[0], version[1], ContextSettings.Attribute.Core);
  }

  hasExtension(name: string): boolean {
    return sdl.GL_ExtensionSupported(name) !== 0;
  }

  getFunction(name: string): bigint | undefined {
    return sdl.GL_GetProcAddress(name) ?? undefined;
  }

  /** Makes a window's framebuffer the default one. */
  makeCurrent(window: Pointer): void {
    if (window === this.current) return;
    if (sdl.GL_MakeCurrent(window, this.handle) !== 0) throw sdlError('Failed to activate the window');
    this.current = window;
    this.verticalSync = undefined;
  }

  /** Sets the swap interval of the current window, and tells whether the driver will wait. */
  setVerticalSync(on: boolean): boolean {
    if (on !== this.verticalSync) this.isSynced = sdl.GL_SetSwapInterval(on ? 1 : 0) === 0 && on;
    this.verticalSync = on;
    return this.isSynced;
  }

  /** Lets go of a window, if it is the current one. */
  release(window: Pointer): void {
    if (window === this.current) this.makeCurrent(this.anchor);
  }
}

let context: SdlContext | undefined;

/** The context, made on first use. */
export function getSdlContext(): SdlContext {
  return (context ??= new SdlContext());
}
