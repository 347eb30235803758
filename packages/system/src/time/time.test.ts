import fc from 'fast-check';
import { expect, test } from 'vitest';
import { microseconds, milliseconds, seconds, Time } from '../index.js';

test('converts between units', () => {
  expect(seconds(0.1).asMilliseconds()).toBe(100);
  expect(milliseconds(30).asMicroseconds()).toBe(30_000);
  expect(microseconds(-800_000).asSeconds()).toBe(-0.8);
  expect(Time.Zero.asMicroseconds()).toBe(0);
  expect(String(milliseconds(1500))).toBe('1.5s');
});

test('cuts milliseconds towards zero, as C++ does', () => {
  expect([1999, -1999, -1].map((value) => microseconds(value).asMilliseconds())).toEqual([1, -1, 0]);
});

test('loses nothing on the way through seconds', () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e14, max: 1e14 }), (count) => {
      expect(seconds(microseconds(count).asSeconds()).asMicroseconds()).toBe(count);
    }),
  );
});

test('does arithmetic', () => {
  expect(seconds(1).add(milliseconds(500))).toEqual(seconds(1.5));
  expect(seconds(1).subtract(seconds(3))).toEqual(seconds(2).negate());
  expect(seconds(2).multiply(0.25)).toEqual(milliseconds(500));
  expect(seconds(1).divide(60).asMicroseconds()).toBe(16_666);
  expect(seconds(3).divide(seconds(2))).toBe(1.5);
  expect(seconds(-7).modulo(seconds(3))).toEqual(seconds(-1));
});

test('compares', () => {
  expect([seconds(10) > seconds(9), seconds(10) < seconds(9)]).toEqual([true, false]);
  expect([seconds(1).equals(milliseconds(1000)), seconds(1).equals(Time.Zero)]).toEqual([true, false]);
});

test('refuses what is no finite number', () => {
  expect(() => seconds(NaN)).toThrow('A time must be a finite number, not NaN.');
  expect(() => seconds(1).divide(0)).toThrow('not Infinity');
});
