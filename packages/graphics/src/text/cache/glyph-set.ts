import type { GlyphImage, Rendering } from '../engine/face.js';
import { describeFreeTypeError } from '../engine/font-errors.js';
import { CachedGlyph, emptyGlyph } from './cached-glyph.js';
import type { FontPage } from './font-page.js';
import type { SizedFace } from './sized-face.js';

/** Which SFML's glyphs to make. */
export enum GlyphKind {
  /** 2.5's: a bold picture is squeezed into the regular glyph's bounds. */
  Plain,
  /** 2.6's: the bounds are the picture's, so a glyph and its outline agree. */
  Outlined,
  /** 3.1's: as 2.6's, but hinted by the font, which keeps the widths that shaping counts on. */
  Shaped,
}

// Latin, Greek and Cyrillic are looked up in an array.
const directLimit = 0x500;

/** The glyphs of one size, weight and outline, drawn when first asked for. */
export class GlyphSet {
  private readonly direct = new Array<CachedGlyph | undefined>(directLimit).fill(undefined);
  private readonly byCodePoint = new Map<number, CachedGlyph>();
  private readonly byIndex = new Map<SizedFace, Map<number, CachedGlyph>>();
  private readonly rendering: Rendering;

  constructor(
    private readonly page: FontPage,
    private readonly kind: GlyphKind,
    bold: boolean,
    radius: number,
  ) {
    this.rendering = { autoHint: kind !== GlyphKind.Shaped, bold, radius };
  }

  get(codePoint: number): CachedGlyph {
    const known = codePoint < directLimit ? this.direct[codePoint] : this.byCodePoint.get(codePoint);
    return known ?? this.lookUp(codePoint);
  }

  getByIndex(source: SizedFace | undefined, index: number): CachedGlyph {
    if (!source?.isAvailable) return emptyGlyph;
    let glyphs = this.byIndex.get(source);
    if (!glyphs) this.byIndex.set(source, (glyphs = new Map()));
    let glyph = glyphs.get(index);
    if (!glyph) glyphs.set(index, (glyph = this.render(source, index)));
    return glyph;
  }

  private lookUp(codePoint: number): CachedGlyph {
    const source = this.page.findSource(codePoint);
    const glyph = this.getByIndex(source, source?.face.getGlyphIndex(codePoint) ?? 0);
    if (codePoint < directLimit) this.direct[codePoint] = glyph;
    else this.byCodePoint.set(codePoint, glyph);
    return glyph;
  }

  private render(source: SizedFace, index: number): CachedGlyph {
    const { face, size } = source;
    const { bold, radius } = this.rendering;
    const glyph = new CachedGlyph(source, index);
    if (radius !== 0 && !face.isScalable) this.page.warn(face, 'a bitmap font cannot be outlined');

    const image = face.render(index, size, this.rendering);
    if (typeof image === 'number') {
      this.page.warn(face, `a glyph was left out, because ${describeFreeTypeError(image)}`);
      return glyph;
    }

    glyph.advance = image.advance + Number(bold);
    glyph.lsbDelta = image.lsbDelta;
    glyph.rsbDelta = image.rsbDelta;
    glyph.verticalAdvance = Math.round(image.verticalAdvance);
    glyph.verticalOrigin = Math.round(image.verticalOrigin);
    if (image.coverage.length > 0) this.addPicture(glyph, image, source);
    return glyph;
  }

  private addPicture(glyph: CachedGlyph, { coverage, ink, plain }: GlyphImage, { face }: SizedFace): void {
    const place = this.page.atlas.add(coverage, ink.width, ink.height);
    if (!place) return this.page.warn(face, 'a glyph was left out, because the texture can grow no further');

    const bounds = this.kind === GlyphKind.Plain ? plain : ink;
    glyph.left = bounds.left;
    glyph.top = bounds.top;
    glyph.width = bounds.width;
    glyph.height = bounds.height;
    glyph.textureLeft = place.x;
    glyph.textureTop = place.y;
    glyph.textureWidth = ink.width;
    glyph.textureHeight = ink.height;
  }
}
