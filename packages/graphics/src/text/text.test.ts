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
import { carets } from './testing/carets.fixture.js';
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

  test('turning shaping off gives the plain pixels back', () => {
    const text = new Text('AV fi', sans, 30);
    text.setShaper(shaper);
    const plain = pictureOf(new Text('AV fi', sans, 30));
    expect(isSame(pictureOf(text), plain)).toBe(false);
    text.setShaper(undefined);
    expect(isSame(pictureOf(text), plain)).toBe(true);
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
