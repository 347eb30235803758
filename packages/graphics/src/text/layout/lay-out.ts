import { f32 } from '../../math/float32.js';
import type { FontPage } from '../cache/font-page.js';
import { LineAlignment, TextOrientation } from '../enums.js';
import { Extent, Layout, LINE_FEED, type Line } from './layout.js';
import { addParagraph } from './lines.js';
import { plainTypesetter } from './plain-typesetter.js';
import type { TextSettings } from './text-settings.js';

let shared: Layout | undefined;

/** Lays a text out. The result is good until the next call. */
export function layOut(settings: TextSettings, page: FontPage): Layout {
  const layout = (shared ??= new Layout());
  layout.reset(settings, page);
  const { codePoints, codePointCount, lines } = layout;
  const typesetter = settings.shaper?.sfTypesetter ?? plainTypesetter;

  for (let start = 0, end = 0; start <= codePointCount; start = ++end) {
    while (end < codePointCount && codePoints[end] !== LINE_FEED) end++;
    const firstLine = layout.lineCount;
    const isRightToLeft = typesetter.beginParagraph(layout, start, end);
    const isReversed = isRightToLeft || settings.orientation === TextOrientation.BottomToTop;
    addParagraph(layout, typesetter, start, end);
    for (let index = firstLine; index < layout.lineCount; index++) lines[index].isReversed = isReversed;

    if (end < codePointCount) {
      const last = lines[layout.lineCount - 1];
      layout.addMarker(Extent.LineEnd, end, isReversed, isReversed ? 0 : last.length);
      last.endGlyph++;
    }
  }

  positionLines(layout);
  if (settings.isPixelSnapping) snapToPixels(layout);
  return layout;
}

/** Lines follow each other downwards, and columns leftwards. */
function positionLines(layout: Layout): void {
  const { lines, lineCount, isVertical, lineSpacing, settings } = layout;
  let longest = settings.wrapWidth;
  for (let index = 0; index < lineCount; index++) longest = Math.max(longest, lines[index].length);

  // SFML sums baselines and carets separately, and so rounds them differently.
  let baseline = settings.characterSize;
  let offset = 0;
  for (let index = 0; index < lineCount; index++) {
    const line = lines[index];
    const along = alignedStart(line, settings.alignment, longest);
    line.x = isVertical ? 0 - offset : along;
    line.y = isVertical ? along : baseline;
    line.offset = offset;
    baseline = f32(baseline + lineSpacing);
    offset = f32(offset + lineSpacing);
  }
}

function alignedStart({ length, isReversed }: Line, alignment: LineAlignment, longest: number): number {
  if (alignment === LineAlignment.Center) return (0 - length) / 2;
  if (alignment === LineAlignment.Right) return 0 - length;
  return alignment === LineAlignment.Default && isReversed ? longest - length : 0;
}

function snapToPixels({ lines, lineCount, glyphs, glyphCount }: Layout): void {
  for (let index = 0; index < lineCount; index++) {
    const line = lines[index];
    line.x = Math.floor(line.x + 0.5);
    line.y = Math.floor(line.y + 0.5);
    line.offset = Math.floor(line.offset + 0.5);
    line.length = Math.floor(line.length + 0.5);
  }
  for (let index = 0; index < glyphCount; index++) {
    const placed = glyphs[index];
    placed.x = Math.floor(placed.x + 0.5);
    placed.y = Math.floor(placed.y + 0.5);
    placed.start = Math.floor(placed.start + 0.5);
    placed.end = Math.floor(placed.end + 0.5);
  }
}
