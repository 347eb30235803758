import type { Vector2, Vector2Like } from '@sfml-ts/system';
import { Window, type ContextSettings, type VideoMode, type WindowOptions } from '@sfml-ts/window';
import { surfaceOf } from '@sfml-ts/window/internal';
import type { Drawable } from '../drawing/drawable.js';
import type { PrimitiveType } from '../drawing/primitive-type.js';
import type { RenderStatesLike } from '../drawing/render-states.js';
import type { VertexBuffer } from '../drawing/vertex-buffer.js';
import type { VertexLike } from '../drawing/vertex.js';
import { Image } from '../image/image.js';
import { Color } from '../math/color.js';
import type { Rect } from '../math/rect.js';
import type { View } from '../math/view.js';
import { readPixels } from '../texture/framebuffer-access.js';
import { PIXEL_BYTES } from '../texture/pixel-rows.js';
import type { RenderStatistics, RenderTarget } from './render-target.js';
import { TargetCore, type DrawArgument } from './target-core.js';

/**
 * A window that can be drawn on: a native one on Node, and a canvas in browsers.
 *
 * @example
 * ```ts
 * const window = new RenderWindow(new VideoMode(800, 600), 'Hello');
 * while (window.isOpen()) {
 *   for (const event of window.pollEvents()) if (event.type === 'Closed') window.close();
 *   window.clear();
 *   window.draw(new CircleShape(50));
 *   await window.display();
 * }
 * ```
 */
export class RenderWindow extends Window implements RenderTarget {
  /** @internal */
  readonly sfTarget: TargetCore = new TargetCore(this, () => surfaceOf(this));

  /** Opens a window. With no arguments it stays closed until `create`. */
  constructor(
    mode?: VideoMode,
    title: string = '',
    style?: number,
    settings?: Partial<ContextSettings>,
    options?: WindowOptions,
  ) {
    // Opened only now, because `onCreate` needs this class's fields.
    super();
    if (mode) this.create(mode, title, style, settings, options);
  }

  /** What has been drawn so far, at the framebuffer's full resolution. Call it before `display()`. */
  capture(): Image {
    const surface = surfaceOf(this);
    if (!surface) return new Image();
    const image = new Image(surface.pixelWidth, surface.pixelHeight);
    const pixels = image.getPixelsPtr();
    readPixels(surface, pixels);
    image.flipVertically();
    // A window is opaque, whatever its framebuffer holds.
    for (let alpha = 3; alpha < pixels.length; alpha += PIXEL_BYTES) pixels[alpha] = 255;
    return image;
  }

  /** Shows the frame, waits as long as the frame limit or vertical sync asks, and lets other work run. */
  override display(): Promise<void> {
    this.sfTarget.endFrame();
    return super.display();
  }

  /** {@inheritDoc RenderTarget.clear} */
  clear(color: Color = Color.Black, stencilValue?: number): void {
    this.sfTarget.clear(color, stencilValue);
  }

  /** {@inheritDoc RenderTarget.clearStencil} */
  clearStencil(stencilValue: number): void {
    this.sfTarget.clear(undefined, stencilValue);
  }

  /** {@inheritDoc RenderTarget.setView} */
  setView(view: View): void {
    this.sfTarget.setView(view);
  }

  /** {@inheritDoc RenderTarget.getView} */
  getView(): View {
    return this.sfTarget.view.clone();
  }

  /** {@inheritDoc RenderTarget.getDefaultView} */
  getDefaultView(): View {
    return this.sfTarget.defaultView.clone();
  }

  /** {@inheritDoc RenderTarget.getViewport} */
  getViewport(view: View): Rect {
    return this.sfTarget.toPixelRect(view.getViewport());
  }

  /** {@inheritDoc RenderTarget.getScissor} */
  getScissor(view: View): Rect {
    return this.sfTarget.toPixelRect(view.getScissor());
  }

  /** {@inheritDoc RenderTarget.mapPixelToCoords} */
  mapPixelToCoords(point: Vector2Like, view?: View): Vector2 {
    return this.sfTarget.mapPixelToCoords(point, view);
  }

  /** {@inheritDoc RenderTarget.mapCoordsToPixel} */
  mapCoordsToPixel(point: Vector2Like, view?: View): Vector2 {
    return this.sfTarget.mapCoordsToPixel(point, view);
  }

  /** Draws a sprite, shape, text or any other drawable. */
  draw(drawable: Drawable, states?: RenderStatesLike | null): void;
  /** Draws primitives. */
  draw(vertices: readonly VertexLike[], type: PrimitiveType, states?: RenderStatesLike | null): void;
  /** Draws primitives from the start of an array. */
  draw(
    vertices: readonly VertexLike[],
    vertexCount: number,
    type: PrimitiveType,
    states?: RenderStatesLike | null,
  ): void;
  /** Draws a range of a vertex buffer. */
  draw(
    vertexBuffer: VertexBuffer,
    firstVertex: number,
    vertexCount: number,
    states?: RenderStatesLike | null,
  ): void;
  draw(
    what: Drawable | readonly VertexLike[],
    second?: DrawArgument,
    third?: DrawArgument,
    fourth?: DrawArgument,
  ): void {
    this.sfTarget.draw(what, second, third, fourth);
  }

  /** {@inheritDoc RenderTarget.pushGLStates} */
  pushGLStates(): void {
    this.sfTarget.pushGlStates();
  }

  /** {@inheritDoc RenderTarget.popGLStates} */
  popGLStates(): void {
    this.sfTarget.popGlStates();
  }

  /** {@inheritDoc RenderTarget.resetGLStates} */
  resetGLStates(): void {
    this.sfTarget.resetGlStates();
  }

  /** {@inheritDoc RenderTarget.isSrgb} */
  isSrgb(): boolean {
    return surfaceOf(this)?.isSrgb ?? false;
  }

  /** {@inheritDoc RenderTarget.getStatistics} */
  getStatistics(): RenderStatistics {
    return this.sfTarget.getStatistics();
  }

  /** Sets up the default view. An override must call it. */
  protected override onCreate(): void {
    this.sfTarget.initialize();
  }
}
