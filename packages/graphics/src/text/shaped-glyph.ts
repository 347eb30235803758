import type { Vector2 } from '@sfml-ts/system';
import type { TextDirection } from './enums.js';
import type { Glyph } from './glyph.js';

/** A glyph of a text, after layout. */
export interface ShapedGlyph {
  /** Its measures. The advance is the one in this text, less letter spacing. */
  readonly glyph: Glyph;
  /** Its index in the font that draws it; 0 for a missing character, a tab or a line end. */
  readonly glyphIndex: number;
  /** The point that `glyph.bounds` is relative to, in the text's local coordinates. */
  readonly position: Vector2;
  /** The index, in code points, of the first character that it stands for. */
  readonly cluster: number;
  /** The direction of its run. */
  readonly textDirection: TextDirection;
  /** The y of its line, or the x of its column. */
  readonly baseline: number;
  /** Its first vertex in `getVertexData()`. */
  readonly vertexOffset: number;
  /** 6, or 0 if it draws nothing. */
  readonly vertexCount: number;
}
