import type { Raster } from './raster.js';

/** Whole pixels: where they come from, and where their top left corner goes. */
export interface CopiedArea {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly destX: number;
  readonly destY: number;
}

/** Lays each source pixel over the target's, in SFML's integer arithmetic. */
function blendRow(source: Uint8Array, target: Uint8Array): void {
  for (let i = 0; i < source.length; i += 4) {
    const sourceAlpha = source[i + 3];
    const alpha = sourceAlpha + target[i + 3] - Math.floor((sourceAlpha * target[i + 3]) / 255);
    for (let channel = i; channel < i + 3; channel++) {
      const sum = source[channel] * sourceAlpha + target[channel] * (alpha - sourceAlpha);
      target[channel] = alpha === 0 ? source[channel] : sum / alpha;
    }
    target[i + 3] = alpha;
  }
}

/** Copies the part of an area that lies in both rasters, and tells whether there was any. */
export function copyArea(source: Raster, target: Raster, area: CopiedArea, applyAlpha: boolean): boolean {
  const { left, top, destX, destY } = area;
  const startX = Math.max(0, -left, -destX);
  const startY = Math.max(0, -top, -destY);
  const endX = Math.min(area.width, source.width - left, target.width - destX);
  const endY = Math.min(area.height, source.height - top, target.height - destY);
  if (!(startX < endX && startY < endY)) return false;

  // Within one image, rows already written must not be read again.
  const pixels = source === target ? source.pixels.slice() : source.pixels;
  const length = (endX - startX) * 4;
  for (let y = startY; y < endY; y++) {
    const from = ((top + y) * source.width + left + startX) * 4;
    const to = ((destY + y) * target.width + destX + startX) * 4;
    const row = pixels.subarray(from, from + length);
    if (applyAlpha) blendRow(row, target.pixels.subarray(to, to + length));
    else target.pixels.set(row, to);
  }
  return true;
}
