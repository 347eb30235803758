import type { Layout, Line } from './layout.js';
import { isBlank } from './plain-breaks.js';
import { Break, type Typesetter } from './typesetter.js';

// Both are indexed by character: whether a line may end before it, and where it starts on an unwrapped line.
let breaks = new Uint8Array(0);
let offsets = new Float64Array(0);

/** Adds a paragraph as one line, or as several if it is longer than the wrap width. */
export function addParagraph(layout: Layout, typesetter: Typesetter, start: number, end: number): void {
  const { wrapWidth } = layout.settings;
  const whole = addLine(layout, typesetter, start, end);
  if (wrapWidth === 0 || whole.length <= wrapWidth || start === end) return;

  measureCharacters(layout, whole);
  typesetter.findBreaks(layout, start, end, breaks);
  removeLine(layout, whole);
  for (let next = start; next < end;) next = addFullestLine(layout, typesetter, next, end);
}

/** Gives the start of the line after it. */
function addFullestLine(layout: Layout, typesetter: Typesetter, start: number, end: number): number {
  const { wrapWidth } = layout.settings;
  const canHang = (index: number): boolean => isBlank(layout.codePoints[index]);
  let limit = start;
  while (limit < end && (offsets[limit + 1] - offsets[start] <= wrapWidth || canHang(limit))) limit++;

  // Kerning and joining change at the ends of a line, so the estimate may be a little short.
  for (;;) {
    const next = limit === end ? end : chooseBreak(start, limit, end);
    let visibleEnd = next;
    while (visibleEnd > start && canHang(visibleEnd - 1)) visibleEnd--;
    const line = addLine(layout, typesetter, start, visibleEnd);
    if (line.length <= wrapWidth || next > limit) return next;
    removeLine(layout, line);
    limit = next - 1;
  }
}

/** The best place to break up to `limit`; if there is none, the first after it. */
function chooseBreak(start: number, limit: number, end: number): number {
  for (let wanted = Break.Allowed; wanted > Break.Never; wanted--) {
    for (let index = limit; index > start; index--) if (breaks[index] === wanted) return index;
  }
  let index = limit + 1;
  while (index < end && breaks[index] === Break.Never) index++;
  return index;
}

function measureCharacters(layout: Layout, { start, end, firstGlyph, endGlyph }: Line): void {
  if (offsets.length <= layout.codePointCount) {
    offsets = new Float64Array(layout.codePointCount * 2);
    breaks = new Uint8Array(offsets.length);
  }
  offsets.fill(0, start, end + 1);
  for (let index = firstGlyph; index < endGlyph; index++) {
    const placed = layout.glyphs[index];
    if (placed.advance !== 0) offsets[placed.cluster + 1] += placed.end - placed.start;
  }
  for (let index = start; index < end; index++) offsets[index + 1] += offsets[index];
}

function addLine(layout: Layout, typesetter: Typesetter, start: number, end: number): Line {
  const line = layout.addLine();
  line.start = start;
  line.end = end;
  line.firstGlyph = layout.glyphCount;
  line.length = typesetter.placeLine(layout, start, end);
  line.endGlyph = layout.glyphCount;
  return line;
}

function removeLine(layout: Layout, line: Line): void {
  layout.glyphCount = line.firstGlyph;
  layout.lineCount--;
}
