import { SfmlError } from '@sfml-ts/system';
import type { Gl, GlTexture } from '@sfml-ts/window/internal';
import { flipVertically } from '../image/raster.js';
import { GlObject } from '../renderer/gl-object.js';
import { getRenderer } from '../renderer/renderer.js';
import type { TextureMapping } from '../renderer/texture-mapping.js';
import {
  bindTextureAsFramebuffer,
  readPixels,
  withFramebuffers,
  type Readable,
} from './framebuffer-access.js';
import { copyRows, PIXEL_BYTES } from './pixel-rows.js';

/** The least that WebGL2 promises; it stands in if the context is lost before the device could be asked. */
const GUARANTEED_SIZE = 2048;
let maximumSize: number | null = null;

/** The longest side that the device allows a texture. */
export function maximumTextureSize(): number {
  const { gl } = getRenderer();
  maximumSize ??= gl.getParameter(gl.MAX_TEXTURE_SIZE) as number | null;
  return maximumSize ?? GUARANTEED_SIZE;
}

/** Refuses a size that no texture can have. */
export function checkTextureSize(width: number, height: number): void {
  if (!(Number.isInteger(width) && Number.isInteger(height) && width > 0 && height > 0)) {
    throw new SfmlError(
      'INVALID_ARGUMENT',
      `A texture's size must be whole and at least 1x1, not ${width}x${height}`,
    );
  }
  const limit = maximumTextureSize();
  if (width > limit || height > limit) {
    throw new SfmlError(
      'TOO_LARGE',
      `A texture of ${width}x${height} is over the device's limit of ${limit}x${limit}`,
    );
  }
}

const deleteTexture = (gl: Gl, texture: GlTexture): void => gl.deleteTexture(texture);

/** Runs `work` with a texture bound, leaving the binding as a program that uses raw GL had it. */
function withTexture(gl: Gl, texture: GlTexture, work: (gl: Gl) => void): void {
  const previous = gl.getParameter(gl.TEXTURE_BINDING_2D) as GlTexture | null;
  gl.bindTexture(gl.TEXTURE_2D, texture);
  work(gl);
  gl.bindTexture(gl.TEXTURE_2D, previous);
}

/** A texture's pixels on the GPU. Coordinates given to it count from the top, however the rows are stored. */
export class TextureStorage implements Readable {
  /** Its number in the pending batch, or -1. */
  numberInBatch: number = -1;
  /** Whether the bottom row comes first. Rendered pictures do, as in SFML, whose shaders may count on it. */
  isFlipped: boolean = false;
  /** Whether a RenderTexture draws into it. */
  isRenderTarget: boolean = false;
  readonly pixelMapping: TextureMapping = new Float32Array(4);
  private isSmooth: boolean = false;
  private isRepeated: boolean = false;
  private hasMipmap: boolean = false;
  /** In browsers, which can lose the context: the pixels that came from the CPU, with rows as stored. */
  private backup: Uint8Array | undefined;
  private latestSnapshot: TextureStorage | undefined;
  private readonly texture: GlObject<GlTexture> = new GlObject((gl) => this.allocate(gl), deleteTexture);

  /** Without `pixels` it starts as transparent black. */
  constructor(
    readonly pixelWidth: number,
    readonly pixelHeight: number,
    readonly isSrgb: boolean,
    pixels?: Uint8Array,
  ) {
    checkTextureSize(pixelWidth, pixelHeight);
    this.pixelMapping[0] = 1 / pixelWidth;
    this.pixelMapping[1] = 1 / pixelHeight;
    const { isWebGl } = getRenderer().context;
    // OpenGL leaves new storage undefined, where WebGL clears it.
    this.backup = isWebGl ? pixels && new Uint8Array(pixels) : (pixels ?? this.newPixels());
    this.texture.get();
    if (!isWebGl) this.backup = undefined;
  }

  handle(): GlTexture {
    return this.texture.get();
  }

  bindForReading(): void {
    const { gl } = getRenderer();
    bindTextureAsFramebuffer(gl, gl.READ_FRAMEBUFFER, this.handle());
  }

  /** Chooses the order of rows, before all pixels are overwritten. */
  reorient(isFlipped: boolean): void {
    if (isFlipped === this.isFlipped || this.isRenderTarget) return;
    getRenderer().flushIfUsingTexture(this);
    this.isFlipped = isFlipped;
    this.backup = undefined;
    this.pixelMapping[1] *= -1;
    this.pixelMapping[3] = isFlipped ? 1 : 0;
  }

  setSampling(isSmooth: boolean, isRepeated: boolean): void {
    if (isSmooth === this.isSmooth && isRepeated === this.isRepeated) return;
    this.change((gl) => {
      this.isSmooth = isSmooth;
      this.isRepeated = isRepeated;
      this.applySampling(gl);
    });
  }

  setMipmapped(hasMipmap: boolean): void {
    if (!hasMipmap && !this.hasMipmap) return;
    this.change((gl) => {
      if (hasMipmap) gl.generateMipmap(gl.TEXTURE_2D);
      this.hasMipmap = hasMipmap;
      this.applySampling(gl);
    });
  }

  /** Overwrites an area with rows that are given top first. */
  write(pixels: Uint8Array, width: number, height: number, x: number, y: number): void {
    const rows = this.isFlipped ? new Uint8Array(pixels.subarray(0, width * height * PIXEL_BYTES)) : pixels;
    if (this.isFlipped) flipVertically({ width, pixels: rows });
    const row = this.isFlipped ? this.pixelHeight - y - height : y;
    this.change((gl) =>
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x, row, width, height, gl.RGBA, gl.UNSIGNED_BYTE, rows),
    );
    this.setMipmapped(false);
    if (!getRenderer().context.isWebGl) return;
    this.backup ??= this.newPixels();
    copyRows(rows, 0, width, this.backup, row * this.pixelWidth + x, this.pixelWidth, width, height);
  }

  /** All pixels, top row first. */
  read(pixels: Uint8Array = this.newPixels()): Uint8Array {
    if (this.backup && getRenderer().context.isLost()) pixels.set(this.backup);
    else readPixels(this, pixels);
    if (this.isFlipped) flipVertically({ width: this.pixelWidth, pixels });
    return pixels;
  }

  /** Overwrites an area with all of another texture. */
  copyTexture(source: TextureStorage, x: number, y: number): void {
    const { pixelWidth: width, pixelHeight: height, backup } = source;
    if (backup && !source.isFlipped) this.write(backup, width, height, x, y);
    this.copyFramebuffer(source, source.isFlipped, x, y, width, height);
  }

  /** Overwrites an area with all of a framebuffer, scaled to fit. */
  copyFramebuffer(
    source: Readable,
    isFlipped: boolean,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    if (source.isSrgb !== this.isSrgb) {
      // WebGL would convert the colours in a blit between the two kinds; SFML copies the bytes.
      const staging = new TextureStorage(width, height, source.isSrgb);
      staging.copyFramebuffer(source, isFlipped, 0, 0, width, height);
      this.write(staging.read(), width, height, x, y);
      return staging.free();
    }
    this.setMipmapped(false);
    withFramebuffers((gl) => {
      const { pixelWidth, pixelHeight } = source;
      const row = this.isFlipped ? this.pixelHeight - y - height : y;
      const [from, to] = isFlipped === this.isFlipped ? [row, row + height] : [row + height, row];
      const filter = width === pixelWidth && height === pixelHeight ? gl.NEAREST : gl.LINEAR;
      source.bindForReading();
      bindTextureAsFramebuffer(gl, gl.DRAW_FRAMEBUFFER, this.handle());
      gl.blitFramebuffer(0, 0, pixelWidth, pixelHeight, x, from, x + width, to, gl.COLOR_BUFFER_BIT, filter);
    });
  }

  /** A copy of the pixels as they are now, which holds until the next call. */
  snapshot(): TextureStorage {
    const copy = (this.latestSnapshot ??= new TextureStorage(this.pixelWidth, this.pixelHeight, this.isSrgb));
    copy.setSampling(this.isSmooth, this.isRepeated);
    copy.reorient(this.isFlipped);
    copy.copyTexture(this, 0, 0);
    return copy;
  }

  free(): void {
    getRenderer().flushIfUsingTexture(this);
    this.latestSnapshot?.free();
    this.texture.free();
    this.backup = this.latestSnapshot = undefined;
  }

  private newPixels(): Uint8Array {
    return new Uint8Array(this.pixelWidth * this.pixelHeight * PIXEL_BYTES);
  }

  private change(work: (gl: Gl) => void): void {
    const renderer = getRenderer();
    renderer.flushIfUsingTexture(this);
    withTexture(renderer.gl, this.handle(), work);
  }

  private allocate(gl: Gl): GlTexture {
    const texture = gl.createTexture();
    withTexture(gl, texture, () => {
      const { pixelWidth: width, pixelHeight: height } = this;
      const format = this.isSrgb ? gl.SRGB8_ALPHA8 : gl.RGBA8;
      gl.texImage2D(
        gl.TEXTURE_2D,
        0,
        format,
        width,
        height,
        0,
        gl.RGBA,
        gl.UNSIGNED_BYTE,
        this.backup ?? null,
      );
      if (this.hasMipmap) gl.generateMipmap(gl.TEXTURE_2D);
      this.applySampling(gl);
    });
    return texture;
  }

  private applySampling(gl: Gl): void {
    const filter = this.isSmooth ? gl.LINEAR : gl.NEAREST;
    const mipmapFilter = this.isSmooth ? gl.LINEAR_MIPMAP_LINEAR : gl.NEAREST_MIPMAP_LINEAR;
    const wrap = this.isRepeated ? gl.REPEAT : gl.CLAMP_TO_EDGE;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, this.hasMipmap ? mipmapFilter : filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wrap);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wrap);
  }
}
