/** Flags for `Text.setStyle`; combine them with `|`. */
export enum TextStyle {
  Regular = 0,
  Bold = 1,
  Italic = 2,
  Underlined = 4,
  StrikeThrough = 8,
}

/** Where each line lies, relative to the text's position. */
export enum LineAlignment {
  /** Lines start at the position; right-to-left lines end with the longest line, or at the wrap width. */
  Default,
  /** Lines have their left end at the position. */
  Left,
  /** Lines are centred on the position. */
  Center,
  /** Lines have their right end at the position. */
  Right,
}

/** Whether a text runs in lines or in columns. */
export enum TextOrientation {
  /** In lines. */
  Default,
  /** In columns that read downwards. */
  TopToBottom,
  /** In columns that read upwards. */
  BottomToTop,
}

/** The way that a run of glyphs reads. */
export enum TextDirection {
  Unspecified,
  LeftToRight,
  RightToLeft,
  TopToBottom,
  BottomToTop,
}
