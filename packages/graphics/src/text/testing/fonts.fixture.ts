import { err } from '@sfml-ts/system';

// In a variable, so that Vite does not take the template below for a set of assets.
const here = import.meta.url;

/** A font of the DejaVu family, such as `Sans` or `SansMono-Bold`. */
export function dejaVu(name: string): URL {
  return new URL(`../../../node_modules/dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`, here);
}

/**
 * A bitmap font of size 8, whose measures are easy to reckon with. Lines are 10 apart, with 8 above the baseline.
 * Every character advances by 6. The space is blank, and the others are a block of 4 by 5 at (1, -5).
 */
export function tinyBdf(characters = 'abcdefgx-()אב日本。'): Uint8Array {
  const glyph = (character: string) =>
    [
      `STARTCHAR c${character.codePointAt(0)}`,
      `ENCODING ${character.codePointAt(0)}`,
      'SWIDTH 750 0',
      'DWIDTH 6 0',
    ]
      .concat(
        character === ' ' ? ['BBX 0 0 0 0', 'BITMAP'] : ['BBX 4 5 1 0', 'BITMAP', ...Array(5).fill('F0')],
      )
      .concat('ENDCHAR');
  const properties = ['FAMILY_NAME "Tiny"', 'PIXEL_SIZE 8', 'FONT_ASCENT 8', 'FONT_DESCENT 2'].concat(
    'CHARSET_REGISTRY "ISO10646"',
    'CHARSET_ENCODING "1"',
  );
  const all = [' ', ...characters].sort();
  const lines = ['STARTFONT 2.1', 'FONT tiny', 'SIZE 8 72 72', 'FONTBOUNDINGBOX 6 10 0 -2']
    .concat(`STARTPROPERTIES ${properties.length}`, properties, 'ENDPROPERTIES')
    .concat(`CHARS ${all.length}`, all.flatMap(glyph), 'ENDFONT', '');
  return new TextEncoder().encode(lines.join('\n'));
}

/** The messages that `work` sends to `err`. */
export async function captureErrors(work: () => unknown): Promise<string[]> {
  const messages: string[] = [];
  const previous = err.redirect((message) => messages.push(message));
  try {
    await work();
  } finally {
    err.redirect(previous);
  }
  return messages;
}
