import type { Layout } from './layout.js';

/** Whether a line may end before a character. */
export enum Break {
  Never,
  /** Between two letters of a word, if the word is too long for a line of its own. */
  LastResort,
  Allowed,
}

/** Turns characters into placed glyphs. Ranges are indices of `layout.codePoints`. */
export interface Typesetter {
  /** Prepares for the lines of a paragraph, and says whether it reads from right to left. */
  beginParagraph(layout: Layout, start: number, end: number): boolean;
  /** Adds the glyphs of one line from left to right or top to bottom, with the pen from 0. Gives its length. */
  placeLine(layout: Layout, start: number, end: number): number;
  /** Sets `breaks[i]` for each `i` between the paragraph's ends. */
  findBreaks(layout: Layout, start: number, end: number, breaks: Uint8Array): void;
}
