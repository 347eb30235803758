import { Rect } from '../../math/rect.js';
import { Glyph } from '../glyph.js';
import type { SizedFace } from './sized-face.js';

/** A glyph as layout reads it: flat numbers, and where it came from. */
export class CachedGlyph {
  advance = 0;
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  textureLeft = 0;
  textureTop = 0;
  textureWidth = 0;
  textureHeight = 0;
  verticalAdvance = 0;
  /** From the top of a vertical cell down to the baseline. */
  verticalOrigin = 0;
  lsbDelta = 0;
  rsbDelta = 0;

  private glyph: Glyph | undefined;

  constructor(
    readonly source: SizedFace | undefined,
    readonly index: number,
  ) {}

  /** The public form; with `advance`, a copy that has that advance. */
  toGlyph(advance = this.advance): Glyph {
    const glyph = (this.glyph ??= new Glyph(
      this.advance,
      new Rect(this.left, this.top, this.width, this.height),
      new Rect(this.textureLeft, this.textureTop, this.textureWidth, this.textureHeight),
      this.lsbDelta,
      this.rsbDelta,
    ));
    if (advance === glyph.advance) return glyph;
    return new Glyph(advance, glyph.bounds, glyph.textureRect, glyph.lsbDelta, glyph.rsbDelta);
  }
}

/** Stands in wherever there is nothing to draw. */
export const emptyGlyph = new CachedGlyph(undefined, 0);
