import { expect, test } from 'vitest';
import { Vector3 } from '../index.js';

const a = new Vector3(2, 3, 6);
const b = { x: 1, y: -2, z: 4 };

test('is made from nothing, three numbers or any { x, y, z }', () => {
  expect([new Vector3(), new Vector3(b)]).toEqual([{ x: 0, y: 0, z: 0 }, b]);
  expect(String(a)).toBe('(2, 3, 6)');
});

test('does arithmetic', () => {
  expect(a.add(b)).toEqual({ x: 3, y: 1, z: 10 });
  expect(a.subtract(b)).toEqual({ x: 1, y: 5, z: 2 });
  expect(a.multiply(3).divide(2).negate()).toEqual({ x: -3, y: -4.5, z: -9 });
  expect(a.componentWiseMul(b)).toEqual({ x: 2, y: -6, z: 24 });
  expect(a.componentWiseDiv(b)).toEqual({ x: 2, y: -1.5, z: 1.5 });
  expect([a.equals({ x: 2, y: 3, z: 6 }), a.equals({ x: 2, y: 3, z: 0 })]).toEqual([true, false]);
});

test('does geometry', () => {
  expect([a.length(), a.lengthSquared(), a.dot(b)]).toEqual([7, 49, 20]);
  expect(a.cross(b)).toEqual({ x: 24, y: -2, z: -7 });
  expect(a.normalized()).toEqual({ x: 2 / 7, y: 3 / 7, z: 6 / 7 });
  expect(() => new Vector3().normalized()).toThrow('zero vector');
});
