import { BlendAlpha } from '../drawing/blend-mode.js';
import type { RenderStates } from '../drawing/render-states.js';
import { NO_STENCIL } from '../drawing/stencil-mode.js';
import { Transform } from '../math/transform.js';
import { toPixels } from '../renderer/gl-state.js';
import type { TargetCore } from '../target/target-core.js';

const worldToPixels = /* @__PURE__ */ new Transform();
/** A few roundings in single precision. */
const scaleTolerance = 3e-7;
/** Less than a smoothed edge would show in an 8-bit channel. */
const pixelTolerance = 1 / 512;

/** Moves a transform by less than a pixel, so that it puts the origin on a corner of the target's pixels. */
export function snapToPixel(transform: Transform, target: TargetCore): void {
  if (!findPixelMapping(target)) return;
  const { a00, a01, a02, a10, a11, a12 } = worldToPixels;
  const x = a00 * transform.a02 + a01 * transform.a12 + a02;
  const y = a10 * transform.a02 + a11 * transform.a12 + a12;
  // Half pixels are common, and rounding errors must not send them now one way and now the other.
  const shiftX = Math.floor(x + 0.5 + 1 / 64) - x;
  const shiftY = Math.floor(y + 0.5 + 1 / 64) - y;
  const determinant = a00 * a11 - a01 * a10;
  transform.a02 += (a11 * shiftX - a01 * shiftY) / determinant || 0;
  transform.a12 += (a00 * shiftY - a10 * shiftX) / determinant || 0;
}

/** Whether clear texels would change nothing: they fall on whole pixels, and are blended in the usual way. */
export function canDrawTight(transform: Transform, target: TargetCore, states: RenderStates): boolean {
  if (states.shader || states.blendMode !== BlendAlpha || states.stencilMode !== NO_STENCIL) return false;
  if (transform.a01 !== 0 || transform.a10 !== 0 || !transform.isAffine()) return false;
  if (!findPixelMapping(target)) return false;
  const { a00, a01, a02, a10, a11, a12 } = worldToPixels;
  const x = a00 * transform.a02 + a02;
  const y = a11 * transform.a12 + a12;
  return (
    a01 === 0 &&
    a10 === 0 &&
    Math.abs(a00 * transform.a00 - 1) < scaleTolerance &&
    Math.abs(a11 * transform.a11 - 1) < scaleTolerance &&
    Math.abs(x - Math.round(x)) < pixelTolerance &&
    Math.abs(y - Math.round(y)) < pixelTolerance
  );
}

/** Sets `worldToPixels`, which counts from the viewport's corner; or gives false if the target is closed. */
function findPixelMapping(target: TargetCore): boolean {
  const surface = target.findSurface();
  if (!surface) return false;
  const { projection } = target;
  const viewport = target.view.getViewport();
  const halfWidth = toPixels(viewport.width, surface.pixelWidth) / 2;
  const halfHeight = toPixels(viewport.height, surface.pixelHeight) / 2;
  // The projection gives -1 to 1 across the viewport, with y up.
  worldToPixels.a00 = projection.a00 * halfWidth;
  worldToPixels.a01 = projection.a01 * halfWidth;
  worldToPixels.a02 = (projection.a02 + 1) * halfWidth;
  worldToPixels.a10 = -projection.a10 * halfHeight;
  worldToPixels.a11 = -projection.a11 * halfHeight;
  worldToPixels.a12 = (1 - projection.a12) * halfHeight;
  return true;
}
