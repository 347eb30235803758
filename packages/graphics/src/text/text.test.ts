import { Vector2 } from '@sfml-ts/system';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BlendNone } from '../drawing/blend-mode.js';
import type { RenderStatesFields } from '../drawing/render-states.js';
import { Color } from '../math/color.js';
import { Rect } from '../math/rect.js';
import { View } from '../math/view.js';
import { RenderTexture } from '../target/render-texture.js';
import { Font, Text, TextShaper } from './index.js';
import { dejaVu, tinyBdf } from './testing/fonts.fixture.js';

const sans = await Font.fromFile(dejaVu('Sans'));
const tiny = await Font.fromMemory(tinyBdf());
const shaper = await TextShaper.load();
const target = new RenderTexture(128, 64);

function render(draw: () => void): Uint8Array {
  target.clear();
  draw();
  target.display();
  return target.getTexture().copyToImage().getPixelsPtr();
}
const pictureOf = (text: Text) => render(() => target.draw(text));
const pixelAt = (pixels: Uint8Array, x: number, y: number) => [
  ...pixels.subarray((y * 128 + x) * 4).slice(0, 3),
];
const isSame = (first: Uint8Array, second: Uint8Array) =>
  first.every((value, index) => value === second[index]);
const carets = (text: Text) =>
  Array.from({ length: [...text.getString()].length + 1 }, (_, index) => text.findCharacterPos(index));
const caretXs = (text: Text) => carets(text).map(({ x }) => x);

/** The characters on each line, told by where their carets are. */
function linesOf(text: Text): string[] {
  const lines = new Map<number, string>();
  [...text.getString()].forEach((character, index) => {
    const { y } = text.findCharacterPos(index);
    lines.set(y, (lines.get(y) ?? '') + character);
  });
  return [...lines.values()];
}

describe('properties', () => {
  const properties = [
    ['String', '', 'abc'],
    ['Font', undefined, sans],
    ['CharacterSize', 30, 12],
    ['LineSpacing', 1, 2],
    ['LetterSpacing', 1, 1.5],
    ['Style', Text.Style.Regular, Text.Style.Bold | Text.Style.StrikeThrough],
    ['FillColor', Color.White, Color.Red],
    ['OutlineColor', Color.Black, Color.Blue],
    ['OutlineThickness', 0, 2],
    ['LineAlignment', Text.LineAlignment.Default, Text.LineAlignment.Right],
    ['TextOrientation', Text.TextOrientation.Default, Text.TextOrientation.TopToBottom],
    ['WrapWidth', 0, 100],
    ['Shaper', undefined, shaper],
  ] as const;

  test.for(properties)(
    "%s has SFML's default, keeps what is set, and is cloned",
    ([name, initial, value]) => {
      const text = new Text();
      expect(text[`get${name}`]()).toBe(initial);
      text[`set${name}`](value as never);
      const clone = text.clone();
      expect([text[`get${name}`](), clone[`get${name}`]()]).toEqual([value, value]);
    },
  );

  test('the constructor takes either order', () => {
    for (const text of [new Text('abc', sans, 12), new Text(sans, 'abc', 12)]) {
      expect([text.getString(), text.getFont(), text.getCharacterSize()]).toEqual(['abc', sans, 12]);
    }
    expect(new Text(sans).getString()).toBe('');
  });

  test('a clone has the placement, and then goes its own way', () => {
    const text = new Text('ab', tiny, 8);
    text.setPosition(10, 20);
    const clone = text.clone();
    text.setString('a');
    expect(clone.getGlobalBounds()).toEqual(new Rect(11, 23, 10, 5));
  });

  test.for<[RegExp, (text: Text) => unknown]>([
    [/string must be a string, not 5/, (text) => text.setString(5 as never)],
    [/over the limit of 1048576/, (text) => text.setString('a'.repeat(2 ** 20 + 1))],
    [/font must be a Font, not an instance of Promise/, () => new Text('a', Promise.resolve(sans) as never)],
    [/characterSize must be/, (text) => text.setCharacterSize(-1)],
    [/line spacing must be/, (text) => text.setLineSpacing(NaN)],
    [/letter spacing must be/, (text) => text.setLetterSpacing(Infinity)],
    [/outlineThickness must be/, (text) => text.setOutlineThickness(NaN)],
    [/line alignment must be/, (text) => text.setLineAlignment('Left' as never)],
    [/orientation must be/, (text) => text.setTextOrientation(3 as never)],
    [/wrap width must be/, (text) => text.setWrapWidth(-1)],
    [/shaper must be a TextShaper/, (text) => text.setShaper(TextShaper.load() as never)],
    [/index must be/, (text) => text.findCharacterPos(-1)],
  ])('refuses bad input: %s', ([message, call]) => {
    expect(() => call(new Text(sans))).toThrow(message);
  });

  test('without a font or a string there is nothing', () => {
    const blank = render(() => undefined);
    for (const text of [new Text('abc'), new Text(sans), new Text('\r', sans), new Text('abc', new Font())]) {
      expect(text.getLocalBounds().width).toBe(0);
      expect(text.findCharacterPos(1)).toEqual(new Vector2());
      expect(isSame(pictureOf(text), blank)).toBe(true);
    }
  });

  test('after any changes it is as a text made afresh', async () => {
    const font = sans.clone();
    const text = new Text('ab cd\nef', font);
    for (const [name, , value] of properties.slice(2)) {
      text.getLocalBounds();
      text.getShapedGlyphs();
      carets(text);
      text[`set${name}`](value as never);
      const fresh = text.clone();
      expect(text.getVertexData().sfVertices.count).toBe(fresh.getVertexData().sfVertices.count);
      expect([text.getLocalBounds(), carets(text)]).toEqual([fresh.getLocalBounds(), carets(fresh)]);
      expect(text.getShapedGlyphs()).toEqual(fresh.getShapedGlyphs());
    }
    const small = new Text('a', font, 8);
    pictureOf(small);
    await font.loadFromMemory(tinyBdf());
    expect(small.getLocalBounds()).toEqual(new Rect(1, 3, 4, 5));
  });
});

describe('drawing', () => {
  test('colours apply at once, with the outline behind the fill', () => {
    const text = new Text('H', sans, 40);
    const { left, top, width, height } = text.getLocalBounds();
    text.setOutlineThickness(2);
    pictureOf(text);
    text.setFillColor(Color.Red);
    text.setOutlineColor(Color.Blue);
    const pixels = pictureOf(text);
    expect([-3, -2, -1, 1].map((step) => pixelAt(pixels, left + step, top + 8).join())).toEqual([
      '0,0,0',
      '0,0,255',
      '0,0,255',
      '255,0,0',
    ]);
    expect(text.getLocalBounds()).toEqual(new Rect(left - 2, top - 2, width + 4, height + 4));
  });

  test('a bold outline is as thick on every side', () => {
    const text = new Text('H', sans, 40);
    text.setStyle(Text.Style.Bold);
    text.setOutlineThickness(2);
    const { left, top, width, height } = text.getVertexData().getBounds();
    expect(text.getOutlineVertexData().getBounds()).toEqual(
      new Rect(left - 2, top - 2, width + 4, height + 4),
    );
  });

  test('underlines are outlined too', () => {
    const text = new Text('  ', tiny, 8);
    text.setStyle(Text.Style.Underlined);
    text.setOutlineThickness(2);
    expect(text.getVertexData().getBounds()).toEqual(new Rect(0, 9, 12, 1));
    expect(text.getOutlineVertexData().getBounds()).toEqual(new Rect(-2, 7, 16, 5));
  });

  test('a texture that grows mid-frame spoils no earlier draw', () => {
    const font = sans.clone();
    const first = new Text('Early', font, 40);
    const later = new Text(
      String.fromCharCode(...Array.from({ length: 150 }, (_, i) => 0x400 + i)),
      font,
      40,
    );
    later.setPosition(0, 100);
    const expected = pictureOf(first);
    const grown = render(() => {
      target.draw(first);
      target.draw(later);
    });
    expect(font.getTexture(40).getSize().x).toBeGreaterThan(128);
    expect([isSame(grown, expected), isSame(pictureOf(first), expected)]).toEqual([true, true]);
  });

  test('changing a text or disposing its font mid-frame spoils no earlier draw', () => {
    const expected = pictureOf(new Text('Early', sans));
    const text = new Text('Early', sans.clone());
    const pixels = render(() => {
      target.draw(text);
      text.setString('Late');
      text.getVertexData();
      text.getFont()!.dispose();
    });
    expect(isSame(pixels, expected)).toBe(true);
  });

  test("a glyph's vertices can be edited, and stay so while the text is only measured", () => {
    const text = new Text('a b', tiny, 8);
    const { vertexOffset, vertexCount } = text.getShapedGlyphs()[2];
    for (let index = 0; index < vertexCount; index++)
      text.getVertexData().setColor(vertexOffset + index, Color.Green);
    text.getLocalBounds();
    const pixels = pictureOf(text);
    expect([pixelAt(pixels, 2, 5).join(), pixelAt(pixels, 14, 5).join()]).toEqual(['255,255,255', '0,255,0']);
  });

  test("leaving out the glyphs' borders never shows", () => {
    const seldom = <T>(usual: T, ...others: T[]) => fc.constantFrom(usual, usual, usual, usual, ...others);
    const scene = fc.record({
      x: seldom(9, 9.5, 9.02),
      scale: seldom(1, 2, 1.01, -1),
      rotation: seldom(0, 3),
      style: seldom(0, 1, 2, 12),
      spacing: seldom(1, 1.4),
      outline: seldom(0, 1.5),
      viewLeft: seldom(0, 0.25, -3),
      viewWidth: seldom(128, 64, 127),
      states: seldom<RenderStatesFields>({}, { blendMode: BlendNone }),
    });
    const property = fc.property(scene, (one) => {
      const text = new Text('Way, jo', sans, 18);
      text.setStyle(one.style);
      text.setLetterSpacing(one.spacing);
      text.setOutlineThickness(one.outline);
      text.setOutlineColor(Color.Red);
      pictureOf(text);
      text.setPosition(one.x, 4);
      text.setScale(one.scale, one.scale);
      text.setRotation(one.rotation);
      target.setView(new View(new Rect(one.viewLeft, 0, one.viewWidth, 64)));
      const drawn = render(() => target.draw(text, one.states));
      const states = { ...one.states, transform: text.getTransform(), texture: sans.getTexture(18) };
      const fromTriangles = render(() => {
        target.draw(text.getOutlineVertexData(), states);
        target.draw(text.getVertexData(), states);
      });
      target.setView(target.getDefaultView());
      return isSame(drawn, fromTriangles);
    });
    fc.assert(property);
  });

  test('pixel snapping keeps glyphs sharp through position, spacing and view', () => {
    const text = new Text('abc\nde', tiny, 8);
    const isSharp = () => pictureOf(text).every((value) => value <= 2 || value >= 253);
    text.setPosition(30.4, 10.7);
    text.setLetterSpacing(1.3);
    text.setLineSpacing(1.25);
    text.setLineAlignment(Text.LineAlignment.Center);
    expect([text.isPixelSnapping(), isSharp()]).toEqual([false, false]);
    text.setPixelSnapping(true);
    expect([text.isPixelSnapping(), isSharp()]).toEqual([true, true]);

    const snapped = pictureOf(text);
    target.setView(new View(new Rect(-0.3, 0.4, 128, 64)));
    text.setPosition(30, 11.2);
    expect(isSame(pictureOf(text), snapped)).toBe(true);
    target.setView(target.getDefaultView());
  });
});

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

  test('turning it off gives the plain pixels back', () => {
    const text = make('AV fi', sans, 30);
    const plain = pictureOf(new Text('AV fi', sans, 30));
    expect(isSame(pictureOf(text), plain)).toBe(false);
    text.setShaper(undefined);
    expect(isSame(pictureOf(text), plain)).toBe(true);
  });

  test('refuses a feature that makes no sense', async () => {
    await expect(TextShaper.load({ features: ['not a feature'] })).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining('"not a feature"'),
    });
  });
});
