import { LineAlignment, TextOrientation, TextStyle } from '../enums.js';
import type { TextShaper } from '../text-shaper.js';

/** Everything but the font that decides where a text's glyphs go. */
export class TextSettings {
  string = '';
  characterSize = 30;
  letterSpacing = 1;
  lineSpacing = 1;
  style: number = TextStyle.Regular;
  outlineThickness = 0;
  alignment = LineAlignment.Default;
  orientation = TextOrientation.Default;
  /** 0 for no wrapping. */
  wrapWidth = 0;
  isPixelSnapping = false;
  shaper: TextShaper | undefined = undefined;
}
