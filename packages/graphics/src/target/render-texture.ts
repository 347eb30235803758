import { err, SfmlError, Vector2, type Vector2Like } from '@sfml-ts/system';
import { disposedError, withContext } from '@sfml-ts/system/internal';
import type { ContextSettings, Gl } from '@sfml-ts/window';
import { getRenderer } from '../renderer/renderer.js';
import { TextureStorage } from '../texture/texture-storage.js';
import { Texture } from '../texture/texture.js';
import { RenderTarget } from './render-target.js';
import { TargetCore } from './target-core.js';
import { TextureSurface } from './texture-surface.js';

/**
 * A texture that can be drawn on. It needs no window and no display.
 *
 * @example
 * ```ts
 * const canvas = new RenderTexture(256, 256, { antialiasingLevel: 4 });
 * canvas.clear(Color.White);
 * canvas.draw(shape);
 * canvas.display();
 * await canvas.getTexture().copyToImage().saveToFile('shape.png');
 * ```
 */
export class RenderTexture extends RenderTarget implements Disposable {
  /** @internal */
  readonly sfTarget: TargetCore = new TargetCore(this, () => this.liveSurface());
  private readonly texture: Texture = new Texture();
  private surface: TextureSurface | undefined;
  private isDisposed: boolean = false;

  /** An empty render texture: `create` gives it a size. */
  constructor();
  /** A transparent render texture. It throws if the size or the settings are not possible. */
  constructor(width: number, height: number, settings?: Partial<ContextSettings>);
  /** A transparent render texture. It throws if the size or the settings are not possible. */
  constructor(size: Vector2Like, settings?: Partial<ContextSettings>);
  constructor(
    first?: number | Vector2Like,
    second?: number | Partial<ContextSettings>,
    third?: Partial<ContextSettings>,
  ) {
    super();
    if (typeof first === 'number') this.allocate(first, second as number, third);
    else if (first) this.allocate(first.x, first.y, second as Partial<ContextSettings> | undefined);
  }

  /** The most samples a pixel that `antialiasingLevel` may ask for. */
  static getMaximumAntialiasingLevel(): number {
    const { gl } = getRenderer();
    // While the context is lost, what WebGL2 promises.
    return (gl.getParameter(gl.MAX_SAMPLES) as number | null) ?? 4;
  }

  /**
   * Makes it transparent and of a new size, and resets the view. Of the settings, `depthBits`, `stencilBits`,
   * `antialiasingLevel` and `sRgbCapable` count. On failure it reports through `err`, and nothing changes.
   */
  create(width: number, height: number, settings?: Partial<ContextSettings>): boolean {
    this.liveSurface();
    try {
      this.allocate(width, height, settings);
      return true;
    } catch (error) {
      err(withContext('Failed to create render texture', error).message);
      return false;
    }
  }

  /** {@inheritDoc Texture.setSmooth} */
  setSmooth(smooth: boolean): void {
    this.getTexture().setSmooth(smooth);
  }

  /** {@inheritDoc Texture.isSmooth} */
  isSmooth(): boolean {
    return this.texture.isSmooth();
  }

  /** {@inheritDoc Texture.setRepeated} */
  setRepeated(repeated: boolean): void {
    this.getTexture().setRepeated(repeated);
  }

  /** {@inheritDoc Texture.isRepeated} */
  isRepeated(): boolean {
    return this.texture.isRepeated();
  }

  /** Like the texture's `generateMipmap`. Call it after each `display()`. */
  generateMipmap(): boolean {
    return this.getTexture().generateMipmap();
  }

  /** {@inheritDoc RenderTarget.setActive} */
  setActive(active: boolean = true): boolean {
    const surface = this.liveSurface();
    if (!surface) return false;
    const renderer = getRenderer();
    renderer.yieldState();
    if (active) renderer.state.bindSurface(surface);
    renderer.state.forget();
    return true;
  }

  /** Does {@link setActive}, and gives the GL calls to draw on this target with. */
  getGl(): Gl {
    this.setActive();
    return getRenderer().gl;
  }

  /** Ends a frame: the texture now holds what has been drawn. */
  display(): void {
    this.sfTarget.endFrame();
    this.surface?.resolve();
  }

  /** The size in pixels. */
  getSize(): Vector2 {
    const surface = this.liveSurface();
    return new Vector2(surface?.pixelWidth ?? 0, surface?.pixelHeight ?? 0);
  }

  /** The texture. It stays the same object through `create`, and goes when the render texture is disposed. */
  getTexture(): Texture {
    this.liveSurface();
    return this.texture;
  }

  /** Frees the framebuffer and the texture now; draws made with the texture so far still appear. */
  dispose(): void {
    this.surface?.free();
    this.surface = this.sfTarget.drawnTexture = undefined;
    this.texture.dispose();
    this.isDisposed = true;
  }

  /** The same as {@link dispose}, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  private liveSurface(): TextureSurface | undefined {
    if (this.isDisposed) throw disposedError('RenderTexture');
    return this.surface;
  }

  private allocate(width: number, height: number, settings: Partial<ContextSettings> = {}): void {
    const { antialiasingLevel = 0, depthBits = 0, stencilBits = 0, sRgbCapable = false } = settings;
    const maximum = RenderTexture.getMaximumAntialiasingLevel();
    if (!(antialiasingLevel >= 0 && antialiasingLevel <= maximum)) {
      const message = `antialiasingLevel is ${antialiasingLevel}, but this device allows 0 to ${maximum}`;
      throw new SfmlError('INVALID_ARGUMENT', message);
    }
    const storage = new TextureStorage(width, height, sRgbCapable);
    const surface = new TextureSurface(
      storage,
      Math.ceil(antialiasingLevel),
      depthBits > 0 || stencilBits > 0,
    );
    this.surface?.free();
    this.surface = surface;
    this.texture.adopt(storage);
    this.sfTarget.drawnTexture = surface.samples === 0 ? storage : undefined;
    this.sfTarget.initialize();
  }
}
