import { argumentError } from '../arguments.js';
import { emptyGlyph, type CachedGlyph } from '../cache/cached-glyph.js';
import type { SizedFace } from '../cache/sized-face.js';
import { Extent, SPACE, SPACES_PER_TAB, TAB, type Layout } from '../layout/layout.js';
import type { Typesetter } from '../layout/typesetter.js';
import type { TextShaper } from '../text-shaper.js';
import { Direction, HarfBuzz, type ShapingChoices } from './harf-buzz.js';
import { isControl, mirror, Paragraph, type Run } from './paragraph.js';
import { findUnicodeBreaks } from './unicode-breaks.js';

/** SFML 3.1's layout: runs in bidirectional order, each shaped by HarfBuzz. */
export class ShapingTypesetter implements Typesetter {
  readonly findBreaks = findUnicodeBreaks;
  private paragraph!: Paragraph;
  private pen = 0;

  private constructor(
    private readonly harfBuzz: HarfBuzz,
    private readonly choices: ShapingChoices,
  ) {}

  static async load({ language = '', features = [] }: TextShaper.Options): Promise<ShapingTypesetter> {
    if (typeof language !== 'string') throw argumentError('language', 'a string', language);
    if (!Array.isArray(features)) throw argumentError('features', 'an array of strings', features);
    const harfBuzz = await HarfBuzz.load();
    return new ShapingTypesetter(harfBuzz, harfBuzz.choose(language, features));
  }

  beginParagraph(layout: Layout, start: number, end: number): boolean {
    this.paragraph = new Paragraph(layout, start, end);
    return this.paragraph.isRightToLeft;
  }

  placeLine(layout: Layout, start: number, end: number): number {
    this.pen = 0;
    this.harfBuzz.setLine(layout.codePoints, start, end);
    for (const run of this.paragraph.findRuns(start, end)) {
      const { source } = run;
      if (isControl(layout.codePoints[run.start]) || !source?.isAvailable) this.placeControl(layout, run);
      else if (source.face.isOpenType && source.face.isScalable) this.placeShaped(layout, run, source, start);
      else this.placeUnshaped(layout, run, source);
    }
    return this.pen;
  }

  private placeShaped(layout: Layout, run: Run, source: SizedFace, lineStart: number): void {
    const { glyphSet, isVertical } = layout;
    const direction = (isVertical ? Direction.TopToBottom : Direction.LeftToRight) + (run.level % 2);
    const range = { start: run.start - lineStart, end: run.end - lineStart, direction };
    const { face, size } = source;
    this.harfBuzz.shape(face, size, range, this.choices, (index, cluster, aheadX, aheadY, x, y) => {
      const glyph = glyphSet.getByIndex(source, index);
      let advance = isVertical ? -aheadY : aheadX;
      let down = -y;
      if (isVertical && face.hasVerticalMetrics) {
        const assumed = this.harfBuzz.getAssumedCell(face, index);
        if (advance !== 0) advance += glyph.verticalAdvance * 64 - assumed.advance;
        down += glyph.verticalOrigin * 64 - assumed.origin;
      }
      const pixels = advance === 0 ? 0 : toPixels(advance) + Number(layout.isBold);
      this.place(layout, run, glyph, lineStart + cluster, pixels, toPixels(x), toPixels(down));
    });
  }

  /** Bitmap and Type 1 fonts have no shaping tables, but their text can still be put in order. */
  private placeUnshaped(layout: Layout, run: Run, source: SizedFace): void {
    const isReversed = run.level % 2 === 1;
    for (let step = 0; step < run.end - run.start; step++) {
      const cluster = isReversed ? run.end - 1 - step : run.start + step;
      const codePoint = layout.codePoints[cluster];
      const index = source.face.getGlyphIndex(
        isReversed && !layout.isVertical ? mirror(codePoint) : codePoint,
      );
      const glyph = layout.glyphSet.getByIndex(source, index);
      if (layout.isVertical) {
        const x = -Math.round(glyph.advance / 2);
        this.place(layout, run, glyph, cluster, glyph.verticalAdvance, x, glyph.verticalOrigin);
      } else {
        this.place(layout, run, glyph, cluster, Math.round(glyph.advance), 0, 0);
      }
    }
  }

  private placeControl(layout: Layout, run: Run): void {
    if (layout.codePoints[run.start] !== TAB) {
      return layout.addMarker(Extent.None, run.start, run.level % 2 === 1, this.pen);
    }
    const space = layout.glyphSet.get(SPACE);
    const width = Math.round(layout.isVertical ? space.verticalAdvance : space.advance) * SPACES_PER_TAB;
    this.place(layout, run, emptyGlyph, run.start, width, 0, 0);
  }

  private place(
    layout: Layout,
    run: Run,
    glyph: CachedGlyph,
    cluster: number,
    advance: number,
    offsetX: number,
    offsetY: number,
  ): void {
    const extent = glyph.textureWidth > 0 ? Extent.Ink : advance > 0 ? Extent.Space : Extent.None;
    const placed = layout.addGlyph(glyph, extent, cluster, run.level % 2 === 1);
    placed.x = (layout.isVertical ? 0 : this.pen) + (extent === Extent.Ink ? offsetX : 0);
    placed.y = (layout.isVertical ? this.pen : 0) + (extent === Extent.Ink ? offsetY : 0);
    placed.advance = advance;
    placed.start = this.pen;
    // Spacing after a mark would part it from its letter.
    placed.end = this.pen += advance === 0 ? 0 : advance + layout.letterSpacing;
  }
}

/** Whole pixels keep glyphs sharp. Halves round away from zero, as in SFML. */
function toPixels(sixtyFourths: number): number {
  return sixtyFourths < 0 ? 0 - ((32 - sixtyFourths) >> 6) : (sixtyFourths + 32) >> 6;
}
