import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rect } from './rect.js';

test('the left and top edges are inside, the right and bottom are not', () => {
  for (const rect of [new Rect(1, 2, 3, 4), new Rect({ x: 4, y: 6 }, { x: -3, y: -4 })]) {
    expect([rect.contains(1, 2), rect.contains({ x: 3.9, y: 5.9 })]).toEqual([true, true]);
    expect([rect.contains(4, 2), rect.contains(1, 6), rect.contains(0.9, 2)]).toEqual([false, false, false]);
    expect(rect.getCenter()).toEqual({ x: 2.5, y: 4 });
  }
});

test('position, size and equality', () => {
  const rect = new Rect(1, 2, 3, 4);
  expect([rect.position, rect.size]).toEqual([
    { x: 1, y: 2 },
    { x: 3, y: 4 },
  ]);
  expect(rect.equals({ left: 1, top: 2, width: 3, height: 4 })).toBe(true);
  expect(rect.equals(new Rect(1, 2, 3, 5))).toBe(false);
});

test('the intersection holds exactly the points that both rectangles hold', () => {
  const small = fc.integer({ min: -4, max: 4 });
  const rects = fc.tuple(small, small, small, small).map((fields) => new Rect(...fields));
  fc.assert(
    fc.property(rects, rects, (a, b) => {
      const shared = a.findIntersection(b);
      let points = 0;
      for (let x = -8; x < 8; x++) {
        for (let y = -8; y < 8; y++) {
          const inBoth = a.contains(x, y) && b.contains(x, y);
          if ((shared?.contains(x, y) ?? false) !== inBoth) return false;
          points += Number(inBoth);
        }
      }
      return a.intersects(b) === points > 0 && (shared === undefined) === (points === 0);
    }),
    { numRuns: 500 },
  );
});
