import type { Layout, Line } from './layout.js';

/** Where a caret goes before each character and after the last: pairs of x and y, at the top of the line. */
export function findCarets(layout: Layout): Float32Array {
  const { lines, lineCount, codePointCount, isVertical } = layout;
  const carets = new Float32Array(2 * (codePointCount + 1));
  // The edges of each cluster along its line, in reading order; NaN where no cluster starts.
  const leading = new Float64Array(codePointCount + 1).fill(NaN);
  const trailing = new Float64Array(codePointCount + 1);

  for (let lineIndex = 0; lineIndex < lineCount; lineIndex++) {
    const line = lines[lineIndex];
    const place = (index: number, along: number): void => {
      carets[2 * index] = isVertical ? line.x : line.x + along;
      carets[2 * index + 1] = isVertical ? line.y + along : line.offset;
    };
    findClusterEdges(layout, line, leading, trailing);

    let edge = line.isReversed ? line.length : 0;
    for (let first = line.start, next = first + 1; first < line.end; first = next++) {
      while (next < line.end && Number.isNaN(leading[next])) next++;
      const from = Number.isNaN(leading[first]) ? edge : leading[first];
      edge = Number.isNaN(leading[first]) ? edge : trailing[first];
      // The characters of a ligature share its width.
      for (let index = first; index < next; index++) {
        place(index, from + ((edge - from) * (index - first)) / (next - first));
      }
    }
    const nextLineStart = lineIndex + 1 < lineCount ? lines[lineIndex + 1].start : codePointCount + 1;
    for (let index = line.end; index < nextLineStart; index++) place(index, edge);
  }
  return carets;
}

function findClusterEdges(layout: Layout, line: Line, leading: Float64Array, trailing: Float64Array): void {
  for (let index = line.firstGlyph; index < line.endGlyph; index++) {
    const { cluster, start, end, isReversed } = layout.glyphs[index];
    // A cluster's glyphs lie side by side, from left to right.
    if (Number.isNaN(leading[cluster])) leading[cluster] = trailing[cluster] = start;
    (isReversed ? leading : trailing)[cluster] = end;
  }
}
