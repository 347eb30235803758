import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Angle, degrees, radians } from '../index.js';

test('converts between units', () => {
  expect(degrees(180).asRadians()).toBe(Math.PI);
  expect(radians(Math.PI / 2).asDegrees()).toBe(90);
  expect(`${Angle.Zero}`).toBe('0°');
});

test.each([
  [0, 0, 0],
  [180, -180, 180],
  [-180, -180, 180],
  [360, 0, 0],
  [-360, 0, 0],
  [-90, -90, 270],
  [630, -90, 270],
  [-1e-20, -1e-20, 0],
])('%d degrees wrap to %d and %d', (angle, signed, unsigned) => {
  expect(degrees(angle).wrapSigned().asDegrees()).toBe(signed);
  expect(degrees(angle).wrapUnsigned().asDegrees()).toBe(unsigned);
});

test('wrapping keeps the direction and stays in range', () => {
  fc.assert(
    fc.property(fc.double({ min: -1e6, max: 1e6, noNaN: true }), (value) => {
      const angle = degrees(value);
      for (const [wrapped, lowest] of [
        [angle.wrapSigned(), -180],
        [angle.wrapUnsigned(), 0],
      ] as const) {
        expect(wrapped.asDegrees()).toBeGreaterThanOrEqual(lowest);
        expect(wrapped.asDegrees()).toBeLessThan(lowest + 360);
        expect(Math.sin(wrapped.asRadians())).toBeCloseTo(Math.sin(angle.asRadians()), 8);
      }
    }),
  );
});

test('does arithmetic with angles and with degrees', () => {
  expect(degrees(30).add(degrees(15)).subtract(5).multiply(3).divide(2).negate()).toEqual(degrees(-60));
  expect(degrees(90).divide(degrees(45))).toBe(2);
  expect(degrees(-90).modulo(40)).toEqual(degrees(30));
  expect([degrees(0).equals(0), degrees(0).equals(360), degrees(100) > degrees(20)]).toEqual([
    true,
    false,
    true,
  ]);
});
