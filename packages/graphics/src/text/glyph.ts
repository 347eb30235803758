import { Rect } from '../math/rect.js';

/**
 * The measures of one character, and its place in the font's texture.
 *
 * @example
 * const glyph = font.getGlyph('A', 30);
 * const letter = new Sprite(font.getTexture(30), glyph.textureRect);
 */
export class Glyph {
  /** Makes a glyph from its fields; an empty one without any. */
  constructor(
    /** How far the pen moves to the next character. */
    readonly advance: number = 0,
    /** The glyph's rectangle, relative to the pen on the baseline. */
    readonly bounds: Rect = new Rect(),
    /** The glyph's pixels in `font.getTexture(characterSize)`. */
    readonly textureRect: Rect = new Rect(),
    /** How far hinting moved the left edge, in 64ths of a pixel. */
    readonly lsbDelta: number = 0,
    /** How far hinting moved the right edge, in 64ths of a pixel. */
    readonly rsbDelta: number = 0,
  ) {}
}
