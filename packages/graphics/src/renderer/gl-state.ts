import type { Gl, SharedContext, Surface } from '@sfml-ts/window/internal';
import type { BlendMode } from '../drawing/blend-mode.js';
import { NO_STENCIL, type StencilMode } from '../drawing/stencil-mode.js';
import { f32 } from '../math/float32.js';
import { WHOLE_TARGET, type View } from '../math/view.js';

// GL's numbers, in the order of our enumerations.
const BLEND_FACTORS = [0, 1, 0x300, 0x301, 0x306, 0x307, 0x302, 0x303, 0x304, 0x305];
const BLEND_EQUATIONS = [0x8006, 0x800a, 0x800b, 0x8007, 0x8008];
const STENCIL_COMPARISONS = [0x200, 0x201, 0x203, 0x204, 0x206, 0x202, 0x205, 0x207];
const STENCIL_OPERATIONS = [0x1e00, 0, 0x1e01, 0x1e02, 0x1e03, 0x150a];

/** A fraction of a length in whole pixels, rounded as SFML rounds viewports. */
export function toPixels(fraction: number, length: number): number {
  const pixels = f32(f32(fraction) * length);
  return (pixels < 0 ? pixels - 0.5 : pixels + 0.5) | 0;
}

/** Sets GL's fixed-function state, leaving out what is known to be set already. */
export class GlState {
  /** The size in pixels of the viewport that was last prepared. */
  viewportWidth: number = 0;
  viewportHeight: number = 0;
  private readonly gl: Gl;
  private surface: Surface | undefined;
  private blendMode: BlendMode | undefined;
  private stencilMode: StencilMode | undefined;

  constructor(private readonly context: SharedContext) {
    this.gl = context.gl;
  }

  /** To be called when someone else may have changed GL's state. */
  forget(): void {
    this.surface = this.blendMode = this.stencilMode = undefined;
  }

  /** Sets what a clear depends on, and no more: a program that mixes in raw GL keeps the rest of its state. */
  prepareClear(surface: Surface, view: View): void {
    this.bindSurface(surface);
    this.setScissor(surface, view);
    this.gl.colorMask(true, true, true, true);
    this.stencilMode = undefined;
  }

  prepareDraw(surface: Surface, view: View, blendMode: BlendMode, stencilMode: StencilMode): void {
    const { gl } = this;
    this.bindSurface(surface);
    this.setScissor(surface, view);
    const viewport = view.getViewport();
    const height = toPixels(viewport.height, surface.pixelHeight);
    const bottom = surface.pixelHeight - toPixels(viewport.top, surface.pixelHeight) - height;
    this.viewportWidth = Math.max(toPixels(viewport.width, surface.pixelWidth), 0);
    this.viewportHeight = Math.max(height, 0);
    gl.viewport(toPixels(viewport.left, surface.pixelWidth), bottom, this.viewportWidth, this.viewportHeight);

    if (!this.blendMode) {
      gl.disable(gl.CULL_FACE);
      gl.disable(gl.DEPTH_TEST);
      gl.enable(gl.BLEND);
    }
    if (blendMode !== this.blendMode) this.setBlendMode(blendMode);
    if (stencilMode !== this.stencilMode) this.setStencilMode(stencilMode);
  }

  bindSurface(surface: Surface): void {
    if (surface === this.surface) return;
    surface.bind();
    this.context.setSrgbEncoding(surface.isSrgb);
    this.surface = surface;
  }

  private setScissor({ pixelWidth, pixelHeight }: Surface, view: View): void {
    const { gl } = this;
    const scissor = view.getScissor();
    if (scissor.equals(WHOLE_TARGET)) return gl.disable(gl.SCISSOR_TEST);
    const height = toPixels(scissor.height, pixelHeight);
    const bottom = pixelHeight - toPixels(scissor.top, pixelHeight) - height;
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(toPixels(scissor.left, pixelWidth), bottom, toPixels(scissor.width, pixelWidth), height);
  }

  private setBlendMode(mode: BlendMode): void {
    this.gl.blendFuncSeparate(
      BLEND_FACTORS[mode.colorSrcFactor],
      BLEND_FACTORS[mode.colorDstFactor],
      BLEND_FACTORS[mode.alphaSrcFactor],
      BLEND_FACTORS[mode.alphaDstFactor],
    );
    this.gl.blendEquationSeparate(BLEND_EQUATIONS[mode.colorEquation], BLEND_EQUATIONS[mode.alphaEquation]);
    this.blendMode = mode;
  }

  private setStencilMode(mode: StencilMode): void {
    const { gl } = this;
    const writesColor = !mode.stencilOnly;
    gl.colorMask(writesColor, writesColor, writesColor, writesColor);
    this.stencilMode = mode;
    if (mode.equals(NO_STENCIL)) return gl.disable(gl.STENCIL_TEST);
    const operation = STENCIL_OPERATIONS[mode.stencilUpdateOperation];
    gl.enable(gl.STENCIL_TEST);
    gl.stencilMask(0xff);
    gl.stencilOp(gl.KEEP, operation, operation);
    gl.stencilFunc(
      STENCIL_COMPARISONS[mode.stencilComparison],
      mode.stencilReference,
      mode.stencilMask & 0xff,
    );
  }
}
