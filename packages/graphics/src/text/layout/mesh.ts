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

/** Writes a layout's triangles. Its state is in fields, since passing fractions to a call can allocate. */
export class MeshWriter {
  private vertices!: VertexData;
  private quadCount = 0;
  private color = 0;
  private shear = 0;
  /** How far bars are grown on each side. */
  private margin = 0;

  /** Replaces `vertices` by the text's fill, or by its outline if `outlineThickness` is not 0. */
  write(layout: Layout, vertices: VertexData, color: Color, outlineThickness: number): void {
    const { glyphs, lines, page, settings } = layout;
    const hasBars = (settings.style & (TextStyle.Underlined | TextStyle.StrikeThrough)) !== 0;
    const maxBars = hasBars ? 2 * layout.lineCount + (layout.isVertical ? layout.glyphCount : 0) : 0;
    vertices.reserve((layout.glyphCount + maxBars) * VERTICES_PER_QUAD);
    this.vertices = vertices;
    this.quadCount = 0;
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
      if (lines[lineIndex].length > 0) this.addBars(layout, lines[lineIndex]);
    }
    vertices.reserve(this.quadCount * VERTICES_PER_QUAD);
  }

  private addGlyph(line: Line, placed: PlacedGlyph, glyph: CachedGlyph): void {
    // The quad has a border of one clear pixel, so that smoothing does not cut the glyph's edges.
    const x = f32(line.x + placed.x);
    const y = f32(line.y + placed.y);
    const left = f32(x + glyph.left - 1);
    const right = f32(x + glyph.left + glyph.width + 1);
    const top = glyph.top - 1;
    const bottom = glyph.top + glyph.height + 1;
    const topLean = f32(this.shear * top);
    const bottomLean = f32(this.shear * bottom);

    const at = this.startQuad();
    const { floats } = this.vertices;
    floats[at] = left - topLean;
    floats[at + 5] = floats[at + 20] = right - topLean;
    floats[at + 10] = floats[at + 15] = left - bottomLean;
    floats[at + 25] = right - bottomLean;
    floats[at + 1] = floats[at + 6] = floats[at + 21] = y + top;
    floats[at + 11] = floats[at + 16] = floats[at + 26] = y + bottom;
    floats[at + 3] = floats[at + 13] = floats[at + 18] = glyph.textureLeft - 1;
    floats[at + 8] = floats[at + 23] = floats[at + 28] = glyph.textureLeft + glyph.textureWidth + 1;
    floats[at + 4] = floats[at + 9] = floats[at + 24] = glyph.textureTop - 1;
    floats[at + 14] = floats[at + 19] = floats[at + 29] = glyph.textureTop + glyph.textureHeight + 1;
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
    const at = this.startQuad();
    const { floats } = this.vertices;
    const { margin } = this;
    floats[at] = floats[at + 10] = floats[at + 15] = left - margin;
    floats[at + 5] = floats[at + 20] = floats[at + 25] = left + width + margin;
    floats[at + 1] = floats[at + 6] = floats[at + 21] = top - margin;
    floats[at + 11] = floats[at + 16] = floats[at + 26] = top + height + margin;
    // The middle of the atlas's white square.
    for (let vertex = at; vertex < at + VERTICES_PER_QUAD * VERTEX_WORDS; vertex += VERTEX_WORDS) {
      floats[vertex + 3] = floats[vertex + 4] = 1;
    }
  }

  /**
   * Colours the next quad, and gives its first word. A vertex is x, y, colour, u, v; the corners come as top
   * left, top right, bottom left, bottom left, top right, bottom right.
   */
  private startQuad(): number {
    const at = this.quadCount++ * VERTICES_PER_QUAD * VERTEX_WORDS;
    const { words } = this.vertices;
    words[at + 2] =
      words[at + 7] =
      words[at + 12] =
      words[at + 17] =
      words[at + 22] =
      words[at + 27] =
        this.color;
    return at;
  }
}
