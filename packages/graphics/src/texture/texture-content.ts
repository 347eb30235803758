import { SfmlError, type BytesLike } from '@sfml-ts/system';
import { toBytes } from '@sfml-ts/system/internal';
import type { Window } from '@sfml-ts/window';
import { surfaceOf } from '@sfml-ts/window/internal';
import type { Image } from '../image/image.js';
import { toIntRect, type RectLike } from '../math/rect.js';
import { copyRows, PIXEL_BYTES } from './pixel-rows.js';
import { checkTextureSize, TextureStorage } from './texture-storage.js';

/** New storage with an area of an image. An empty area means all of it, and one that sticks out is trimmed. */
export function storageFromImage(image: Image, isSrgb: boolean, area?: RectLike): TextureStorage {
  const { x: imageWidth, y: imageHeight } = image.getSize();
  const pixels = image.getPixelsPtr();
  const rect = area && toIntRect(area);
  if (!rect?.width || !rect.height) return new TextureStorage(imageWidth, imageHeight, isSrgb, pixels);

  const left = Math.max(rect.left, 0);
  const top = Math.max(rect.top, 0);
  const width = Math.min(rect.width, imageWidth - left);
  const height = Math.min(rect.height, imageHeight - top);
  if (width <= 0 || height <= 0) {
    const described = `${rect.width}x${rect.height} at (${rect.left}, ${rect.top})`;
    throw new SfmlError(
      'INVALID_ARGUMENT',
      `The area ${described} misses the ${imageWidth}x${imageHeight} image`,
    );
  }
  checkTextureSize(width, height);
  const cropped = new Uint8Array(width * height * PIXEL_BYTES);
  copyRows(pixels, top * imageWidth + left, imageWidth, cropped, 0, width, width, height);
  return new TextureStorage(width, height, isSrgb, cropped);
}

/** Refuses an area that is not wholly inside the texture, and tells whether it is all of it. */
function checkArea(storage: TextureStorage, width: number, height: number, x: number, y: number): boolean {
  const { pixelWidth, pixelHeight } = storage;
  const isCounted = width >>> 0 === width && height >>> 0 === height && x >>> 0 === x && y >>> 0 === y;
  if (!isCounted || x + width > pixelWidth || y + height > pixelHeight) {
    const area = `${width}x${height} at (${x}, ${y})`;
    const message = `Texture.update: ${area} does not fit whole pixels of the ${pixelWidth}x${pixelHeight} texture`;
    throw new SfmlError('INVALID_ARGUMENT', message);
  }
  return width === pixelWidth && height === pixelHeight;
}

export function updateFromPixels(
  storage: TextureStorage,
  pixels: BytesLike,
  width: number,
  height: number,
  x: number,
  y: number,
): void {
  const isWhole = checkArea(storage, width, height, x, y);
  const bytes = toBytes(pixels);
  const needed = width * height * PIXEL_BYTES;
  if (bytes.length < needed) {
    const message = `Texture.update: ${width}x${height} pixels take ${needed} bytes, but ${bytes.length} were given`;
    throw new SfmlError('INVALID_ARGUMENT', message);
  }
  if (isWhole) storage.reorient(false);
  storage.write(bytes, width, height, x, y);
}

export function updateFromTexture(
  storage: TextureStorage,
  source: TextureStorage,
  x: number,
  y: number,
): void {
  const isWhole = checkArea(storage, source.pixelWidth, source.pixelHeight, x, y);
  if (source === storage) return;
  if (isWhole) storage.reorient(false);
  storage.copyTexture(source, x, y);
}

export function updateFromWindow(storage: TextureStorage, window: Window, x: number, y: number): void {
  const surface = surfaceOf(window);
  if (!surface) return;
  const { x: width, y: height } = window.getSize();
  if (checkArea(storage, width, height, x, y)) storage.reorient(true);
  storage.copyFramebuffer(surface, true, x, y, width, height);
}
