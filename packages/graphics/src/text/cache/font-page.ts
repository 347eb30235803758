import { err } from '@sfml-ts/system';
import type { Face, SizeMetrics } from '../engine/face.js';
import { GlyphAtlas } from './glyph-atlas.js';
import { GlyphKind, GlyphSet } from './glyph-set.js';
import { noMetrics, SizedFace } from './sized-face.js';

/** All that a font keeps for one character size. Fallback glyphs share the atlas, so a text is one draw. */
export class FontPage {
  readonly atlas: GlyphAtlas;
  readonly metrics: SizeMetrics;
  /** The font's own face, then its fallbacks. */
  readonly sources: readonly SizedFace[];
  /** Tells texts that their font has changed or gone. */
  isRetired = false;

  private readonly sets = new Map<number, GlyphSet>();
  private readonly warnings = new Set<string>();

  constructor(
    faces: readonly Face[],
    readonly size: number,
    isSmooth: boolean,
  ) {
    this.atlas = new GlyphAtlas(isSmooth);
    this.sources = faces.map((face) => new SizedFace(face, size));
    this.metrics = this.sources[0]?.metrics ?? noMetrics;

    for (const { face, isAvailable } of this.sources) {
      if (isAvailable || size === 0) continue;
      const sizes = `it is a bitmap font, and its sizes are ${face.fixedSizes.join(', ')}`;
      this.warn(face, `nothing can be drawn, because ${face.isScalable ? 'the font is damaged' : sizes}`);
    }
  }

  getGlyphs(kind: GlyphKind, bold: boolean, outlineThickness: number): GlyphSet {
    const radius = Math.trunc(outlineThickness * 64) | 0;
    // The first two kinds differ only for bold or outlined glyphs.
    if (kind === GlyphKind.Outlined && !bold && radius === 0) kind = GlyphKind.Plain;
    const key = radius * 8 + kind * 2 + Number(bold);
    let set = this.sets.get(key);
    if (!set) this.sets.set(key, (set = new GlyphSet(this, kind, bold, radius)));
    return set;
  }

  /** The first face that has the character, or else the font's own, which draws a box for it. */
  findSource(codePoint: number): SizedFace | undefined {
    const { sources } = this;
    if (sources.length === 1) return sources[0];
    return (
      sources.find(({ face, isAvailable }) => isAvailable && face.getGlyphIndex(codePoint)) ?? sources[0]
    );
  }

  /** Reports a problem once, and not at every frame. */
  warn(face: Face, problem: string): void {
    const message = `Font "${face.family}" at size ${this.size}: ${problem}.`;
    if (this.warnings.has(message)) return;
    this.warnings.add(message);
    // Later, because a sink that shows messages on screen would start a layout in the middle of this one.
    queueMicrotask(() => err(message));
  }

  retire(): void {
    this.isRetired = true;
    this.atlas.dispose();
  }
}
