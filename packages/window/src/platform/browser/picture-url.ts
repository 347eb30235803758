import type { Picture } from '../../window/picture.js';

/** A picture as a PNG in a data URL. */
export function toDataUrl({ width, height, pixels }: Picture): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(pixels), width), 0, 0);
  return canvas.toDataURL();
}
