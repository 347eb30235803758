import { f32 } from '../../math/float32.js';
import { emptyGlyph } from '../cache/cached-glyph.js';
import { TextOrientation } from '../enums.js';
import { CARRIAGE_RETURN, Extent, SPACE, SPACES_PER_TAB, TAB, type Layout } from './layout.js';
import { findPlainBreaks } from './plain-breaks.js';
import type { Typesetter } from './typesetter.js';

/** SFML 2.5's layout: one glyph for each character, in the string's order. */
export const plainTypesetter: Typesetter = {
  beginParagraph: () => false,
  placeLine: (layout, start, end) => (layout.isVertical ? placeColumn : placeRow)(layout, start, end),
  findBreaks: findPlainBreaks,
};

function placeRow(layout: Layout, start: number, end: number): number {
  const { codePoints, glyphSet, letterSpacing } = layout;
  let pen = 0;
  let previous = emptyGlyph;
  for (let index = start; index < end; index++) {
    const codePoint = codePoints[index];
    if (codePoint === CARRIAGE_RETURN) {
      layout.addMarker(Extent.None, index, false, pen);
      continue;
    }

    const isTab = codePoint === TAB;
    const glyph = isTab ? emptyGlyph : glyphSet.get(codePoint);
    const placed = layout.addGlyph(
      glyph,
      isTab || codePoint === SPACE ? Extent.Space : Extent.Ink,
      index,
      false,
    );
    placed.start = pen;
    const { source } = glyph;
    if (source !== undefined && source === previous.source) {
      pen = f32(pen + source.getKerning(previous.index, glyph.index));
    }
    placed.x = pen;
    placed.y = 0;

    const count = isTab ? SPACES_PER_TAB : 1;
    const advance = isTab ? glyphSet.get(SPACE).advance : glyph.advance;
    placed.advance = advance * count;
    placed.end = pen = f32(pen + f32(advance + letterSpacing) * count);
    previous = glyph;
  }
  return pen;
}

function placeColumn(layout: Layout, start: number, end: number): number {
  const { codePoints, glyphSet, letterSpacing } = layout;
  const isReversed = layout.settings.orientation === TextOrientation.BottomToTop;
  const firstGlyph = layout.glyphCount;
  let pen = 0;
  for (let index = start; index < end; index++) {
    const codePoint = codePoints[index];
    if (codePoint === CARRIAGE_RETURN) {
      layout.addMarker(Extent.None, index, isReversed, pen);
      continue;
    }

    const isTab = codePoint === TAB;
    const glyph = glyphSet.get(isTab ? SPACE : codePoint);
    const extent = isTab || codePoint === SPACE ? Extent.Space : Extent.Ink;
    const placed = layout.addGlyph(isTab ? emptyGlyph : glyph, extent, index, isReversed);
    const isMark = glyph.advance <= Number(layout.isBold) && index > start;
    if (isMark) {
      // An accent stays where it would be in a row: after its letter.
      const base = layout.glyphs[layout.glyphCount - 2];
      placed.x = base.x + base.glyph.advance;
      placed.y = base.y;
      placed.start = base.start;
      placed.end = base.end;
      placed.advance = 0;
      continue;
    }

    const count = isTab ? SPACES_PER_TAB : 1;
    const cell = glyph.verticalAdvance + Number(layout.isBold);
    placed.x = extent === Extent.Ink ? -Math.round(glyph.advance / 2) : 0;
    placed.y = extent === Extent.Ink ? pen + glyph.verticalOrigin : pen;
    placed.advance = cell * count;
    placed.start = pen;
    placed.end = pen += (cell + letterSpacing) * count;
  }
  if (isReversed) turnColumnOver(layout, firstGlyph, pen);
  return pen;
}

function turnColumnOver(layout: Layout, firstGlyph: number, length: number): void {
  for (let index = firstGlyph; index < layout.glyphCount; index++) {
    const placed = layout.glyphs[index];
    const shift = length - placed.end - placed.start;
    placed.y += shift;
    placed.start += shift;
    placed.end += shift;
  }
}
