import { BackBuffer, exceedsDefaultFramebuffer } from '../../gl/back-buffer.js';
import type { ContextSettings } from '../../gl/context-settings.js';
import type { PlatformSurface } from '../platform.js';
import type { Pointer } from './ffi.js';
import type { SdlContext } from './sdl-context.js';
import { isHeadless, sdl } from './sdl.js';

const openSurfaces = new Set<SdlSurface>();

/**
 * A native window's pixels. An ordinary window is drawn straight into its default framebuffer. That cannot
 * be while there are several, because Mesa discards a window's unfinished frame when the context moves on.
 */
export class SdlSurface implements PlatformSurface {
  pixelWidth = 0;
  pixelHeight = 0;
  readonly isSrgb: boolean;
  private readonly isOnScreen = !isHeadless();
  private backBuffer: BackBuffer | undefined;

  constructor(
    private readonly context: SdlContext,
    private readonly window: Pointer,
    private readonly settings: ContextSettings,
  ) {
    this.isSrgb = settings.sRgbCapable;
    for (const other of openSurfaces) other.moveToBackBuffer();
    openSurfaces.add(this);
    if (this.needsBackBuffer()) this.backBuffer = new BackBuffer(context, settings);
  }

  resize(width: number, height: number): void {
    if (width === this.pixelWidth && height === this.pixelHeight) return;
    // Mesa looks at a window's size only when it is made current or swapped, which is a frame too late.
    this.context.release(this.window);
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
    if (this.backBuffer && !this.needsBackBuffer()) {
      this.backBuffer.dispose();
      this.backBuffer = undefined;
    }
    return isSynced;
  }

  dispose(): void {
    openSurfaces.delete(this);
    this.backBuffer?.dispose();
    this.context.release(this.window);
  }

  private needsBackBuffer(): boolean {
    // SDL cannot resize the framebuffer of an off-screen window.
    return !this.isOnScreen || exceedsDefaultFramebuffer(this.settings) || openSurfaces.size > 1;
  }

  private moveToBackBuffer(): void {
    if (this.backBuffer) return;
    const backBuffer = new BackBuffer(this.context, this.settings);
    backBuffer.allocate(this.pixelWidth, this.pixelHeight);
    backBuffer.copyFromScreen();
    this.backBuffer = backBuffer;
  }

  private bindScreen(target: number): void {
    this.context.makeCurrent(this.window);
    this.context.gl.bindFramebuffer(target, null);
  }
}
