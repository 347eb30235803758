import { Vector2 } from '@sfml-ts/system';
import { TextDirection } from '../enums.js';
import type { ShapedGlyph } from '../shaped-glyph.js';
import type { Layout } from './layout.js';
import { hasPicture, VERTICES_PER_QUAD } from './mesh.js';

/** The public form of a layout's glyphs, in the order of the string. */
export function listShapedGlyphs({ lines, lineCount, glyphs, isVertical }: Layout): ShapedGlyph[] {
  const forwards = isVertical ? TextDirection.TopToBottom : TextDirection.LeftToRight;
  const backwards = isVertical ? TextDirection.BottomToTop : TextDirection.RightToLeft;
  const shaped: ShapedGlyph[] = [];
  let vertexOffset = 0;

  for (const line of lines.slice(0, lineCount)) {
    for (const placed of glyphs.slice(line.firstGlyph, line.endGlyph)) {
      const vertexCount = hasPicture(placed) ? VERTICES_PER_QUAD : 0;
      shaped.push({
        glyph: placed.glyph.toGlyph(placed.advance),
        glyphIndex: placed.glyph.index,
        position: new Vector2(line.x + placed.x, line.y + placed.y),
        cluster: placed.cluster,
        textDirection: placed.isReversed ? backwards : forwards,
        baseline: isVertical ? line.x : line.y,
        vertexOffset,
        vertexCount,
      });
      vertexOffset += vertexCount;
    }
  }
  return shaped.sort((first, second) => first.cluster - second.cluster);
}
