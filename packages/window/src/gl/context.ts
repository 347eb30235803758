import type { Vector2Like } from '@sfml-ts/system';
import { disposedError } from '@sfml-ts/system/internal';
import { video } from '#platform';
import { activate, deactivate, getActiveTarget, nextTargetId, type GlTarget } from './activation.js';
import { BackBuffer } from './back-buffer.js';
import type { ContextSettings } from './context-settings.js';
import type { Gl } from './gl.js';
import { checkSize, negotiateSettings } from './negotiate-settings.js';

interface ContextTarget extends GlTarget {
  readonly owner: Context;
}

const forgotten = /* @__PURE__ */ new FinalizationRegistry<() => void>((free) => free());

/** Makes a buffer that outlives a lost context, and gives the function that frees it. */
function keepAllocated(buffer: BackBuffer, width: number, height: number): () => void {
  const shared = video.getContext();
  const restore = (): void => {
    shared.beforeForeignGl?.();
    buffer.forget();
    buffer.allocate(width, height);
  };
  restore();
  shared.surfaceListeners.add(restore);
  return () => {
    shared.beforeForeignGl?.();
    shared.surfaceListeners.delete(restore);
    buffer.dispose();
  };
}

/**
 * Raw GL without a window or a display: a framebuffer of its own, on the GL context that all windows and
 * textures share. It is active from the start.
 *
 * @example
 * const context = new Context({}, 256, 256);
 * const gl = context.getGl();
 * gl.clear(gl.COLOR_BUFFER_BIT);
 * context.dispose();
 */
export class Context {
  private target: ContextTarget | undefined;
  private readonly settings: ContextSettings;
  private readonly free: () => void;

  constructor(settings?: Partial<ContextSettings>, width?: number, height?: number);
  constructor(settings: Partial<ContextSettings>, size: Vector2Like);
  constructor(settings: Partial<ContextSettings> = {}, first: number | Vector2Like = 1, second = 1) {
    const { x, y } = typeof first === 'object' ? first : { x: first, y: second };
    const shared = video.getContext();
    checkSize(shared, 'context', x, y);
    this.settings = negotiateSettings(shared, settings);
    const buffer = new BackBuffer(shared, this.settings);
    this.free = keepAllocated(buffer, x, y);
    forgotten.register(this, this.free, this);
    const surface = {
      pixelWidth: x,
      pixelHeight: y,
      isSrgb: this.settings.sRgbCapable,
      bind: () => buffer.bind(),
    };
    this.target = { id: nextTargetId(), owner: this, surface };
    this.setActive(true);
  }

  /** The active Context; undefined if there is none, or if a window is active. */
  static getActiveContext(): Context | undefined {
    return (getActiveTarget() as Partial<ContextTarget> | undefined)?.owner;
  }

  /** A number that tells the active Context or window from all others; 0 if there is none. */
  static getActiveContextId(): number {
    return getActiveTarget()?.id ?? 0;
  }

  /**
   * The address of an OpenGL function, to call through an FFI such as koffi. Always undefined in browsers.
   * Some drivers give an address for any name: ask `isExtensionAvailable` first.
   */
  static getFunction(name: string): bigint | undefined {
    return video.getContext().getFunction(name);
  }

  /** Whether an extension, such as `GL_EXT_texture_filter_anisotropic`, is there. In WebGL this enables it. */
  static isExtensionAvailable(name: string): boolean {
    return video.getContext().hasExtension(name);
  }

  /** Makes raw GL draw into this context's framebuffer, or marks it as inactive. */
  setActive(active = true): boolean {
    (active ? activate : deactivate)(video.getContext(), this.requireTarget());
    return true;
  }

  /** The settings that it really has. */
  getSettings(): ContextSettings {
    this.requireTarget();
    return this.settings.clone();
  }

  /** Activates the context, and gives the GL to draw with. */
  getGl(): Gl {
    this.setActive(true);
    return video.getContext().gl;
  }

  /** Frees the framebuffer. GL objects made meanwhile are shared, and live on. */
  dispose(): void {
    if (!this.target) return;
    this.setActive(false);
    this.target = undefined;
    forgotten.unregister(this);
    this.free();
  }

  /** `dispose()`, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  private requireTarget(): ContextTarget {
    if (!this.target) throw disposedError('Context');
    return this.target;
  }
}
