import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Utf16, Utf32, Utf8 } from '../index.js';

const codePoints = (text: string) => Uint32Array.from(text, (character) => character.codePointAt(0)!);
const utf16 = (text: string) => Uint16Array.from(text.split(''), (unit) => unit.charCodeAt(0));
const utf8 = (text: string) => new TextEncoder().encode(text);

test.each([
  ['Utf8', Utf8, utf8],
  ['Utf16', Utf16, utf16],
  ['Utf32', Utf32, codePoints],
])("%s agrees with the engine's own encoders", (_name, Utf, encode) => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom(...'a\0é€\ufeff')) }),
      (text) => {
        const units = encode(text);
        expect(Utf.fromWide(text)).toEqual(units);
        expect(Utf.toWide(units)).toBe(text);
        expect(Utf.count(units)).toBe([...text].length);
        expect([Utf.toUtf8(units), Utf.toUtf16(units), Utf.toUtf32(units)]).toEqual([
          utf8(text),
          utf16(text),
          codePoints(text),
        ]);
      },
    ),
  );
});

test('malformed UTF-8 is replaced just as TextDecoder replaces it', () => {
  const edges = [
    0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...edges), { maxLength: 12 }), (bytes) => {
      expect(Utf8.toUtf32(bytes)).toEqual(codePoints(new TextDecoder().decode(Uint8Array.from(bytes))));
    }),
    { numRuns: 2000 },
  );
});

test('lone surrogates and values out of range become U+FFFD', () => {
  expect(Utf16.toWide([0xd83d, 0x41, 0xde00, 0xd83d])).toBe('\ufffdA\ufffd\ufffd');
  expect(Utf32.toWide([0xd800, 0x110000, 0x10ffff])).toBe('\ufffd\ufffd\u{10ffff}');
});

test('decode and next step over one character', () => {
  expect(Utf8.decode(utf8('a€b'), 1)).toEqual({ codePoint: 0x20ac, next: 4 });
  expect(Utf8.decode([0xe2, 0x82], 0, 0x3f)).toEqual({ codePoint: 0x3f, next: 2 });
  expect(Utf16.next(utf16('😀a'))).toBe(2);
  expect(() => Utf8.decode([1], 1)).toThrow('Position 1 is outside a text of 1 code units.');
});

test('encode skips or replaces an invalid code point', () => {
  expect([...Utf16.encode(0x1f600)]).toEqual([0xd83d, 0xde00]);
  expect([0, 0xd800].map((value) => [...Utf8.encode(value)])).toEqual([[0], []]);
  expect([...Utf8.encode(0x110000, 0x3f)]).toEqual([0x3f]);
});

test('converts to and from Latin-1', () => {
  expect(Utf8.fromLatin1([0x6e, 0xe9, 0x80])).toEqual(utf8('né\x80'));
  expect([...Utf16.toLatin1(utf16('ÿ😀Ā'), 0x3f)]).toEqual([0xff, 0x3f, 0x3f]);
});

test('a string in place of code units is refused', () => {
  expect(() => Utf8.count('abc' as never)).toThrow('For a string, use fromWide.');
});
