import fc from 'fast-check';
import { expect, test } from 'vitest';
import { degrees, Vector2 } from '../index.js';

const a = new Vector2(3, 4);
const b = { x: -2, y: 8 };

test('is made from nothing, two numbers or any { x, y }', () => {
  expect([new Vector2(), new Vector2(b)]).toEqual([{ x: 0, y: 0 }, b]);
  expect(String(a)).toBe('(3, 4)');
});

test('does arithmetic', () => {
  expect(a.add(b)).toEqual({ x: 1, y: 12 });
  expect(a.subtract(b)).toEqual({ x: 5, y: -4 });
  expect(a.multiply(3).divide(2).negate()).toEqual({ x: -4.5, y: -6 });
  expect(a.componentWiseMul(b)).toEqual({ x: -6, y: 32 });
  expect(a.componentWiseDiv(b)).toEqual({ x: -1.5, y: 0.5 });
  expect(
    [
      { x: 3, y: 4 },
      { x: 3, y: 0 },
      { x: 0, y: 4 },
    ].map((v) => a.equals(v)),
  ).toEqual([true, false, false]);
});

test('does geometry', () => {
  expect([a.length(), a.lengthSquared(), a.dot(b), a.cross(b)]).toEqual([5, 25, 26, 32]);
  expect(a.normalized()).toEqual({ x: 0.6, y: 0.8 });
  expect(a.perpendicular()).toEqual({ x: -4, y: 3 });
  expect(a.projectedOnto({ x: 2, y: 2 })).toEqual({ x: 3.5, y: 3.5 });
  expect(new Vector2(0, 2).angle()).toEqual(degrees(90));
  expect(new Vector2(0, 2).angleTo({ x: 1, y: 1 })).toEqual(degrees(-45));
  expect(Vector2.fromPolar(2, degrees(30)).y).toBeCloseTo(1, 12);
});

test('turning keeps the length, and angleTo finds the turn', () => {
  fc.assert(
    fc.property(fc.double({ min: -179, max: 179, noNaN: true }), (turn) => {
      expect(a.rotatedBy(turn).length()).toBeCloseTo(5, 12);
      expect(a.angleTo(a.rotatedBy(turn)).asDegrees()).toBeCloseTo(turn, 10);
    }),
  );
});

test('the zero vector has no direction', () => {
  expect(() => new Vector2().normalized()).toThrow('zero vector');
  expect(() => a.projectedOnto(new Vector2())).toThrow('zero vector');
});
