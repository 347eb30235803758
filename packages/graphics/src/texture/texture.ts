import {
  err,
  SfmlError,
  Vector2,
  type BytesLike,
  type FileSource,
  type InputStream,
  type TransferOptions,
  type Vector2Like,
} from '@sfml-ts/system';
import { describeFile, disposedError, reportFailure, withContext } from '@sfml-ts/system/internal';
import type { GlTexture, Window } from '@sfml-ts/window';
import { Image } from '../image/image.js';
import type { RectLike } from '../math/rect.js';
import { getRenderer } from '../renderer/renderer.js';
import {
  storageFromImage,
  updateFromPixels,
  updateFromTexture,
  updateFromWindow,
} from './texture-content.js';
import { maximumTextureSize, TextureStorage } from './texture-storage.js';

/** How a texture is loaded. */
export interface TextureOptions extends TransferOptions {
  /** Whether the pixels are sRGB, to be made linear when they are sampled. By default, as `setSrgb` last said. */
  sRgb?: boolean;
}

/**
 * A picture that lives on the graphics device, ready to be drawn. It needs no window.
 *
 * @example
 * ```ts
 * const texture = await Texture.fromFile('ship.png');
 * texture.setSmooth(true);
 * window.draw(new Sprite(texture));
 * ```
 */
export class Texture implements Disposable {
  private storage: TextureStorage | undefined = undefined;
  private smooth: boolean = false;
  private repeated: boolean = false;
  private sRgb: boolean = false;
  private isDisposed: boolean = false;

  /** An empty texture, which draws as no texture does. */
  constructor();
  /** A transparent texture. It throws if the size is not possible. */
  constructor(width: number, height: number, sRgb?: boolean);
  /** A transparent texture. It throws if the size is not possible. */
  constructor(size: Vector2Like, sRgb?: boolean);
  constructor(first?: number | Vector2Like, second?: number | boolean, sRgb: boolean = false) {
    if (typeof first === 'number') this.adopt(new TextureStorage(first, second as number, sRgb));
    else if (first) this.adopt(new TextureStorage(first.x, first.y, second === true));
  }

  /** Loads an image file, or an area of it. It rejects with an `SfmlError` that names the file and the cause. */
  static fromFile(file: FileSource, area?: RectLike, options?: TextureOptions): Promise<Texture> {
    return new Texture().load(Image.fromFile(file, options), `"${describeFile(file)}"`, area, options);
  }

  /** Like {@link fromFile}, from the bytes of a file. */
  static fromMemory(data: BytesLike, area?: RectLike, options?: TextureOptions): Promise<Texture> {
    return new Texture().load(Image.fromMemory(data), 'from memory', area, options);
  }

  /** Like {@link fromFile}, from a stream. */
  static fromStream(stream: InputStream, area?: RectLike, options?: TextureOptions): Promise<Texture> {
    return new Texture().load(Image.fromStream(stream, options), 'from a stream', area, options);
  }

  /** Copies an image, or an area of it. It throws if the size is not possible. */
  static fromImage(image: Image, area?: RectLike, options?: TextureOptions): Texture {
    return new Texture().adopt(storageFromImage(image, options?.sRgb ?? false, area));
  }

  /** Binds a texture, or none, to the active unit for raw GL. Its coordinates there run from 0 to 1. */
  static bind(texture: Texture | null | undefined): void {
    const renderer = getRenderer();
    renderer.yieldState();
    renderer.gl.bindTexture(renderer.gl.TEXTURE_2D, texture ? texture.glTexture() : null);
  }

  /** The longest side that the device allows a texture. */
  static getMaximumSize(): number {
    return maximumTextureSize();
  }

  /** Makes the texture transparent and of a new size. On failure it reports through `err`, and nothing changes. */
  create(width: number, height: number): boolean {
    return this.tryToAdopt(() => new TextureStorage(width, height, this.sRgb));
  }

  /** Like {@link fromFile}, in place. On failure it reports through `err`, and nothing changes. */
  loadFromFile(file: FileSource, area?: RectLike, options?: TextureOptions): Promise<boolean> {
    this.assertReplaceable();
    return reportFailure(this.load(Image.fromFile(file, options), `"${describeFile(file)}"`, area, options));
  }

  /** Like {@link loadFromFile}, from the bytes of a file. */
  loadFromMemory(data: BytesLike, area?: RectLike, options?: TextureOptions): Promise<boolean> {
    this.assertReplaceable();
    return reportFailure(this.load(Image.fromMemory(data), 'from memory', area, options));
  }

  /** Like {@link loadFromFile}, from a stream. */
  loadFromStream(stream: InputStream, area?: RectLike, options?: TextureOptions): Promise<boolean> {
    this.assertReplaceable();
    return reportFailure(this.load(Image.fromStream(stream, options), 'from a stream', area, options));
  }

  /** Like {@link fromImage}, in place. On failure it reports through `err`, and nothing changes. */
  loadFromImage(image: Image, area?: RectLike, options?: TextureOptions): boolean {
    return this.tryToAdopt(() => storageFromImage(image, options?.sRgb ?? this.sRgb, area));
  }

  /** The size in pixels. */
  getSize(): Vector2 {
    const storage = this.liveStorage();
    return new Vector2(storage?.pixelWidth ?? 0, storage?.pixelHeight ?? 0);
  }

  /** Reads the pixels back. It waits for the device, so it is too slow for every frame. */
  copyToImage(): Image {
    const storage = this.liveStorage();
    if (!storage) return new Image();
    const image = new Image(storage.pixelWidth, storage.pixelHeight);
    storage.read(image.getPixelsPtr());
    return image;
  }

  /** Overwrites all of the texture with RGBA bytes. */
  update(pixels: BytesLike): void;
  /** Overwrites an area with RGBA bytes. It throws if the area does not fit. */
  update(pixels: BytesLike, width: number, height: number, x: number, y: number): void;
  /** Overwrites an area with RGBA bytes. It throws if the area does not fit. */
  update(pixels: BytesLike, size: Vector2Like, destination: Vector2Like): void;
  /** Copies an image, a texture or what has been drawn to a window. It throws if that does not fit. */
  update(source: Image | Texture | Window, x?: number, y?: number): void;
  /** Copies an image, a texture or what has been drawn to a window. It throws if that does not fit. */
  update(source: Image | Texture | Window, destination: Vector2Like): void;
  update(source: BytesLike | Image | Texture | Window, ...place: (number | Vector2Like | undefined)[]): void {
    const storage = this.liveStorage();
    if (!storage) return;
    const numbers = place.flatMap((value) => (typeof value === 'object' ? [value.x, value.y] : value));
    if ('byteLength' in source) {
      const [width = storage.pixelWidth, height = storage.pixelHeight, x = 0, y = 0] = numbers;
      return updateFromPixels(storage, source, width, height, x, y);
    }
    const [x = 0, y = 0] = numbers;
    if (source instanceof Image) {
      const size = source.getSize();
      updateFromPixels(storage, source.getPixelsPtr(), size.x, size.y, x, y);
    } else if (source instanceof Texture) {
      const from = source.liveStorage();
      if (from) updateFromTexture(storage, from, x, y);
    } else {
      updateFromWindow(storage, source, x, y);
    }
  }

  /** Whether neighbouring pixels are blended when the texture is scaled or turned. Off at first. */
  setSmooth(smooth: boolean): void {
    this.liveStorage()?.setSampling(smooth, this.repeated);
    this.smooth = smooth;
  }

  /** Whether smoothing is on. */
  isSmooth(): boolean {
    return this.smooth;
  }

  /** Whether pixels are taken as sRGB and made linear when sampled. It applies from the next load or `create`. */
  setSrgb(sRgb: boolean): void {
    this.sRgb = sRgb;
  }

  /** Whether sRGB conversion is on. */
  isSrgb(): boolean {
    return this.sRgb;
  }

  /** Whether coordinates beyond the edges tile the texture, or stretch its border. Off at first. */
  setRepeated(repeated: boolean): void {
    this.liveStorage()?.setSampling(this.smooth, repeated);
    this.repeated = repeated;
  }

  /** Whether repeating is on. */
  isRepeated(): boolean {
    return this.repeated;
  }

  /** Makes smaller copies that keep a shrunken texture from shimmering. They last until the pixels change. */
  generateMipmap(): boolean {
    const storage = this.liveStorage();
    storage?.setMipmapped(true);
    return storage !== undefined;
  }

  /** Exchanges pixels and settings with another texture. */
  swap(other: Texture): void {
    this.assertReplaceable();
    other.assertReplaceable();
    [this.storage, other.storage] = [other.storage, this.storage];
    [this.smooth, other.smooth] = [other.smooth, this.smooth];
    [this.repeated, other.repeated] = [other.repeated, this.repeated];
    [this.sRgb, other.sRgb] = [other.sRgb, this.sRgb];
  }

  /** The GL object, for raw GL; null while the texture is empty. A load or a lost context replaces it. */
  getNativeHandle(): GlTexture | null {
    if (this.liveStorage()) getRenderer().flush();
    return this.glTexture();
  }

  /** An independent copy of the pixels and settings. */
  clone(): Texture {
    const storage = this.liveStorage();
    const copy = storage
      ? new Texture(storage.pixelWidth, storage.pixelHeight, storage.isSrgb)
      : new Texture();
    copy.setSmooth(this.smooth);
    copy.setRepeated(this.repeated);
    copy.setSrgb(this.sRgb);
    copy.update(this);
    return copy;
  }

  /** Frees the pixels now; draws made so far still appear. A render texture's goes only with its owner. */
  dispose(): void {
    if (this.storage?.isRenderTarget) return;
    this.storage?.free();
    this.storage = undefined;
    this.isDisposed = true;
  }

  /** The same as {@link dispose}, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** @internal */
  glTexture(): GlTexture | null {
    return this.liveStorage()?.handle() ?? null;
  }

  /** Undefined while the texture is empty. @internal */
  liveStorage(): TextureStorage | undefined {
    if (this.isDisposed) throw disposedError('Texture');
    return this.storage;
  }

  /** Replaces the pixels, keeping the settings. @internal */
  adopt(storage: TextureStorage): this {
    this.storage?.free();
    this.storage = storage;
    this.sRgb = storage.isSrgb;
    storage.setSampling(this.smooth, this.repeated);
    return this;
  }

  private assertReplaceable(): void {
    if (!this.liveStorage()?.isRenderTarget) return;
    throw new SfmlError(
      'INVALID_STATE',
      'This texture belongs to a RenderTexture: clone() it to get your own',
    );
  }

  private tryToAdopt(createStorage: () => TextureStorage): boolean {
    this.assertReplaceable();
    try {
      this.adopt(createStorage());
      return true;
    } catch (error) {
      err(withContext('Failed to create texture', error).message);
      return false;
    }
  }

  private async load(
    loading: Promise<Image>,
    origin: string,
    area?: RectLike,
    options?: TextureOptions,
  ): Promise<Texture> {
    const sRgb = options?.sRgb ?? this.sRgb;
    const image = await loading;
    try {
      this.assertReplaceable();
      return this.adopt(storageFromImage(image, sRgb, area));
    } catch (error) {
      throw withContext(`Failed to load texture ${origin}`, error);
    }
  }
}
