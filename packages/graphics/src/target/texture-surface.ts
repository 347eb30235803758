import { SfmlError } from '@sfml-ts/system';
import type { Gl, GlFramebuffer, GlRenderbuffer, Surface } from '@sfml-ts/window/internal';
import { GlObject } from '../renderer/gl-object.js';
import { getRenderer } from '../renderer/renderer.js';
import { bindTextureAsFramebuffer, withFramebuffers } from '../texture/framebuffer-access.js';
import type { TextureStorage } from '../texture/texture-storage.js';

interface Attachments {
  readonly framebuffer: GlFramebuffer;
  readonly renderbuffers: GlRenderbuffer[];
}

function deleteAttachments(gl: Gl, { framebuffer, renderbuffers }: Attachments): void {
  gl.deleteFramebuffer(framebuffer);
  for (const renderbuffer of renderbuffers) gl.deleteRenderbuffer(renderbuffer);
}

/** The framebuffer behind a RenderTexture: the texture itself, or samples that are resolved into it. */
export class TextureSurface implements Surface {
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  readonly isSrgb: boolean;
  private readonly attachments: GlObject<Attachments> = new GlObject(
    (gl) => this.allocate(gl),
    deleteAttachments,
  );

  /** It takes `storage` over, and frees it if it throws. */
  constructor(
    readonly storage: TextureStorage,
    readonly samples: number,
    private readonly hasDepthAndStencil: boolean,
  ) {
    this.pixelWidth = storage.pixelWidth;
    this.pixelHeight = storage.pixelHeight;
    this.isSrgb = storage.isSrgb;
    storage.reorient(true);
    storage.isRenderTarget = true;
    withFramebuffers((gl) => {
      this.bind();
      if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE) return;
      this.free();
      const size = `${this.pixelWidth}x${this.pixelHeight}`;
      throw new SfmlError(
        'TOO_LARGE',
        `The graphics device cannot make a ${size} framebuffer of ${samples} samples`,
      );
    });
  }

  bind(): void {
    const { gl } = getRenderer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.attachments.get().framebuffer);
  }

  bindForReading(): void {
    const { gl } = getRenderer();
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.attachments.get().framebuffer);
  }

  /** Brings the texture up to date with what has been drawn. */
  resolve(): void {
    this.storage.setMipmapped(false);
    if (this.samples === 0) return;
    withFramebuffers((gl) => {
      const { pixelWidth: width, pixelHeight: height } = this;
      this.bindForReading();
      bindTextureAsFramebuffer(gl, gl.DRAW_FRAMEBUFFER, this.storage.handle());
      // Samples are averaged in linear light.
      getRenderer().context.setSrgbEncoding(this.isSrgb);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    });
  }

  free(): void {
    getRenderer().yieldState();
    this.attachments.free();
    this.storage.isRenderTarget = false;
    this.storage.free();
  }

  private allocate(gl: Gl): Attachments {
    const attachments: Attachments = { framebuffer: gl.createFramebuffer(), renderbuffers: [] };
    const attach = (attachment: number, format: number): void => {
      const renderbuffer = gl.createRenderbuffer();
      attachments.renderbuffers.push(renderbuffer);
      gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
      gl.renderbufferStorageMultisample(
        gl.RENDERBUFFER,
        this.samples,
        format,
        this.pixelWidth,
        this.pixelHeight,
      );
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, renderbuffer);
      gl.bindRenderbuffer(gl.RENDERBUFFER, null);
    };
    gl.bindFramebuffer(gl.FRAMEBUFFER, attachments.framebuffer);
    if (this.samples > 0) attach(gl.COLOR_ATTACHMENT0, this.isSrgb ? gl.SRGB8_ALPHA8 : gl.RGBA8);
    else
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.storage.handle(), 0);
    if (this.hasDepthAndStencil) attach(gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8);

    // OpenGL leaves new renderbuffers undefined.
    gl.colorMask(true, true, true, true);
    gl.stencilMask(0xff);
    if (this.samples > 0) gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
    if (this.hasDepthAndStencil) gl.clearBufferfi(gl.DEPTH_STENCIL, 0, 1, 0);
    getRenderer().state.forget();
    return attachments;
  }
}
