import type { Transform } from '../math/transform.js';
import { toPixels } from '../renderer/gl-state.js';
import type { TargetCore } from '../target/target-core.js';

/** Moves a transform by less than a pixel, so that it puts the origin on a corner of the target's pixels. */
export function snapToPixel(transform: Transform, target: TargetCore): void {
  const surface = target.findSurface();
  if (!surface) return;
  const viewport = target.view.getViewport();
  const halfWidth = toPixels(viewport.width, surface.pixelWidth) / 2;
  const halfHeight = toPixels(viewport.height, surface.pixelHeight) / 2;
  const { a00, a01, a02, a10, a11, a12 } = target.projection;

  // The projection gives -1 to 1 across the viewport, with y up.
  const pixelX = (1 + a00 * transform.a02 + a01 * transform.a12 + a02) * halfWidth;
  const pixelY = (1 - a10 * transform.a02 - a11 * transform.a12 - a12) * halfHeight;
  const shiftX = (roundSteadily(pixelX) - pixelX) / halfWidth;
  const shiftY = (pixelY - roundSteadily(pixelY)) / halfHeight;
  const determinant = a00 * a11 - a01 * a10;
  transform.a02 += (a11 * shiftX - a01 * shiftY) / determinant || 0;
  transform.a12 += (a00 * shiftY - a10 * shiftX) / determinant || 0;
}

/** Half pixels are common, and rounding errors must not send them now one way and now the other. */
function roundSteadily(pixels: number): number {
  return Math.floor(pixels + 0.5 + 1 / 64);
}
