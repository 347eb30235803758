import { SfmlError } from '@sfml-ts/system';
import { describeValue } from '@sfml-ts/system/internal';
import { Rect } from '../math/rect.js';
import { Texture } from '../texture/texture.js';

/** The texture rectangle of something that has never had one. */
export const NO_AREA = new Rect();

/** The area that a sprite or shape shows once its texture is changed from `before` to `after`. */
export function textureRectAfterChange(
  area: Rect,
  before: Texture | undefined,
  after: Texture,
  reset: boolean,
): Rect {
  if (!(after instanceof Texture)) {
    // A forgotten `await` is the usual cause, and would otherwise show only at the first draw.
    throw new SfmlError('INVALID_ARGUMENT', `texture must be a Texture, but is ${describeValue(after)}`);
  }
  if (!reset && (before || !area.equals(NO_AREA))) return area;
  const { x, y } = after.getSize();
  return new Rect(0, 0, x, y);
}
