import { BackBuffer, exceedsDefaultFramebuffer } from '../../gl/back-buffer.js';
import type { ContextSettings } from '../../gl/context-settings.js';
import type { PlatformSurface } from '../platform.js';
import type { WebGlContext } from './webgl-context.js';

/**
 * A browser window's pixels. The first window shows the context's own canvas. Others get a 2D canvas that
 * frames are copied to; so does an sRGB window, since a blit to the context's canvas would decode it again.
 */
export class CanvasSurface implements PlatformSurface {
  pixelWidth = 0;
  pixelHeight = 0;
  readonly isSrgb: boolean;
  readonly canvas: HTMLCanvasElement;
  private readonly backBuffer: BackBuffer | undefined;
  private readonly painter: CanvasRenderingContext2D | null = null;
  private rows: ImageData | undefined;

  constructor(
    private readonly context: WebGlContext,
    settings: ContextSettings,
  ) {
    this.isSrgb = settings.sRgbCapable;
    if (context.isCanvasLent || this.isSrgb) {
      this.canvas = document.createElement('canvas');
      this.painter = this.canvas.getContext('2d', { alpha: false });
    } else {
      this.canvas = context.canvas;
      context.isCanvasLent = true;
    }
    if (this.painter || exceedsDefaultFramebuffer(settings))
      this.backBuffer = new BackBuffer(context, settings);
  }

  resize(width: number, height: number): void {
    if (width === this.pixelWidth && height === this.pixelHeight) return;
    this.backBuffer?.allocate(width, height);
    this.canvas.width = this.pixelWidth = width;
    this.canvas.height = this.pixelHeight = height;
    this.rows = undefined;
  }

  /** Rebuilds what went with a lost context. */
  restore(): void {
    this.backBuffer?.forget();
    this.backBuffer?.allocate(this.pixelWidth, this.pixelHeight);
  }

  bind(): void {
    if (this.backBuffer) this.backBuffer.bind();
    else this.context.gl.bindFramebuffer(this.context.gl.FRAMEBUFFER, null);
  }

  bindForReading(): void {
    if (this.backBuffer) this.backBuffer.bindForReading();
    else this.context.gl.bindFramebuffer(this.context.gl.READ_FRAMEBUFFER, null);
  }

  present(): void {
    if (this.painter) this.paint(this.painter);
    else this.backBuffer?.copyToScreen();
  }

  dispose(): void {
    this.backBuffer?.dispose();
    this.canvas.width = this.canvas.height = 1;
    if (!this.painter) this.context.isCanvasLent = false;
  }

  private paint(painter: CanvasRenderingContext2D): void {
    const { pixelWidth: width, pixelHeight: height } = this;
    const { gl } = this.context;
    // One spare row, to turn the picture over in place.
    const rows = (this.rows ??= new ImageData(width, height + 1));
    const { data } = rows;
    const stride = width * 4;
    const spare = height * stride;
    this.bindForReading();
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    for (let top = 0, bottom = spare - stride; top < bottom; top += stride, bottom -= stride) {
      data.copyWithin(spare, top, top + stride);
      data.copyWithin(top, bottom, bottom + stride);
      data.copyWithin(bottom, spare);
    }
    if (this.isSrgb) for (let alpha = 3; alpha < spare; alpha += 4) data[alpha] = 255;
    painter.putImageData(rows, 0, 0);
  }
}
