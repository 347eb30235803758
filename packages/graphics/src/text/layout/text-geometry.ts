import { PrimitiveType } from '../../drawing/primitive-type.js';
import { VertexArray } from '../../drawing/vertex-array.js';
import { Color } from '../../math/color.js';
import type { Rect } from '../../math/rect.js';
import type { FontPage } from '../cache/font-page.js';
import type { Font } from '../font.js';
import type { ShapedGlyph } from '../shaped-glyph.js';
import { measureBounds } from './bounds.js';
import { findCarets } from './carets.js';
import { layOut } from './lay-out.js';
import type { Layout } from './layout.js';
import { MeshWriter } from './mesh.js';
import { listShapedGlyphs } from './shaped-glyphs.js';
import type { TextSettings } from './text-settings.js';

const writer = /* @__PURE__ */ new MeshWriter();

/** What a text derives from its settings and font. Each part is worked out when it is first needed. */
export class TextGeometry {
  readonly fill = new VertexArray(PrimitiveType.Triangles);
  readonly outline = new VertexArray(PrimitiveType.Triangles);
  fillColor = Color.White;
  outlineColor = Color.Black;

  /**
   * Whether the vertices leave out the glyphs' clear borders, which are a third of small text's pixels. That
   * is right only for the draws that `canDrawTight` allows.
   */
  private isTight = true;
  private wasLastDrawTight = true;
  /** Once a program has the vertices, they are SFML's for good. */
  private isShared = false;
  /** Set while the vertices are up to date. */
  private page: FontPage | undefined;
  private bounds: Rect | undefined;
  private carets: Float32Array | undefined;
  private shapedGlyphs: ShapedGlyph[] | undefined;

  constructor(private readonly settings: TextSettings) {}

  invalidate(): void {
    this.page = undefined;
  }

  setFillColor(color: Color): void {
    if (this.page && !color.equals(this.fillColor)) this.fill.sfVertices.fillColor(color);
    this.fillColor = color;
  }

  setOutlineColor(color: Color): void {
    if (this.page && !color.equals(this.outlineColor)) this.outline.sfVertices.fillColor(color);
    this.outlineColor = color;
  }

  /** Brings the vertices up to date, for a program to read or edit. */
  share(font: Font | undefined): this {
    this.isShared = true;
    if (font) this.update(font, false);
    return this;
  }

  /** Brings the vertices up to date, and gives the page that has their texture. */
  update(font: Font, mayBeTight: boolean): FontPage {
    this.wasLastDrawTight = mayBeTight;
    // Not the other way round, or a moving text would be laid out at every frame.
    if (this.isTight && !mayBeTight) this.invalidate();
    return this.page && !this.page.isRetired ? this.page : this.layOut(font).page;
  }

  getBounds(font: Font): Rect {
    return this.ifCurrent(this.bounds) ?? (this.bounds = measureBounds(this.layOut(font)));
  }

  getCarets(font: Font): Float32Array {
    return this.ifCurrent(this.carets) ?? (this.carets = findCarets(this.layOut(font)));
  }

  getShapedGlyphs(font: Font): readonly ShapedGlyph[] {
    return this.ifCurrent(this.shapedGlyphs) ?? (this.shapedGlyphs = listShapedGlyphs(this.layOut(font)));
  }

  private ifCurrent<Part>(part: Part): Part | undefined {
    return this.page && !this.page.isRetired ? part : undefined;
  }

  /** Also rewrites the vertices, but only if they are out of date: the program may have edited them. */
  private layOut(font: Font): Layout {
    const { settings } = this;
    const page = font.getPage(settings.characterSize);
    const layout = layOut(settings, page);
    if (page === this.page) return layout;

    const { fill, outline } = this;
    const isTight = (this.isTight = this.wasLastDrawTight && !this.isShared);
    fill.setPrimitiveType(isTight ? PrimitiveType.Quads : PrimitiveType.Triangles);
    outline.setPrimitiveType(fill.getPrimitiveType());
    writer.write(layout, fill.sfVertices, this.fillColor, 0, isTight);
    if (settings.outlineThickness === 0) outline.sfVertices.count = 0;
    else writer.write(layout, outline.sfVertices, this.outlineColor, settings.outlineThickness, isTight);
    this.bounds = this.carets = this.shapedGlyphs = undefined;
    this.page = page;
    return layout;
  }
}
