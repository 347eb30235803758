import { f32 } from '../../math/float32.js';
import { emptyGlyph, type CachedGlyph } from '../cache/cached-glyph.js';
import type { FontPage } from '../cache/font-page.js';
import { GlyphKind, type GlyphSet } from '../cache/glyph-set.js';
import { TextOrientation, TextStyle } from '../enums.js';
import type { TextSettings } from './text-settings.js';

export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const SPACES_PER_TAB = 4;

/** How a glyph counts towards the text's bounds. */
export enum Extent {
  /** By its picture. */
  Ink,
  /** By its advance. */
  Space,
  /** By the start of the next line. */
  LineEnd,
  None,
}

/** A glyph on a line. Its coordinates are relative to the line's origin. */
export class PlacedGlyph {
  glyph: CachedGlyph = emptyGlyph;
  extent = Extent.None;
  cluster = 0;
  /** Right to left, or bottom to top. */
  isReversed = false;
  x = 0;
  y = 0;
  /** The stretch of the line that it takes, with kerning and letter spacing. */
  start = 0;
  end = 0;
  advance = 0;
}

/** A line, or a column of vertical text. */
export class Line {
  /** Its characters, without the line feed or the spaces that it was wrapped at. */
  start = 0;
  end = 0;
  firstGlyph = 0;
  endGlyph = 0;
  length = 0;
  isReversed = false;
  /** Its origin: the left end of the baseline, or the top of a column's axis. */
  x = 0;
  y = 0;
  /** How far it is from the first line. */
  offset = 0;
}

/** Longer texts are rare, and what they needed is let go. */
const maxPooled = 1 << 16;

/** Where the glyphs of one text go. Its parts are reused from text to text, so layout allocates nothing. */
export class Layout {
  settings!: TextSettings;
  page!: FontPage;
  /** The glyphs that fill the text. */
  glyphSet!: GlyphSet;
  kind = GlyphKind.Plain;
  isBold = false;
  isVertical = false;
  /** What is added after each character, in pixels. */
  letterSpacing = 0;
  lineSpacing = 0;

  codePoints = new Int32Array(256);
  codePointCount = 0;
  readonly glyphs: PlacedGlyph[] = [];
  glyphCount = 0;
  readonly lines: Line[] = [];
  lineCount = 0;

  reset(settings: TextSettings, page: FontPage): void {
    this.settings = settings;
    this.page = page;
    const unshaped = settings.outlineThickness === 0 ? GlyphKind.Plain : GlyphKind.Outlined;
    this.kind = settings.shaper ? GlyphKind.Shaped : unshaped;
    this.isBold = (settings.style & TextStyle.Bold) !== 0;
    this.isVertical = settings.orientation !== TextOrientation.Default;
    this.glyphSet = page.getGlyphs(this.kind, this.isBold, 0);
    const spacingUnit = f32(this.glyphSet.get(SPACE).advance / 3);
    this.letterSpacing = f32(spacingUnit * f32(f32(settings.letterSpacing) - 1));
    this.lineSpacing = f32(page.metrics.lineSpacing * f32(settings.lineSpacing));

    if (this.glyphs.length > maxPooled && settings.string.length < maxPooled) {
      this.glyphs.length = this.lines.length = 0;
    }
    this.glyphCount = this.lineCount = 0;
    this.decode(settings.string);
  }

  /** The caller sets the coordinates. */
  addGlyph(glyph: CachedGlyph, extent: Extent, cluster: number, isReversed: boolean): PlacedGlyph {
    if (this.glyphCount === this.glyphs.length) this.glyphs.push(new PlacedGlyph());
    const placed = this.glyphs[this.glyphCount++];
    placed.glyph = glyph;
    placed.extent = extent;
    placed.cluster = cluster;
    placed.isReversed = isReversed;
    return placed;
  }

  /** Adds a glyph that takes no room, at `pen` along the line. */
  addMarker(extent: Extent, cluster: number, isReversed: boolean, pen: number): void {
    const placed = this.addGlyph(emptyGlyph, extent, cluster, isReversed);
    placed.x = this.isVertical ? 0 : pen;
    placed.y = this.isVertical ? pen : 0;
    placed.start = placed.end = pen;
    placed.advance = 0;
  }

  addLine(): Line {
    if (this.lineCount === this.lines.length) this.lines.push(new Line());
    return this.lines[this.lineCount++];
  }

  private decode(string: string): void {
    if (this.codePoints.length < string.length) this.codePoints = new Int32Array(string.length * 2);
    const { codePoints } = this;
    let count = 0;
    for (let unit = 0; unit < string.length; unit++) {
      let codePoint = string.charCodeAt(unit);
      if ((codePoint & 0xfc00) === 0xd800) {
        codePoint = string.codePointAt(unit) as number;
        if (codePoint > 0xffff) unit++;
      }
      codePoints[count++] = codePoint;
    }
    this.codePointCount = count;
  }
}
