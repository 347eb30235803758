import {
  SfmlError,
  Vector2,
  type BytesLike,
  type FileSource,
  type InputStream,
  type TransferOptions,
  type Vector2Like,
} from '@sfml-ts/system';
import {
  describeFile,
  fileExtension,
  readFileBytes,
  readStreamBytes,
  reportFailure,
  toBytes,
  withContext,
  writeFileBytes,
} from '@sfml-ts/system/internal';
import { Color } from '../math/color.js';
import type { RectLike } from '../math/rect.js';
import { copyArea } from './copy-area.js';
import { decodeImage, encodeImage, type ImageFormat } from './formats.js';
import { createRaster, flipHorizontally, flipVertically, packPixel, wordsOf, type Raster } from './raster.js';

/** Room for the largest image, uncompressed. */
const MAX_FILE_BYTES = 2 ** 31 - 1;

const emptyRaster = (): Raster => ({ width: 0, height: 0, pixels: new Uint8Array(0) });
const packColor = ({ r, g, b, a }: Color): number => packPixel(r, g, b, a);

async function decodeFrom(origin: string, read: () => Uint8Array | Promise<Uint8Array>): Promise<Raster> {
  try {
    return await decodeImage(await read());
  } catch (error) {
    throw withContext(`Failed to load image ${origin}`, error);
  }
}

function decodeFile(file: FileSource, options?: TransferOptions): Promise<Raster> {
  const read = (): Promise<Uint8Array> => readFileBytes(file, { ...options, maxBytes: MAX_FILE_BYTES });
  return decodeFrom(`"${describeFile(file)}"`, read);
}

function decodeMemory(data: BytesLike): Promise<Raster> {
  // The copy lets the caller reuse its buffer while the codec loads.
  return decodeFrom('from memory', () => new Uint8Array(toBytes(data)));
}

function decodeStream(stream: InputStream, options?: TransferOptions): Promise<Raster> {
  return decodeFrom('from a stream', () => readStreamBytes(stream, { ...options, maxBytes: MAX_FILE_BYTES }));
}

/**
 * Pixels in ordinary memory, to load, edit and save. Drawing them takes a `Texture`.
 *
 * Reads PNG, JPEG, BMP, TGA, GIF, PSD, HDR, PIC, PNM, QOI and WebP; writes PNG, JPEG, BMP, TGA and QOI.
 * An image holds at most 16384 × 16384 pixels, in any shape.
 *
 * @example
 * const image = await Image.fromFile('hero.bmp');
 * image.createMaskFromColor(Color.Magenta);
 * await image.saveToFile('hero.png');
 */
export class Image {
  private raster = emptyRaster();

  /** An empty image. */
  constructor();
  /** An image of one colour, opaque black by default, or a copy of RGBA bytes. */
  constructor(width: number, height: number, content?: Color | BytesLike);
  /** An image of one colour, opaque black by default, or a copy of RGBA bytes. */
  constructor(size: Vector2Like, content?: Color | BytesLike);
  constructor(first?: number | Vector2Like, second?: number | Color | BytesLike, third?: Color | BytesLike) {
    if (typeof first === 'number') this.create(first, second as number, third);
    else if (first) this.create(first.x, first.y, second as Color | BytesLike | undefined);
  }

  /** Loads a file, whose format is told from its content. Rejects with an `SfmlError`. */
  static async fromFile(file: FileSource, options?: TransferOptions): Promise<Image> {
    return new Image().adopt(await decodeFile(file, options));
  }

  /** Loads the bytes of an image file. Rejects with an `SfmlError`. */
  static async fromMemory(data: BytesLike): Promise<Image> {
    return new Image().adopt(await decodeMemory(data));
  }

  /** Loads an image file from the start of a stream. Rejects with an `SfmlError`. */
  static async fromStream(stream: InputStream, options?: TransferOptions): Promise<Image> {
    return new Image().adopt(await decodeStream(stream, options));
  }

  /**
   * Replaces the image with one colour, opaque black by default, or with a copy of `width × height × 4` RGBA
   * bytes. A side of 0 empties it.
   */
  create(width: number, height: number, content: Color | BytesLike = Color.Black): void {
    if (![width, height].every((side) => Number.isInteger(side) && side >= 0)) {
      const message = `The size of an image must be whole and not negative, but is ${width} x ${height}`;
      throw new SfmlError('INVALID_ARGUMENT', message);
    }
    if (width === 0 || height === 0) {
      this.raster = emptyRaster();
      return;
    }
    const raster = createRaster(width, height);
    if ('byteLength' in content) {
      if (content.byteLength < raster.pixels.length) {
        const need = `An image of ${width} x ${height} needs ${raster.pixels.length} bytes of pixels`;
        throw new SfmlError('INVALID_ARGUMENT', `${need}, but ${content.byteLength} were given`);
      }
      raster.pixels.set(toBytes(content).subarray(0, raster.pixels.length));
    } else {
      wordsOf(raster.pixels).fill(packColor(content));
    }
    this.raster = raster;
  }

  /** Like `fromFile`, but a failure gives false, is reported through `err`, and changes nothing. */
  loadFromFile(file: FileSource, options?: TransferOptions): Promise<boolean> {
    return this.load(decodeFile(file, options));
  }

  /** Like `fromMemory`, but a failure gives false, is reported through `err`, and changes nothing. */
  loadFromMemory(data: BytesLike): Promise<boolean> {
    return this.load(decodeMemory(data));
  }

  /** Like `fromStream`, but a failure gives false, is reported through `err`, and changes nothing. */
  loadFromStream(stream: InputStream, options?: TransferOptions): Promise<boolean> {
    return this.load(decodeStream(stream, options));
  }

  /**
   * Saves the pixels as they are at this call, in the format that the extension names. A browser offers the
   * file as a download. A failure gives false, is reported through `err`, and leaves an existing file whole.
   */
  saveToFile(file: FileSource): Promise<boolean> {
    const save = async (): Promise<void> => {
      try {
        await writeFileBytes(file, await encodeImage(this.clone().raster, fileExtension(file)));
      } catch (error) {
        throw withContext(`Failed to save image "${describeFile(file)}"`, error);
      }
    };
    return reportFailure(save());
  }

  /** The bytes of a file that holds the pixels as they are at this call. Rejects with an `SfmlError`. */
  async saveToMemory(format: ImageFormat): Promise<Uint8Array> {
    try {
      return await encodeImage(this.clone().raster, format);
    } catch (error) {
      throw withContext('Failed to save image to memory', error);
    }
  }

  /** The width and height in pixels. */
  getSize(): Vector2 {
    return new Vector2(this.raster.width, this.raster.height);
  }

  /** Gives every pixel that equals `color`, alpha included, a new alpha: transparent by default. */
  createMaskFromColor(color: Color, alpha = 0): void {
    const words = wordsOf(this.raster.pixels);
    const key = packColor(color) >>> 0;
    const masked = packColor(new Color(color.r, color.g, color.b, alpha));
    for (let i = 0; i < words.length; i++) if (words[i] === key) words[i] = masked;
  }

  /**
   * Copies `sourceRect` of another image, or all of it if the rectangle is absent or empty, to a place in this
   * one. With `applyAlpha` the pixels are laid over the old ones. What falls outside either image is left
   * out, and the result tells whether anything remained.
   */
  copy(source: Image, destX: number, destY: number, sourceRect?: RectLike, applyAlpha?: boolean): boolean;
  /** The same, with the destination as a vector. */
  copy(source: Image, dest: Vector2Like, sourceRect?: RectLike, applyAlpha?: boolean): boolean;
  copy(source: Image, dest: number | Vector2Like, ...rest: unknown[]): boolean {
    const { x, y } = typeof dest === 'number' ? { x: dest, y: rest.shift() as number } : dest;
    const [rect, applyAlpha = false] = rest as [RectLike?, boolean?];
    const isWhole = !rect || rect.width === 0 || rect.height === 0;
    const { left, top, width, height } = isWhole ? { ...source.raster, left: 0, top: 0 } : rect;
    const { trunc } = Math;
    const area = { left: trunc(left), top: trunc(top), width: trunc(width), height: trunc(height) };
    return copyArea(source.raster, this.raster, { ...area, destX: trunc(x), destY: trunc(y) }, applyAlpha);
  }

  /** Changes one pixel. Throws if it lies outside the image. */
  setPixel(x: number, y: number, color: Color): void;
  /** Changes one pixel. Throws if it lies outside the image. */
  setPixel(position: Vector2Like, color: Color): void;
  setPixel(first: number | Vector2Like, second: number | Color, third?: Color): void {
    const offset = this.offsetOf(first, second as number);
    const color = third ?? (second as Color);
    const { pixels } = this.raster;
    pixels[offset] = color.r;
    pixels[offset + 1] = color.g;
    pixels[offset + 2] = color.b;
    pixels[offset + 3] = color.a;
  }

  /** The colour of one pixel. Throws if it lies outside the image. */
  getPixel(x: number, y: number): Color;
  /** The colour of one pixel. Throws if it lies outside the image. */
  getPixel(position: Vector2Like): Color;
  getPixel(first: number | Vector2Like, second?: number): Color {
    const offset = this.offsetOf(first, second as number);
    const { pixels } = this.raster;
    return new Color(pixels[offset], pixels[offset + 1], pixels[offset + 2], pixels[offset + 3]);
  }

  /**
   * The image's own RGBA bytes, row after row from the top left. Writing to them changes the image, until
   * `create` or a load replaces the array.
   */
  getPixelsPtr(): Uint8Array<ArrayBuffer> {
    return this.raster.pixels;
  }

  /** Swaps left and right. */
  flipHorizontally(): void {
    flipHorizontally(this.raster);
  }

  /** Swaps top and bottom. */
  flipVertically(): void {
    flipVertically(this.raster);
  }

  /** An independent copy. */
  clone(): Image {
    return new Image().adopt({ ...this.raster, pixels: this.raster.pixels.slice() });
  }

  private adopt(raster: Raster): this {
    this.raster = raster;
    return this;
  }

  private load(decoding: Promise<Raster>): Promise<boolean> {
    return reportFailure(decoding.then((raster) => this.adopt(raster)));
  }

  private offsetOf(first: number | Vector2Like, second: number): number {
    const x = typeof first === 'number' ? first : first.x;
    const y = typeof first === 'number' ? second : first.y;
    const { width, height } = this.raster;
    if (!(x >= 0 && x < width && y >= 0 && y < height)) {
      const message = `The pixel (${x}, ${y}) lies outside the image of ${width} x ${height}`;
      throw new SfmlError('INVALID_ARGUMENT', message);
    }
    return (Math.trunc(y) * width + Math.trunc(x)) * 4;
  }
}
