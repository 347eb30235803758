import { MemoryInputStream } from '@sfml-ts/system';
import { readFileBytes } from '@sfml-ts/system/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Color } from '../math/color.js';
import { Rect } from '../math/rect.js';
import { Font, Glyph, Text, TextShaper } from './index.js';
import { captureErrors, dejaVu, tinyBdf } from './testing/fonts.fixture.js';

const bytesOf = (name: string) => readFileBytes(dejaVu(name), { maxBytes: Infinity });
const sansBytes = await bytesOf('Sans');
const sans = await Font.fromMemory(sansBytes);
const failure = (code: string, message: RegExp) =>
  expect.objectContaining({ name: 'SfmlError', code, message: expect.stringMatching(message) });

describe('loading', () => {
  test('from a file, memory or a stream, in both forms', async () => {
    const fonts = [
      await Font.fromFile(dejaVu('Sans')),
      sans,
      await Font.fromStream(new MemoryInputStream(sansBytes)),
    ];
    fonts.push(new Font(), new Font(), new Font());
    expect(await fonts[3].loadFromFile(dejaVu('Sans'))).toBe(true);
    expect(await fonts[4].loadFromMemory(sansBytes.buffer)).toBe(true);
    expect(await fonts[5].loadFromStream(new MemoryInputStream(sansBytes))).toBe(true);
    for (const font of fonts) {
      expect(font.getInfo()).toEqual({
        family: 'DejaVu Sans',
        style: 'Book',
        faceCount: 1,
        hasKerning: true,
        hasVerticalMetrics: false,
        bitmapSizes: [],
      });
    }
  });

  test('keeps no hold on the bytes', async () => {
    const bytes = sansBytes.slice();
    const font = await Font.fromMemory(bytes);
    bytes.fill(0);
    expect(font.getGlyph('g', 41).bounds).toEqual(sans.getGlyph('g', 41).bounds);
  });

  test('reports progress, and can be aborted', async () => {
    let done = 0;
    await Font.fromFile(dejaVu('Sans'), { onProgress: (count) => (done = count) });
    expect(done).toBe(sansBytes.length);
    const signal = AbortSignal.abort();
    await expect(Font.fromMemory(sansBytes, { signal })).rejects.toEqual(failure('ABORTED', /aborted/));
  });

  test('a failure names the file and the cause, and leaves the font as it was', async () => {
    await expect(Font.fromFile(dejaVu('None'))).rejects.toEqual(failure('NOT_FOUND', /DejaVuNone\.ttf/));
    const font = sans.clone();
    const messages = await captureErrors(async () =>
      expect(await font.loadFromMemory(new Uint8Array())).toBe(false),
    );
    expect(messages).toEqual([expect.stringMatching(/^Failed to load font from memory: it is empty/)]);
    expect(font.getInfo().family).toBe('DejaVu Sans');
  });

  const ascii = (text: string) => new TextEncoder().encode(text);
  test.for<[string, Uint8Array, string, RegExp]>([
    ['text', ascii('Hello, this is no font at all.'), 'UNSUPPORTED_FORMAT', /not a font; the formats are/],
    ['a web page', ascii('<!DOCTYPE html><title>404</title>'), 'UNSUPPORTED_FORMAT', /HTML page/],
    ['a bare header', sansBytes.subarray(0, 12), 'CORRUPT', /damaged/],
    ['half a font', sansBytes.subarray(0, sansBytes.length / 2), 'CORRUPT', /damaged/],
    ['a Type 1 header', ascii('%!PS-AdobeFont-1.0: Cut 1.0\n'), 'CORRUPT', /damaged/],
    ['a WOFF2 header', ascii('wOF2'.padEnd(60, '\x01')), 'CORRUPT', /damaged/],
    ['a WOFF that claims 2 GB', ascii('wOFF'.padEnd(60, '\x7f')), 'TOO_LARGE', /limit of 268435456 bytes/],
  ])('refuses %s', async ([, bytes, code, message]) => {
    await expect(Font.fromMemory(bytes)).rejects.toEqual(failure(code, message));
  });

  test('refuses a face that the file does not have', async () => {
    const load = (faceIndex: number) => Font.fromMemory(sansBytes, { faceIndex });
    await expect(load(1)).rejects.toEqual(
      failure('INVALID_ARGUMENT', /faceIndex is 1, but the last face is 0/),
    );
    await expect(load(-1)).rejects.toEqual(failure('INVALID_ARGUMENT', /faceIndex must be/));
  });

  test('randomly damaged fonts fail clearly or work, and spare other fonts', async () => {
    const original = await bytesOf('Sans-ExtraLight');
    const header = new DataView(original.buffer);
    const tableStarts = Array.from({ length: header.getUint16(4) }, (_, i) => header.getUint32(20 + 16 * i));
    const damage = fc.tuple(fc.constantFrom(0, ...tableStarts), fc.nat(300), fc.nat(255));
    const shaper = await TextShaper.load();
    const outcomes = new Set<string>();

    const tryFont = async (edits: [number, number, number][]) => {
      const bytes = original.slice();
      for (const [table, offset, value] of edits) bytes[table + offset] = value;
      const font = await Font.fromMemory(bytes).catch((error) => void outcomes.add(error.code));
      if (!font) return;
      const text = new Text('!"#AVfié', font, 12);
      text.setOutlineThickness(1);
      expect(text.getLocalBounds().width).not.toBeNaN();
      text.setShaper(shaper);
      expect(text.getLocalBounds().width).not.toBeNaN();
      font.dispose();
      outcomes.add('loaded');
    };
    const edits = fc.array(damage, { minLength: 1, maxLength: 80, size: 'max' });
    await captureErrors(() => fc.assert(fc.asyncProperty(edits, tryFont), { numRuns: 80 }));

    outcomes.delete('UNSUPPORTED_FORMAT');
    expect(outcomes).toEqual(new Set(['loaded', 'CORRUPT']));
    expect(sans.clone().getGlyph('g', 41).bounds).toEqual(sans.getGlyph('g', 41).bounds);
  });
});

describe('glyphs and measures', () => {
  test('a character is a code point or a string of one', () => {
    expect(sans.getGlyph('😀', 20)).toBe(sans.getGlyph(0x1f600, 20));
    expect(['A', '😀', 0x65e5].map((character) => sans.hasGlyph(character))).toEqual([true, true, false]);
    for (const wrong of ['', 'ab', -1, 1.5, 0x110000]) {
      expect(() => sans.getGlyph(wrong, 20)).toThrow(failure('INVALID_ARGUMENT', /character must be/));
    }
  });

  test('sizes lose their fraction, and have limits', () => {
    expect(sans.getGlyph('A', 20.9)).toBe(sans.getGlyph('A', 20));
    expect(sans.getGlyph('A', 0)).toEqual(new Glyph());
    for (const size of [-1, NaN, 2049]) expect(() => sans.getGlyph('A', size)).toThrow(/from 0 to 2048/);
    expect(() => sans.getGlyph('A', 20, false, 513)).toThrow(/outlineThickness/);
  });

  test("ascent and descent are the font's, to a 64th of a pixel", () => {
    // DejaVu Sans' hhea table says 1901 and -483, of 2048 to the em.
    expect([sans.getAscent(32), sans.getDescent(32)]).toEqual([1901 / 64, -483 / 64]);
  });

  test('an outlined glyph is bounded by its picture, as since SFML 2.6', () => {
    const { left, top, width, height } = sans.getGlyph('H', 40).bounds;
    const outlined = sans.getGlyph('H', 40, false, 3);
    expect(outlined.bounds).toEqual(new Rect(left - 3, top - 3, width + 6, height + 6));
    expect(outlined.textureRect.size).toEqual(outlined.bounds.size);
  });

  test('a font with nothing loaded has empty glyphs', () => {
    const font = new Font();
    expect(font.getGlyph('A', 30)).toEqual(new Glyph());
    expect([font.hasGlyph('A'), font.getKerning('A', 'V', 30), font.getLineSpacing(30)]).toEqual([
      false,
      0,
      0,
    ]);
    expect(font.getInfo().family).toBe('');
  });

  test('a bitmap font has the measures in its file, and says once which sizes it has', async () => {
    const font = await Font.fromMemory(tinyBdf());
    expect(font.getInfo()).toMatchObject({ family: 'Tiny', bitmapSizes: [8] });
    expect(font.getGlyph('a', 8)).toMatchObject({ advance: 6, bounds: new Rect(1, -5, 4, 5) });
    expect([font.getAscent(8), font.getDescent(8), font.getLineSpacing(8)]).toEqual([8, -2, 10]);
    const messages = await captureErrors(() => {
      expect([font.getGlyph('a', 9), font.getGlyph('b', 9)]).toEqual([new Glyph(), new Glyph()]);
      font.getGlyph('a', 8, false, 1);
    });
    expect(messages).toEqual([
      expect.stringMatching(/"Tiny" at size 9: .* its sizes are 8/),
      expect.stringMatching(/cannot be outlined/),
    ]);
  });
});

describe('textures', () => {
  test('grow in place, with the same pixels and no overlap', () => {
    const font = sans.clone();
    const texture = font.getTexture(40);
    const first = font.getGlyph('H', 40).textureRect;
    const rects = Array.from({ length: 94 }, (_, index) => font.getGlyph(33 + index, 40).textureRect);
    expect(font.getTexture(40)).toBe(texture);
    expect(texture.getSize().x).toBeGreaterThan(128);
    expect(rects.filter((rect) => rects.some((other) => other !== rect && other.intersects(rect)))).toEqual(
      [],
    );

    const image = texture.copyToImage();
    expect(image.getPixel(first.left + 1, first.top + 1)).toEqual(Color.White);
    expect(image.getPixel(first.left - 1, first.top + 1)).toEqual(new Color(255, 255, 255, 0));
    expect(image.getPixel(1, 1)).toEqual(Color.White);
  });

  test('are smooth until told otherwise, old and new alike', () => {
    const font = sans.clone();
    expect([font.isSmooth(), font.getTexture(10).isSmooth()]).toEqual([true, true]);
    font.setSmooth(false);
    font.getGlyph('W', 10, false, 100);
    expect([font.isSmooth(), font.getTexture(10).isSmooth(), font.getTexture(11).isSmooth()]).not.toContain(
      true,
    );
  });
});

describe('fallback fonts', () => {
  test('supply what the font lacks, in order, and outlive their own disposal', async () => {
    const [font, tiny] = [await Font.fromFile(dejaVu('Serif')), await Font.fromMemory(tinyBdf())];
    const text = new Text('日', font, 8);
    const own = font.getGlyph('a', 8).bounds;
    expect(font.hasGlyph('日')).toBe(false);
    expect(text.getLocalBounds()).not.toEqual(new Rect(1, 3, 4, 5));

    font.setFallbackFonts([sans, tiny]);
    tiny.dispose();
    expect(font.getFallbackFonts()).toEqual([sans, tiny]);
    expect(font.hasGlyph('日')).toBe(true);
    expect(font.getGlyph('a', 8).bounds).toEqual(own);
    expect(font.getGlyph('א', 8).bounds).toEqual(sans.getGlyph('א', 8).bounds);
    expect(text.getLocalBounds()).toEqual(new Rect(1, 3, 4, 5));
  });

  test('must be loaded', () => {
    expect(() => sans.setFallbackFonts([sans, new Font()])).toThrow(
      failure('INVALID_ARGUMENT', /fonts\[1\]/),
    );
  });
});

describe('disposing', () => {
  test('makes the font, its textures and its texts throw, but not its clones', async () => {
    const font = await Font.fromMemory(sansBytes);
    const [clone, texture, text] = [font.clone(), font.getTexture(30), new Text('a', font)];
    text.getLocalBounds();
    font[Symbol.dispose]();
    font.dispose();
    const disposed = failure('DISPOSED', /was disposed/);
    expect(() => font.getGlyph('a', 30)).toThrow(disposed);
    expect(() => font.loadFromMemory(sansBytes)).toThrow(disposed);
    expect(() => texture.copyToImage()).toThrow(disposed);
    expect(() => text.getLocalBounds()).toThrow(disposed);
    expect(clone.getGlyph('g', 41).bounds).toEqual(sans.getGlyph('g', 41).bounds);
  });

  test('during a load makes the load fail', async () => {
    const font = new Font();
    const messages = await captureErrors(async () => {
      const loading = font.loadFromMemory(sansBytes);
      font.dispose();
      expect(await loading).toBe(false);
    });
    expect(messages).toEqual([expect.stringMatching(/was disposed/)]);
  });
});
