export { Font } from './font.js';
export { Glyph } from './glyph.js';
export { Text } from './text.js';
export { TextShaper } from './text-shaper.js';
