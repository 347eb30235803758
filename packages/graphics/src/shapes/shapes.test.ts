import { Vector2 } from '@sfml-ts/system';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  BlendMode,
  CircleShape,
  Color,
  ConvexShape,
  Rect,
  RectangleShape,
  Shape,
  Sprite,
  type RenderTarget,
  type Texture,
} from '../index.js';
import { box, failureOf, render, rowsOf, textureOf } from '../target/pictures.fixture.js';

function polygon(...coordinates: number[]) {
  const shape = new ConvexShape(coordinates.length / 2);
  for (let i = 0; i < coordinates.length; i += 2)
    shape.setPoint(i / 2, { x: coordinates[i], y: coordinates[i + 1] });
  return shape;
}

test('an outline goes outwards, or inwards when negative, and counts in the bounds', () => {
  const shape = box(1, 1, 3, 3, Color.Red);
  shape.setOutlineColor(Color.Green);
  shape.setOutlineThickness(1);
  expect(rowsOf(render(5, 3, (t) => t.draw(shape)))).toEqual(['GGGGG', 'GRRRG', 'GRRRG']);
  expect([shape.getLocalBounds(), shape.getGlobalBounds()]).toEqual([
    new Rect(-1, -1, 5, 5),
    new Rect(0, 0, 5, 5),
  ]);
  shape.setOutlineThickness(-1);
  shape.setFillColor(Color.Blue);
  expect(rowsOf(render(5, 3, (t) => t.draw(shape)))).toEqual(['.....', '.GGG.', '.GBG.']);
  expect([shape.getFillColor(), shape.getOutlineColor(), shape.getOutlineThickness()]).toEqual([
    Color.Blue,
    Color.Green,
    -1,
  ]);
});

test('a right triangle’s outline is outside on every edge, whichever way its points run', () => {
  // The tips of a 3-4-5 triangle's outline lie cot(angle / 2) = 3 and 2 thicknesses past its sharp corners.
  for (const shape of [polygon(0, 0, 40, 0, 0, 30), polygon(0, 30, 40, 0, 0, 0)]) {
    shape.setOutlineThickness(2);
    expect(shape.getLocalBounds()).toEqual(new Rect(-2, -2, 48, 36));
  }
});

test('the mitre limit cuts a tip off at that many thicknesses from its corner', () => {
  const needle = polygon(0, -7, 240, 0, 0, 7);
  needle.setOutlineThickness(2);
  const tip = () => needle.getLocalBounds().left + needle.getLocalBounds().width;
  expect([needle.getMiterLimit(), tip()]).toEqual([10, expect.closeTo(260, 3)]);
  needle.setMiterLimit(3);
  expect(tip()).toBeCloseTo(246, 3);
  needle.setMiterLimit(Infinity);
  expect(tip()).toBeCloseTo(240 + (2 * Math.hypot(240, 7)) / 7, 2);
  expect(failureOf(() => needle.setMiterLimit(0.5))).toMatch(/^INVALID_ARGUMENT: miterLimit/);
});

test('a shape that doubles back has finite bounds', () => {
  const sliver = polygon(0, 0, 10, 0, 5, 0);
  sliver.setOutlineThickness(1);
  sliver.setMiterLimit(Infinity);
  expect(sliver.getLocalBounds()).toEqual(new Rect(0, -1, 10, 2));
});

test('geometric centres', () => {
  expect(polygon(0, 0, 9, 0, 0, 6).getGeometricCenter()).toEqual({ x: 3, y: 2 });
  expect(polygon(0, 0, 2, 2, 10, 10).getGeometricCenter()).toEqual({ x: 5, y: 5 });
  expect(new CircleShape(7, 3).getGeometricCenter()).toEqual({ x: 7, y: 7 });
  expect(new RectangleShape({ x: 4, y: 6 }).getGeometricCenter()).toEqual({ x: 2, y: 3 });
});

test('changing the points changes the shape, and leaves its clone alone', () => {
  const circle = new CircleShape(5);
  circle.move(1, 1);
  const rectangle = new RectangleShape(1, 1);
  const convex = polygon(0, 0, 4, 0, 4, 4, -4, 4);
  const clones = [circle.clone(), rectangle.clone(), convex.clone()];
  expect(circle.getPointCount()).toBe(30);
  circle.setRadius(2);
  circle.setPointCount(4);
  rectangle.setSize({ x: 2, y: 3 });
  convex.setPointCount(3);
  expect([circle.getRadius(), rectangle.getSize(), rectangle.getPoint(2)]).toEqual([
    2,
    { x: 2, y: 3 },
    { x: 2, y: 3 },
  ]);
  expect([circle, rectangle, convex].map((shape) => shape.getLocalBounds().width)).toEqual([4, 2, 4]);
  expect(clones.map((shape) => shape.getLocalBounds().height)).toEqual([10, 1, 4]);
  expect([clones[0].getPosition(), clones[2].getPoint(3)]).toEqual([
    { x: 1, y: 1 },
    { x: -4, y: 4 },
  ]);
  expect(failureOf(() => convex.getPoint(3))).toBe('INVALID_ARGUMENT: There is no point 3 in a shape of 3');
  expect(failureOf(() => circle.setPointCount(1e12))).toMatch(/^INVALID_ARGUMENT: pointCount/);
});

test('a subclass supplies points, even from fields that do not exist while Shape is being constructed', () => {
  class Bar extends Shape {
    length = 1;
    getPointCount = () => 4;
    getPoint = (index: number) => new Vector2(index % 3 ? this.length : 0, index >> 1);
    grow() {
      this.length++;
      this.update();
    }
  }
  const bar = new Bar();
  expect(rowsOf(render(3, 1, (t) => t.draw(bar)))).toEqual(['W..']);
  bar.grow();
  expect(rowsOf(render(3, 1, (t) => t.draw(bar)))).toEqual(['WW.']);
});

test('a texture is stretched over the fill, and not over the outline', () => {
  const texture = textureOf('RG');
  const shape = box(1, 0, 4, 1, Color.White);
  shape.setTexture(texture);
  shape.setOutlineThickness(1);
  expect([shape.getTexture(), shape.getTextureRect()]).toEqual([texture, new Rect(0, 0, 2, 1)]);
  expect(rowsOf(render(6, 1, (t) => t.draw(shape)))).toEqual(['WRRGGW']);
  shape.setTextureRect(new Rect(1, 0, 1, 1));
  expect(rowsOf(render(6, 1, (t) => t.draw(shape.clone())))).toEqual(['WGGGGW']);
  shape.setTexture(null);
  expect(rowsOf(render(6, 1, (t) => t.draw(shape)))).toEqual(['WWWWWW']);
});

test('a sprite shows an area of its texture, mirrored by a negative size and tinted by its colour', () => {
  const sprite = new Sprite(textureOf('RGW', 'BYW'), new Rect(2, 2, -2.5, -2));
  sprite.setPosition(1, 0);
  expect(rowsOf(render(3, 2, (t) => t.draw(sprite)))).toEqual(['.YB', '.GR']);
  expect([sprite.getLocalBounds(), sprite.getGlobalBounds()]).toEqual([
    new Rect(0, 0, 2, 2),
    new Rect(1, 0, 2, 2),
  ]);
  sprite.setColor(Color.Red);
  expect(sprite.getColor()).toBe(Color.Red);
  expect(rowsOf(render(3, 2, (t) => t.draw(sprite.clone())))).toEqual(['.R.', '..R']);
});

test('a sprite keeps its area when the texture changes, unless told otherwise', () => {
  const sprite = new Sprite();
  expect(rowsOf(render(1, 1, (t) => t.draw(sprite)))).toEqual(['.']);
  const wide = textureOf('RRR');
  sprite.setTexture(textureOf('R'));
  sprite.setTexture(wide);
  expect([sprite.getTexture(), sprite.getTextureRect().width]).toEqual([wide, 1]);
  sprite.setTexture(wide, true);
  expect(sprite.getTextureRect().width).toBe(3);
  expect(failureOf(() => new Sprite(Promise.resolve(wide) as unknown as Texture))).toMatch(
    /Texture.*Promise/,
  );
});

test.each([0, 4])(
  'with %i samples, small outlined shapes take fewer vertices and look the same',
  (antialiasingLevel) => {
    const coordinate = fc.integer({ min: -60, max: 60 }).map((value) => value / 10);
    const anyPolygon = fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 6 });
    const shapes = fc.oneof(
      anyPolygon.map((points) => polygon(...points.flat())),
      fc.integer({ min: 3, max: 40 }).map((points) => new CircleShape(4.3, points)),
      fc.tuple(coordinate, coordinate).map(([width, height]) => new RectangleShape(width, height)),
      fc.constant(0).map(() => polygon(0, -6, 4, 5, -6, -2, 6, -2, -4, 5)),
    );
    const scene = fc.sample(
      fc.tuple(shapes, fc.nat(359), fc.constantFrom(255, 255, 90), fc.constantFrom(255, 90)),
      300,
    );
    // An equal blend mode that is another object takes the ordinary path.
    const [stacked, ordinary] = [undefined, new BlendMode()].map((blendMode) => {
      const draw = (target: RenderTarget) =>
        scene.forEach(([shape, angle, fillAlpha, outlineAlpha], index) => {
          shape.setPosition(10 + (index % 20) * 14.3, 10 + Math.floor(index / 20) * 14.3);
          shape.setRotation(angle);
          shape.setOutlineThickness(1.5);
          shape.getLocalBounds();
          shape.setFillColor(new Color(255, index % 256, 0, fillAlpha));
          shape.setOutlineColor(new Color(0, 99, 255, outlineAlpha));
          target.draw(shape, blendMode);
        });
      return render(300, 230, draw, { antialiasingLevel });
    });
    expect(stacked.statistics.vertices).toBeLessThan(0.9 * ordinary.statistics.vertices);
    const expected = ordinary.getPixelsPtr();
    expect(stacked.getPixelsPtr().filter((byte, index) => byte !== expected[index]).length).toBe(0);
  },
);
