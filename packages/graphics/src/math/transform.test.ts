import { degrees } from '@sfml-ts/system';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rect, Transform, Transformable, View } from '../index.js';

const near = (x: number, y: number) => ({ x: expect.closeTo(x, 2), y: expect.closeTo(y, 2) });

test('the last call applies first, and rotation is clockwise', () => {
  expect(new Transform().translate(100, 50).rotate(90).transformPoint(10, 0)).toEqual(near(100, 60));
  expect(new Transform().rotate(degrees(90), { x: 1, y: 1 }).transformPoint({ x: 2, y: 1 })).toEqual(
    near(1, 2),
  );
  expect(new Transform().scale({ x: 2, y: 3 }, { x: 1, y: 1 }).transformPoint(2, 2)).toEqual({ x: 3, y: 4 });
  expect(new Transform().scale(-2, 1).transformRect(new Rect(1, 1, 2, 2))).toEqual(new Rect(-6, 1, 4, 2));
});

test('the matrix is OpenGL’s, column by column', () => {
  const matrix = [...new Transform(1, 2, 3, 4, 5, 6, 7, 8, 9).getMatrix()];
  expect(matrix).toEqual([1, 4, 0, 7, 2, 5, 0, 8, 0, 0, 1, 0, 3, 6, 0, 9]);
});

test('nothing that is handed out can change its source', () => {
  Transform.Identity.translate(5, 5);
  expect(Transform.Identity.equals(new Transform(1, 0, 0, 0, 1, 0, 0, 0, 1))).toBe(true);
  const shift = new Transform().translate({ x: 1, y: 0 });
  shift.clone().scale(2, 2);
  expect(shift.multiply(shift).transformPoint(0, 0)).toEqual({ x: 2, y: 0 });
  expect(shift.equals(new Transform(1, 0, 1, 0, 1, 0, 0, 0, 1))).toBe(true);
  expect(shift.equals(new Transform())).toBe(false);

  const entity = new Transformable();
  const before = entity.getTransform();
  const twin = entity.clone();
  entity.move(3, 4);
  entity.getTransform().translate(100, 100);
  expect(before.transformPoint(0, 0)).toEqual({ x: 0, y: 0 });
  expect(twin.getPosition()).toEqual({ x: 0, y: 0 });
  expect(entity.getTransform().transformPoint(0, 0)).toEqual({ x: 3, y: 4 });
});

test('a singular transform’s inverse is the identity', () => {
  expect(new Transform().scale(0, 1).getInverse().equals(Transform.Identity)).toBe(true);
});

test('a Transformable adds up its changes, and keeps rotation from 0 up to 360', () => {
  const entity = new Transformable();
  entity.setPosition({ x: 1, y: 2 });
  entity.move({ x: 1, y: 1 });
  entity.setScale({ x: 2, y: 3 });
  entity.scale(2, -1);
  entity.setOrigin({ x: 5, y: 6 });
  expect([entity.getPosition(), entity.getScale(), entity.getOrigin()]).toEqual([
    near(2, 3),
    near(4, -3),
    near(5, 6),
  ]);
  const rotations = [-90, 720, 370, -360, -1e-20].map(
    (angle) => (entity.setRotation(angle), entity.getRotation()),
  );
  expect(rotations).toEqual([270, 0, 10, 0, 0]);
  entity.rotate(degrees(-30));
  expect(entity.getRotation()).toBeCloseTo(330);
});

test('inverses undo, and the origin lands on the position', () => {
  const coordinate = fc.integer({ min: -500, max: 500 });
  const point = fc.record({ x: coordinate, y: coordinate });
  const factor = fc.constantFrom(-3, -1, 0.5, 1, 2.5);
  fc.assert(
    fc.property(point, point, point, coordinate, factor, factor, (position, origin, probe, angle, x, y) => {
      const entity = new Transformable();
      entity.setPosition(position);
      entity.setOrigin(origin);
      entity.setRotation(angle);
      entity.setScale(x, y);
      expect(entity.getTransform().transformPoint(origin)).toEqual(near(position.x, position.y));
      const moved = entity.getTransform().transformPoint(probe);
      expect(entity.getInverseTransform().transformPoint(moved)).toEqual(near(probe.x, probe.y));
    }),
  );
});

test('a view projects its rectangle onto -1..1, y up', () => {
  expect([new View().getCenter(), new View().getSize()]).toEqual([near(500, 500), near(1000, 1000)]);
  const view = new View(new Rect(10, 20, 100, 50));
  expect(view.getTransform().transformPoint(10, 20)).toEqual(near(-1, 1));
  const copy = view.clone();
  view.zoom(2);
  view.move(5, 5);
  view.rotate(-270);
  expect([view.getCenter(), view.getSize(), view.getRotation()]).toEqual([near(65, 50), near(200, 100), 90]);
  expect(view.getInverseTransform().transformPoint(1, 0)).toEqual(near(65, 150));
  expect(view.equals(copy)).toBe(false);
  view.setCenter({ x: 7, y: 8 });
  expect(view.getTransform().transformPoint(7, 8)).toEqual(near(0, 0));
  view.reset(new Rect(10, 20, 100, 50));
  expect(view.equals(copy)).toBe(true);
  expect(() => view.setScissor(new Rect(0, 0, -1, 1))).toThrow(/negative/);
});
