import { Vector2 } from '@sfml-ts/system';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Rect } from '../../math/rect.js';
import { Font, Text, TextShaper } from '../index.js';
import { carets, caretXs, linesOf } from '../testing/carets.fixture.js';
import { dejaVu, tinyBdf } from '../testing/fonts.fixture.js';

const sans = await Font.fromFile(dejaVu('Sans'));
const tiny = await Font.fromMemory(tinyBdf());
const shaper = await TextShaper.load();

describe.for([
  ['plain', undefined],
  ['shaped', shaper],
] as const)('%s layout', ([, chosenShaper]) => {
  const make = (string: string, font = tiny, size = 8) => {
    const text = new Text(string, font, size);
    text.setShaper(chosenShaper);
    return text;
  };

  test('carets step over tabs, line ends and characters beyond U+FFFF', () => {
    const text = make('a\tb\r\nc');
    expect(caretXs(text)).toEqual([0, 6, 30, 36, 36, 0, 6]);
    expect(text.findCharacterPos(Infinity)).toEqual(new Vector2(6, 10));
    const emoji = make('😀a', sans, 20);
    expect(emoji.findCharacterPos(1).x).toBe(emoji.getShapedGlyphs()[0].glyph.advance);
  });

  test('shaped glyphs tell their place', () => {
    const glyphs = make('a b\nc').getShapedGlyphs();
    expect(
      glyphs.map((one) => [one.cluster, one.position.x, one.baseline, one.vertexOffset, one.vertexCount]),
    ).toEqual([
      [0, 0, 8, 0, 6],
      [1, 6, 8, 6, 0],
      [2, 12, 8, 6, 6],
      [3, 18, 8, 12, 0],
      [4, 0, 18, 12, 6],
    ]);
    expect(glyphs[0]).toMatchObject({ textDirection: Text.TextDirection.LeftToRight, glyph: { advance: 6 } });
  });

  test.for([
    ['Default', [0, 0], new Rect(1, 3, 22, 15)],
    ['Left', [0, 0], new Rect(1, 3, 22, 15)],
    ['Center', [-12, -6], new Rect(-11, 3, 22, 15)],
    ['Right', [-24, -12], new Rect(-23, 3, 22, 15)],
  ] as const)('%s alignment', ([name, starts, bounds]) => {
    const text = make('abcd\nef');
    text.setLineAlignment(Text.LineAlignment[name]);
    expect([text.findCharacterPos(0).x, text.findCharacterPos(5).x]).toEqual(starts);
    expect(text.getLocalBounds()).toEqual(bounds);
  });

  test('columns read down or up, and follow each other leftwards', () => {
    const text = make('ab\nc');
    const positions = () => text.getShapedGlyphs().flatMap((one) => (one.vertexCount ? [one.position] : []));
    text.setTextOrientation(Text.TextOrientation.TopToBottom);
    expect(positions()).toEqual([new Vector2(-3, 8), new Vector2(-3, 18), new Vector2(-13, 8)]);
    expect(carets(text).flatMap(({ x, y }) => [x, y])).toEqual([0, 0, 0, 10, 0, 20, -10, 0, -10, 10]);
    expect(text.getLocalBounds()).toEqual(new Rect(-12, 3, 14, 15));
    text.setTextOrientation(Text.TextOrientation.BottomToTop);
    expect(positions()).toEqual([new Vector2(-3, 18), new Vector2(-3, 8), new Vector2(-13, 18)]);
    expect(carets(text).map(({ y }) => y)).toEqual([20, 10, 0, 20, 10]);
    expect(text.getShapedGlyphs()[0].textDirection).toBe(Text.TextDirection.BottomToTop);
  });

  test('a column is struck through along its axis, and underlined glyph by glyph', () => {
    const text = make('ab');
    text.setTextOrientation(Text.TextOrientation.TopToBottom);
    text.setStyle(Text.Style.Underlined | Text.Style.StrikeThrough);
    const corners = [...text.getVertexData()]
      .slice(12)
      .filter((_, index) => index % 6 === 0 || index % 6 === 5);
    const expected = [-2, 9, 2, 10].concat([-2, 19, 2, 20], [0, 0, 1, 20]);
    expect(corners.flatMap(({ position }) => [position.x, position.y])).toEqual(expected);
  });

  test.for<[string, number, string[]]>([
    ['ab cd ef', 5, ['ab cd ', 'ef']],
    ['ab cd ef', 4, ['ab ', 'cd ', 'ef']],
    ['ab    cd', 3, ['ab    ', 'cd']],
    ['ab\ncd ef', 3, ['ab\n', 'cd ', 'ef']],
    ['abc-def', 5, ['abc-', 'def']],
    ['a bcdefg', 4, ['a ', 'bcde', 'fg']],
    ['  abcd', 4, ['  ', 'abcd']],
    ['abc', 0.5, ['a', 'b', 'c']],
    ['日本日。本', 3, ['日本', '日。本']],
  ])('wraps %j at %d characters', ([string, columns, lines]) => {
    const text = make(string);
    text.setWrapWidth(columns * 6);
    expect(linesOf(text)).toEqual(lines);
  });

  test('wrapped lines are aligned without the space that they broke at', () => {
    const text = make('abc de');
    text.setWrapWidth(24);
    text.setLineAlignment(Text.LineAlignment.Right);
    expect(caretXs(text)).toEqual([-18, -12, -6, 0, -12, -6, 0]);
  });

  test('columns wrap too', () => {
    const text = make('日本日');
    text.setTextOrientation(Text.TextOrientation.TopToBottom);
    text.setWrapWidth(25);
    expect(text.findCharacterPos(2)).toEqual(new Vector2(-10, 0));
  });

  test('no wrapped line is too long, and no letter is lost or parted from its accent', () => {
    const strings = fc.string({
      unit: fc.constantFrom(...'AVTfi.-  \t\nאבسلم1😀', 'x\u0301'),
      maxLength: 60,
      size: 'max',
    });
    const check = (string: string, width: number) => {
      const text = make(string, sans, 20);
      const countPictures = () => text.getVertexData().getVertexCount() / 6;
      text.setLineAlignment(Text.LineAlignment.Left);
      text.setWrapWidth(width);
      const glyphs = text.getShapedGlyphs().filter((one) => one.vertexCount > 0);
      for (const { position, glyph, cluster, baseline } of glyphs) {
        if (glyph.advance > 0) expect(position.x + glyph.advance).toBeLessThanOrEqual(width);
        if ([...string][cluster] !== '\u0301') continue;
        expect(glyphs.find((other) => other.cluster === cluster - 1)?.baseline).toBe(baseline);
      }
      // Only ligatures have fewer pictures than characters.
      const visible = [...string.replace(/\s/g, '')];
      expect(countPictures()).toBeLessThanOrEqual(visible.length);
      expect(countPictures()).toBeGreaterThanOrEqual(visible.filter((one) => one !== 'f').length);
    };
    fc.assert(fc.property(strings, fc.integer({ min: 30, max: 200 }), check));
  });
});

describe('with a shaper', () => {
  const make = (string: string, font = tiny, size = 8) => {
    const text = new Text(string, font, size);
    text.setShaper(shaper);
    return text;
  };

  test('carets run leftwards through right-to-left text', () => {
    const text = make('aאבb');
    expect(caretXs(text)).toEqual([0, 18, 12, 18, 24]);
    expect(text.getShapedGlyphs()[1].textDirection).toBe(Text.TextDirection.RightToLeft);
  });

  test('right-to-left lines end with the longest line, or at the wrap width', () => {
    const text = make('abcd\nאב');
    expect(caretXs(text).slice(5)).toEqual([24, 18, 12]);
    text.setWrapWidth(60);
    expect(caretXs(text).slice(5)).toEqual([60, 54, 48]);
    text.setLineAlignment(Text.LineAlignment.Left);
    expect(caretXs(text).slice(5)).toEqual([12, 6, 0]);
  });

  test('wrapping comes before reordering, so the first words are on the first line', () => {
    const text = make('אב בא ab');
    text.setWrapWidth(30);
    expect(linesOf(text)).toEqual(['אב בא ', 'ab']);
    expect(caretXs(text)).toEqual([30, 24, 18, 12, 6, 0, 18, 24, 30]);
  });

  test('brackets are mirrored, in bitmap fonts too', () => {
    for (const font of [tiny, sans]) {
      const closing = make(')', font).getShapedGlyphs()[0].glyphIndex;
      expect(make('א(ב', font).getShapedGlyphs()[1].glyphIndex).toBe(closing);
    }
  });

  test('letters beyond U+FFFF have their direction', () => {
    const directions = make('\u{10900}\u{10901}', sans).getShapedGlyphs();
    expect(directions.map((one) => one.textDirection)).toEqual(Array(2).fill(Text.TextDirection.RightToLeft));
  });

  test('a caret can stand inside a ligature', () => {
    const text = make('fi', sans, 40);
    const [ligature, ...others] = text.getShapedGlyphs();
    expect(others).toEqual([]);
    expect(caretXs(text)).toEqual([0, ligature.glyph.advance / 2, ligature.glyph.advance]);
  });

  test('bold and letter spacing widen letters, and not marks', () => {
    const text = make('q\u0307x', sans, 30);
    const plainEnd = text.findCharacterPos(3).x;
    text.setStyle(Text.Style.Bold);
    expect(text.findCharacterPos(3).x).toBe(plainEnd + 2);
    text.setLetterSpacing(4);
    expect(text.findCharacterPos(3).x).toBeCloseTo(
      plainEnd + 2 + 2 * sans.getGlyph(' ', 30, true).advance,
      3,
    );
  });

  test('Thai wraps between words', () => {
    const text = make('ภาษาไทยง่าย', sans, 20);
    text.setWrapWidth(text.findCharacterPos(6).x);
    expect(linesOf(text)[0]).toBe('ภาษา');
  });

  test('refuses a feature that makes no sense', async () => {
    await expect(TextShaper.load({ features: ['not a feature'] })).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining('"not a feature"'),
    });
  });
});
