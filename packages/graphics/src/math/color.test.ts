import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Color } from './color.js';

test('constructors and constants have SFML’s values', () => {
  const { Black, White, Red, Green, Blue, Yellow, Magenta, Cyan, Transparent } = Color;
  expect(
    [Black, White, Red, Green, Blue, Yellow, Magenta, Cyan, Transparent].map((c) => c.toInteger()),
  ).toEqual([0xff, 0xffffffff, 0xff0000ff, 0xff00ff, 0xffff, 0xffff00ff, 0xff00ffff, 0xffffff, 0]);
  expect(new Color()).toEqual({ r: 0, g: 0, b: 0, a: 255 });
  expect(new Color(0x12345678)).toEqual({ r: 0x12, g: 0x34, b: 0x56, a: 0x78 });
});

test('channels drop fractions and clamp', () => {
  expect(new Color(300, -4, 12.9, NaN)).toEqual({ r: 255, g: 0, b: 12, a: 0 });
});

test('arithmetic saturates, and multiplies as integers do', () => {
  const a = new Color(200, 100, 50, 255);
  const b = new Color(100, 128, 60, 1);
  expect(a.add(b)).toEqual(new Color(255, 228, 110, 255));
  expect(a.subtract(b)).toEqual(new Color(100, 0, 0, 254));
  expect(a.multiply(b)).toEqual(new Color(78, 50, 11, 1));
});

test('integers round-trip, and equality follows them', () => {
  const integer = fc.integer({ min: 0, max: 0xffffffff });
  fc.assert(
    fc.property(integer, fc.nat(31), (value, bit) => {
      const color = Color.fromInteger(value);
      expect(color.toInteger()).toBe(value);
      expect(color.equals(color.multiply(Color.White))).toBe(true);
      expect(color.equals(Color.fromInteger(value ^ (1 << bit)))).toBe(false);
    }),
  );
});
