import type { Vector2, Vector2Like } from '@sfml-ts/system';
import type { Drawable } from '../drawing/drawable.js';
import type { PrimitiveType } from '../drawing/primitive-type.js';
import type { RenderStatesLike } from '../drawing/render-states.js';
import type { VertexBuffer } from '../drawing/vertex-buffer.js';
import type { VertexLike } from '../drawing/vertex.js';
import { Color } from '../math/color.js';
import type { Rect } from '../math/rect.js';
import type { View } from '../math/view.js';
import type { DrawArgument, TargetCore } from './target-core.js';

/** What one frame cost. */
export interface RenderStatistics {
  /** How many calls went to the graphics device. */
  readonly drawCalls: number;
  /** How many vertices they had. */
  readonly vertices: number;
}

/**
 * What can be drawn on: a `RenderWindow` or a `RenderTexture`. Draws are batched, and the picture is always
 * the one that drawing each at once would give.
 *
 * @example
 * ```ts
 * function drawScene(target: RenderTarget): void {
 *   target.clear(Color.Blue);
 *   target.setView(camera);
 *   target.draw(player);
 * }
 * ```
 */
export abstract class RenderTarget {
  /** @internal */
  abstract readonly sfTarget: TargetCore;

  /** Makes `instanceof RenderTarget` true of windows too, which inherit from `Window`. */
  static [Symbol.hasInstance](value: unknown): boolean {
    if (this !== RenderTarget) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && 'sfTarget' in value;
  }

  /** The size in logical pixels. */
  abstract getSize(): Vector2;

  /** Finishes pending draws and, if `active`, directs raw GL at this target. False if it has no surface. */
  abstract setActive(active?: boolean): boolean;

  /** Fills the target, within the view's scissor, with a colour; and the stencil buffer if a value is given. */
  clear(color: Color = Color.Black, stencilValue?: number): void {
    this.sfTarget.clear(color, stencilValue);
  }

  /** Fills the stencil buffer, within the view's scissor, with a value. */
  clearStencil(stencilValue: number): void {
    this.sfTarget.clear(undefined, stencilValue);
  }

  /** Sets the camera for the draws that follow. The view is copied: set it again after you change it. */
  setView(view: View): void {
    this.sfTarget.setView(view);
  }

  /** A copy of the current view. */
  getView(): View {
    return this.sfTarget.view.clone();
  }

  /** A copy of the first view, which shows one unit a pixel at the size that the target was made with. */
  getDefaultView(): View {
    return this.sfTarget.defaultView.clone();
  }

  /** A view's viewport on this target, in pixels. */
  getViewport(view: View): Rect {
    return this.sfTarget.toPixelRect(view.getViewport());
  }

  /** A view's scissor rectangle on this target, in pixels. */
  getScissor(view: View): Rect {
    return this.sfTarget.toPixelRect(view.getScissor());
  }

  /** The point of the world at a pixel, such as the mouse's, through a view or else the current one. */
  mapPixelToCoords(point: Vector2Like, view?: View): Vector2 {
    return this.sfTarget.mapPixelToCoords(point, view);
  }

  /** The pixel at a point of the world, through a view or else the current one. */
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

  /** Between raw GL and `draw`: saves the GL state that drawing changes, then does {@link resetGLStates}. */
  pushGLStates(): void {
    this.sfTarget.pushGlStates();
  }

  /** Between `draw` and raw GL: finishes pending draws, and puts back what {@link pushGLStates} saved. */
  popGLStates(): void {
    this.sfTarget.popGlStates();
  }

  /** Between raw GL and `draw`, where you restore your own state: sets GL up for drawing on this target. */
  resetGLStates(): void {
    this.sfTarget.resetGlStates();
  }

  /** Whether what is drawn is converted from linear colour to sRGB. */
  isSrgb(): boolean {
    return this.sfTarget.findSurface()?.isSrgb ?? false;
  }

  /** The draw calls and vertices of the frame that the last `display()` ended. */
  getStatistics(): RenderStatistics {
    return this.sfTarget.getStatistics();
  }
}
