import type { Gl, GlFramebuffer, GlTexture } from '@sfml-ts/window/internal';
import { GlObject } from '../renderer/gl-object.js';
import { getRenderer } from '../renderer/renderer.js';

/** Something whose pixels can be read through READ_FRAMEBUFFER. */
export interface Readable {
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  readonly isSrgb: boolean;
  bindForReading(): void;
}

const createFramebuffer = (gl: Gl): GlFramebuffer => gl.createFramebuffer();
const deleteFramebuffer = (gl: Gl, framebuffer: GlFramebuffer): void => gl.deleteFramebuffer(framebuffer);
const scratch = new Map<number, GlObject<GlFramebuffer>>();
const inUse: number[] = [];

/** Within {@link withFramebuffers}: binds a texture as READ_FRAMEBUFFER or DRAW_FRAMEBUFFER. */
export function bindTextureAsFramebuffer(gl: Gl, binding: number, texture: GlTexture): void {
  let framebuffer = scratch.get(binding);
  if (!framebuffer) scratch.set(binding, (framebuffer = new GlObject(createFramebuffer, deleteFramebuffer)));
  gl.bindFramebuffer(binding, framebuffer.get());
  gl.framebufferTexture2D(binding, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  inUse.push(binding);
}

/** Runs reads or blits with all drawing done, unclipped and unconverted, and puts the bindings back after. */
export function withFramebuffers(work: (gl: Gl) => void): void {
  const renderer = getRenderer();
  const { gl, context } = renderer;
  renderer.yieldState();
  if (context.isLost()) return;
  const drawing = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as GlFramebuffer | null;
  const reading = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING) as GlFramebuffer | null;
  const wasClipping = gl.isEnabled(gl.SCISSOR_TEST);
  gl.disable(gl.SCISSOR_TEST);
  context.setSrgbEncoding(false);
  try {
    work(gl);
  } finally {
    // An attached texture's memory would outlive its deletion.
    for (let binding = inUse.pop(); binding; binding = inUse.pop()) {
      gl.bindFramebuffer(binding, scratch.get(binding)?.get() ?? null);
      gl.framebufferTexture2D(binding, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, null, 0);
    }
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, drawing);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, reading);
    if (wasClipping) gl.enable(gl.SCISSOR_TEST);
  }
}

/** Reads all pixels into `pixels`, in GL's order of rows. */
export function readPixels(source: Readable, pixels: Uint8Array): void {
  withFramebuffers((gl) => {
    source.bindForReading();
    gl.readPixels(0, 0, source.pixelWidth, source.pixelHeight, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  });
}
