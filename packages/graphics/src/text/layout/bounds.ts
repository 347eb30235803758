import { f32 } from '../../math/float32.js';
import { Rect } from '../../math/rect.js';
import { Extent, type Layout } from './layout.js';
import { shearOf } from './mesh.js';

/** A text's local bounds, as SFML counts them: pictures and white space, but no underline. */
export function measureBounds(layout: Layout): Rect {
  const { glyphs, lines, isVertical, settings } = layout;
  const shear = shearOf(layout);
  // SFML starts from these, so its bounds never begin further in than one character size.
  const isAsInSfml = !isVertical && lines[0].x === 0;
  let left = isAsInSfml ? settings.characterSize : Infinity;
  let top = isVertical ? Infinity : settings.characterSize;
  let right = isAsInSfml ? 0 : -Infinity;
  let bottom = isVertical ? -Infinity : 0;
  let isEmpty = true;

  for (let lineIndex = 0; lineIndex < layout.lineCount; lineIndex++) {
    const line = lines[lineIndex];
    for (let index = line.firstGlyph; index < line.endGlyph; index++) {
      const { glyph, extent, x: alongX, y: alongY, end } = glyphs[index];
      if (extent === Extent.None) continue;
      isEmpty = false;
      const x = f32(line.x + alongX);
      const y = f32(line.y + alongY);

      if (extent === Extent.Ink) {
        left = Math.min(left, f32(f32(x + glyph.left) - f32(shear * (glyph.top + glyph.height))));
        right = Math.max(right, f32(f32(x + glyph.left + glyph.width) - f32(shear * glyph.top)));
        top = Math.min(top, f32(y + glyph.top));
        bottom = Math.max(bottom, f32(y + glyph.top + glyph.height));
      } else if (isVertical) {
        const endX = extent === Extent.LineEnd ? lines[lineIndex + 1].x : x;
        left = Math.min(left, x, endX);
        right = Math.max(right, x, endX);
        top = Math.min(top, y);
        bottom = Math.max(bottom, extent === Extent.Space ? line.y + end : lines[lineIndex + 1].y);
      } else {
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, extent === Extent.Space ? f32(line.x + end) : lines[lineIndex + 1].x);
        bottom = Math.max(bottom, extent === Extent.Space ? y : lines[lineIndex + 1].y);
      }
    }
  }
  if (isEmpty) return new Rect();

  const margin = Math.abs(Math.ceil(settings.outlineThickness));
  left = f32(left - margin);
  top = f32(top - margin);
  return new Rect(left, top, f32(f32(right + margin) - left), f32(f32(bottom + margin) - top));
}
