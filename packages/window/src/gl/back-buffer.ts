import { SfmlError } from '@sfml-ts/system';
import type { ContextSettings } from './context-settings.js';
import type { GlFramebuffer, GlRenderbuffer } from './gl-handles.js';
import type { SharedContext } from './shared-context.js';

/** Whether settings ask for more than a default framebuffer has, which is colour alone. */
export function exceedsDefaultFramebuffer(settings: ContextSettings): boolean {
  return settings.sRgbCapable || settings.antialiasingLevel > 0 || settings.depthBits > 0;
}

/** A framebuffer object that stands in for a default framebuffer which cannot do what is asked. */
export class BackBuffer {
  private width = 0;
  private height = 0;
  private target: GlFramebuffer | null = null;
  private resolved: GlFramebuffer | null = null;
  private renderbuffers: GlRenderbuffer[] = [];

  /** `settings` gets the number of samples that the driver gives. */
  constructor(
    private readonly context: SharedContext,
    private readonly settings: ContextSettings,
  ) {}

  /** Makes the storage anew, black, and leaves it bound. */
  allocate(width: number, height: number): void {
    const { context, settings } = this;
    const { gl } = context;
    this.dispose();
    this.width = width;
    this.height = height;
    const samples = settings.antialiasingLevel;
    const withDepth = settings.depthBits > 0;
    this.target = this.resolved = this.createFramebuffer(0, withDepth && !samples);
    if (samples) this.target = this.createFramebuffer(samples, withDepth);
    if (context.isLost()) return;
    if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE) {
      this.dispose();
      throw new SfmlError(
        'TOO_LARGE',
        `The graphics device has no room for a ${width}x${height} framebuffer.`,
      );
    }
    settings.antialiasingLevel = gl.getParameter(gl.SAMPLES) as number;
    gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 1]);
  }

  bind(): void {
    this.context.gl.bindFramebuffer(this.context.gl.FRAMEBUFFER, this.target);
  }

  bindForReading(): void {
    const { gl } = this.context;
    if (this.target !== this.resolved) {
      const drawing = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as GlFramebuffer | null;
      this.blit(this.target, this.resolved);
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, drawing);
    }
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.resolved);
  }

  /** Copies the picture into the default framebuffer. */
  copyToScreen(): void {
    // Samples resolve only into the very same format, which the default framebuffer need not have.
    if (this.target !== this.resolved) this.blit(this.target, this.resolved);
    this.context.setSrgbEncoding(false);
    this.blit(this.resolved, null);
  }

  /** Takes over the picture in the default framebuffer. */
  copyFromScreen(): void {
    this.blit(null, this.target);
  }

  dispose(): void {
    const { gl } = this.context;
    gl.deleteFramebuffer(this.target);
    gl.deleteFramebuffer(this.resolved);
    for (const renderbuffer of this.renderbuffers) gl.deleteRenderbuffer(renderbuffer);
    this.forget();
  }

  /** Drops the objects of a lost context, which must not be deleted. */
  forget(): void {
    this.target = this.resolved = null;
    this.renderbuffers = [];
  }

  private createFramebuffer(samples: number, withDepth: boolean): GlFramebuffer {
    const { gl } = this.context;
    const previous = gl.getParameter(gl.RENDERBUFFER_BINDING) as GlRenderbuffer | null;
    const framebuffer = gl.createFramebuffer();
    const attach = (attachment: number, format: number): void => {
      const renderbuffer = gl.createRenderbuffer();
      this.renderbuffers.push(renderbuffer);
      gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, this.width, this.height);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, renderbuffer);
    };
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    // No alpha, like a window; but no sRGB format without alpha can be drawn into.
    attach(gl.COLOR_ATTACHMENT0, this.settings.sRgbCapable ? gl.SRGB8_ALPHA8 : gl.RGB8);
    if (withDepth) attach(gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8);
    gl.bindRenderbuffer(gl.RENDERBUFFER, previous);
    return framebuffer;
  }

  private blit(from: GlFramebuffer | null, to: GlFramebuffer | null): void {
    const { width, height } = this;
    const { gl } = this.context;
    const scissors = gl.isEnabled(gl.SCISSOR_TEST);
    gl.disable(gl.SCISSOR_TEST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, from);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, to);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    if (scissors) gl.enable(gl.SCISSOR_TEST);
  }
}
