import { BackBuffer } from '../../gl/back-buffer.js';
import type { ContextSettings } from '../../gl/context-settings.js';
import type { PlatformSurface } from '../platform.js';
import type { Pointer } from './ffi.js';
import type { SdlContext } from './sdl-context.js';
import { isHeadless, sdl } from './sdl.js';

/** A native window's pixels: its default framebuffer, unless the settings or the lack of a display forbid. */
export class SdlSurface implements PlatformSurface {
  pixelWidth = 0;
  pixelHeight = 0;
  readonly isSrgb: boolean;
  private readonly isOnScreen = !isHeadless();
  private readonly backBuffer: BackBuffer | undefined;

  constructor(
    private readonly context: SdlContext,
    private readonly window: Pointer,
    settings: ContextSettings,
  ) {
    this.isSrgb = settings.sRgbCapable;
    // SDL cannot resize the framebuffer of an off-screen window.
    if (!this.isOnScreen || this.isSrgb || settings.antialiasingLevel)
      this.backBuffer = new BackBuffer(context, settings);
  }

  resize(width: number, height: number): void {
    if (width === this.pixelWidth && height === this.pixelHeight) return;
    this.context.beforeForeignGl?.();
    this.backBuffer?.allocate(width, height);
    this.pixelWidth = width;
    this.pixelHeight = height;
  }

  bind(): void {
    if (this.backBuffer) this.backBuffer.bind();
    else this.bindScreen(this.context.gl.FRAMEBUFFER);
  }

  bindForReading(): void {
    if (this.backBuffer) this.backBuffer.bindForReading();
    else this.bindScreen(this.context.gl.READ_FRAMEBUFFER);
  }

  /** Shows the frame, and tells whether the driver took on the wait for the vertical retrace. */
  present(verticalSync: boolean): boolean {
    const { context, window } = this;
    if (!this.isOnScreen) {
      context.gl.flush();
      return false;
    }
    context.makeCurrent(window);
    this.backBuffer?.copyToScreen();
    const isSynced = context.setVerticalSync(verticalSync);
    sdl.GL_SwapWindow(window);
    return isSynced;
  }

  dispose(): void {
    this.backBuffer?.dispose();
    this.context.release(this.window);
  }

  private bindScreen(target: number): void {
    this.context.makeCurrent(this.window);
    this.context.gl.bindFramebuffer(target, null);
  }
}
