import { packColor, VERTEX_WORDS, type VertexData } from '../../drawing/vertex-data.js';
import type { Color } from '../../math/color.js';
import { f32 } from '../../math/float32.js';
import type { CachedGlyph } from '../cache/cached-glyph.js';
import { TextStyle } from '../enums.js';
import { Extent, type Layout, type Line, type PlacedGlyph } from './layout.js';

export const VERTICES_PER_QUAD = 6;

/** SFML's slant: 12 degrees, in radians. */
const italicShear = Math.fround(0.209);
const LOWERCASE_X = 0x78;

/** How far a glyph leans for each pixel of height. */
export function shearOf(layout: Layout): number {
  return layout.settings.style & TextStyle.Italic ? italicShear : 0;
}

/** Whether a glyph gets a quad. */
export function hasPicture(placed: PlacedGlyph): boolean {
  return placed.extent === Extent.Ink && placed.glyph.textureWidth > 0;
}

/** Writes a layout's vertices. Its state is in fields, since passing fractions to a call can allocate. */
export class MeshWriter {
  private vertices!: VertexData;
  /** The next word to write. */
  private at = 0;
  private isTight = false;
  private color = 0;
  private shear = 0;
  /** How far bars are grown on each side. */
  private margin = 0;

  /**
   * Replaces `vertices` by the text's fill, or by its outline if `outlineThickness` is not 0. They are SFML's
   * triangles; or, if tight, quads with no border round the glyphs that lie on whole pixels.
   */
  write(
    layout: Layout,
    vertices: VertexData,
    color: Color,
    outlineThickness: number,
    isTight: boolean,
  ): void {
    const { glyphs, lines, page, settings } = layout;
    const hasBars = (settings.style & (TextStyle.Underlined | TextStyle.StrikeThrough)) !== 0;
    const maxBars = hasBars ? 2 * layout.lineCount + (layout.isVertical ? layout.glyphCount : 0) : 0;
    vertices.reserve((layout.glyphCount + maxBars) * VERTICES_PER_QUAD);
    this.vertices = vertices;
    this.at = 0;
    this.isTight = isTight;
    this.color = packColor(color);
    this.shear = shearOf(layout);
    this.margin = outlineThickness;

    const outlines = outlineThickness
      ? page.getGlyphs(layout.kind, layout.isBold, outlineThickness)
      : undefined;
    for (let lineIndex = 0; lineIndex < layout.lineCount; lineIndex++) {
      const line = lines[lineIndex];
      for (let index = line.firstGlyph; index < line.endGlyph; index++) {
        const placed = glyphs[index];
        if (!hasPicture(placed)) continue;
        const glyph = outlines?.getByIndex(placed.glyph.source, placed.glyph.index) ?? placed.glyph;
        if (glyph.textureWidth > 0) this.addGlyph(line, placed, glyph);
      }
    }
    // Bars come last, so that a glyph's vertices are found by counting pictures.
    for (let lineIndex = 0; hasBars && lineIndex < layout.lineCount; lineIndex++) {
      // SFML gives an empty first line a bar of no length, which shows when it has an outline.
      const hasBar = lines[lineIndex].length > 0 || (lineIndex === 0 && layout.lineCount > 1);
      if (hasBar) this.addBars(layout, lines[lineIndex]);
    }
    vertices.reserve(this.at / VERTEX_WORDS);
  }

  private addGlyph(line: Line, placed: PlacedGlyph, glyph: CachedGlyph): void {
    const x = f32(line.x + placed.x);
    const y = f32(line.y + placed.y);
    const isTexelForPixel =
      this.isTight &&
      this.shear === 0 &&
      Number.isInteger(x + glyph.left) &&
      Number.isInteger(y + glyph.top) &&
      glyph.width === glyph.textureWidth &&
      glyph.height === glyph.textureHeight;
    // A border of clear texels keeps smoothing from cutting the glyph's edges.
    const border = isTexelForPixel ? 0 : 1;
    const left = f32(x + glyph.left - border);
    const right = f32(x + glyph.left + glyph.width + border);
    const top = glyph.top - border;
    const bottom = glyph.top + glyph.height + border;
    const topLean = f32(this.shear * top);
    const bottomLean = f32(this.shear * bottom);

    const { at } = this;
    const { floats } = this.vertices;
    floats[at] = left - topLean;
    floats[at + 5] = right - topLean;
    floats[at + 10] = right - bottomLean;
    floats[at + 15] = left - bottomLean;
    floats[at + 1] = floats[at + 6] = y + top;
    floats[at + 11] = floats[at + 16] = y + bottom;
    floats[at + 3] = floats[at + 18] = glyph.textureLeft - border;
    floats[at + 8] = floats[at + 13] = glyph.textureLeft + glyph.textureWidth + border;
    floats[at + 4] = floats[at + 9] = glyph.textureTop - border;
    floats[at + 14] = floats[at + 19] = glyph.textureTop + glyph.textureHeight + border;
    this.finishQuad();
  }

  private addBars(layout: Layout, line: Line): void {
    const { style } = layout.settings;
    const { underlinePosition, underlineThickness } = layout.page.metrics;
    const thickness = Math.floor(underlineThickness + 0.5);
    const edgeOf = (middle: number): number => Math.floor(f32(f32(middle) - underlineThickness / 2) + 0.5);

    if (style & TextStyle.Underlined && !layout.isVertical) {
      this.addBar(line.x, edgeOf(line.y + underlinePosition), line.length, thickness);
    } else if (style & TextStyle.Underlined) {
      for (let index = line.firstGlyph; index < line.endGlyph; index++) {
        const placed = layout.glyphs[index];
        if (!hasPicture(placed) || placed.advance === 0) continue;
        const top = edgeOf(line.y + placed.y + underlinePosition);
        this.addBar(line.x + placed.x + placed.glyph.left, top, placed.glyph.width, thickness);
      }
    }

    if (style & TextStyle.StrikeThrough && !layout.isVertical) {
      const { top, height } = layout.glyphSet.get(LOWERCASE_X);
      // Some fonts have no "x", and draw nothing in its place.
      const middle = height > 0 ? top + height / 2 : -layout.settings.characterSize / 4;
      this.addBar(line.x, edgeOf(line.y + middle), line.length, thickness);
    } else if (style & TextStyle.StrikeThrough) {
      this.addBar(edgeOf(line.x), line.y, thickness, line.length);
    }
  }

  private addBar(left: number, top: number, width: number, height: number): void {
    const { at, margin } = this;
    const { floats } = this.vertices;
    floats[at] = floats[at + 15] = left - margin;
    floats[at + 5] = floats[at + 10] = left + width + margin;
    floats[at + 1] = floats[at + 6] = top - margin;
    floats[at + 11] = floats[at + 16] = top + height + margin;
    // The middle of the atlas's white square.
    for (let vertex = at; vertex < at + 4 * VERTEX_WORDS; vertex += VERTEX_WORDS) {
      floats[vertex + 3] = floats[vertex + 4] = 1;
    }
    this.finishQuad();
  }

  /** Colours the corners just written, which go clockwise from the top left; each is x, y, colour, u, v. */
  private finishQuad(): void {
    const { at } = this;
    const { words } = this.vertices;
    words[at + 2] = words[at + 7] = words[at + 12] = words[at + 17] = this.color;
    this.at += (this.isTight ? 4 : VERTICES_PER_QUAD) * VERTEX_WORDS;
    if (this.isTight) return;

    // SFML's triangles: top left, top right, bottom left; bottom left, top right, bottom right.
    for (let word = at; word < at + VERTEX_WORDS; word++) {
      words[word + 25] = words[word + 10];
      words[word + 20] = words[word + 5];
      words[word + 10] = words[word + 15];
    }
  }
}
