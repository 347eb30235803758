import { Vector2 } from '@sfml-ts/system';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Color,
  PrimitiveType,
  Rect,
  Vertex,
  VertexArray,
  VertexBuffer,
  View,
  type Drawable,
} from '../index.js';
import { failureOf, render, rowsOf } from '../target/pictures.fixture.js';

const quad = (x: number, color: Color) =>
  [0, 1, 2, 3].map((corner) => new Vertex({ x: x + (corner % 3 ? 1 : 0), y: corner >> 1 }, color));

test('a vertex takes SFML’s forms, and keeps no object that could change', () => {
  const point = { x: 1, y: 2 };
  const vertex = new Vertex(point, { x: 3, y: 4 });
  point.x = 9;
  expect(vertex).toEqual({ position: { x: 1, y: 2 }, color: Color.White, texCoords: { x: 3, y: 4 } });
  expect(new Vertex()).toEqual(new Vertex({ x: 0, y: 0 }, Color.White, { x: 0, y: 0 }));
});

test('get gives a reference, while set, append and clone copy', () => {
  const array = new VertexArray(PrimitiveType.Lines, 1);
  const vertex = new Vertex({ x: -1, y: 5 }, new Color(1, 2, 3, 200), { x: 7, y: 8 });
  array.append(vertex);
  const copy = array.clone();
  array.get(0).position = new Vector2(3, 1);
  array.get(0).texCoords = new Vector2(2, 2);
  for (const each of array) each.color = Color.Red;
  expect(array.get(0).clone()).toEqual(new Vertex({ x: 3, y: 1 }, Color.Red, { x: 2, y: 2 }));
  expect(array.getBounds()).toEqual(new Rect(-1, 1, 4, 4));
  expect([...copy].map((each) => each.clone())).toEqual([new Vertex(), vertex]);
  array.set(1, vertex);
  array.setPosition(1, 4, 4);
  array.setTexCoords(1, 6, 6);
  expect(array.get(1).clone()).toEqual(new Vertex({ x: 4, y: 4 }, vertex.color, { x: 6, y: 6 }));
  array.clear();
  expect([array.getVertexCount(), array.getBounds()]).toEqual([0, new Rect()]);
  array.resize(2);
  expect(array.get(1).clone()).toEqual(new Vertex());
});

test('wrong indices and counts are refused by name', () => {
  const array = new VertexArray(PrimitiveType.Points, 2);
  for (const index of [2, -1, 0.5, NaN])
    expect(failureOf(() => array.get(index))).toContain(`no vertex ${index}`);
  expect(failureOf(() => array.resize(2 ** 31))).toMatch(/^TOO_LARGE/);
  expect(failureOf(() => render(1, 1, (t) => t.draw(quad(0, Color.Red), 5, PrimitiveType.Quads)))).toContain(
    'vertexCount is 5',
  );
});

test('a large array shows every change, before and after it has settled on the GPU', () => {
  const array = new VertexArray();
  array.setPrimitiveType(PrimitiveType.Quads);
  expect(array.getPrimitiveType()).toBe(PrimitiveType.Quads);
  for (let x = 0; x < 500; x++) for (const vertex of quad(x, Color.Red)) array.append(vertex);
  for (const [letter, color] of [
    ['G', Color.Green],
    ['B', Color.Blue],
  ] as const) {
    for (let index = 4; index < 8; index++) array.setColor(index, color);
    for (let frame = 0; frame < 5; frame++)
      expect(rowsOf(render(3, 1, (t) => t.draw(array)))).toEqual([`R${letter}R`]);
  }
});

test('a vertex buffer is updated and drawn in parts, by SFML’s rules', () => {
  const buffer = new VertexBuffer(PrimitiveType.Quads);
  expect([VertexBuffer.isAvailable(), buffer.getNativeHandle(), buffer.update(quad(0, Color.Red))]).toEqual([
    true,
    null,
    false,
  ]);
  buffer.create(4);
  expect(buffer.update([0, 1, 2].flatMap((x) => quad(x, Color.Red)))).toBe(true);
  expect(buffer.getVertexCount()).toBe(12);
  expect(buffer.update(quad(3, Color.Red), 4, 9)).toBe(false);
  const picture = render(3, 1, (target) => {
    target.draw(buffer);
    buffer.update(quad(1, Color.Green), 4, 4);
    buffer.update(quad(0, Color.Blue));
    target.draw(buffer, 4, 100);
    target.draw(buffer, 13, 4);
  });
  expect(rowsOf(picture)).toEqual(['RGR']);

  const other = new VertexBuffer();
  other.setUsage(VertexBuffer.Usage.Static);
  other.setPrimitiveType(PrimitiveType.Lines);
  const copy = buffer.clone();
  other.swap(buffer);
  expect([buffer.getUsage(), buffer.getPrimitiveType(), buffer.getVertexCount()]).toEqual([
    2,
    PrimitiveType.Lines,
    0,
  ]);
  other.dispose();
  expect(rowsOf(render(3, 1, (t) => t.draw(copy)))).toEqual(['BGR']);
  expect(failureOf(() => render(1, 1, (t) => t.draw(other)))).toMatch(/^DISPOSED/);
});

test('the parts of a static map that are out of view are left out, and nothing else is', () => {
  const map = new VertexArray(PrimitiveType.Quads);
  for (let index = 0; index < 64 * 64; index++) {
    for (const { position, color } of quad(index % 64, new Color(index & 255, index >> 4, 200))) {
      map.append({ position: position.add({ x: 0, y: index >> 6 }), color });
    }
  }
  const buffer = new VertexBuffer(PrimitiveType.Quads);
  buffer.create(0);
  buffer.update(map);
  const look = (drawable: Drawable, view: View) =>
    render(32, 32, (target) => {
      target.setView(view);
      target.draw(drawable);
    });
  const corner = new View(new Rect(0, 0, 4, 4));
  for (const drawable of [map, buffer]) {
    const costs = [0, 1, 2].map(() => look(drawable, corner).statistics.vertices);
    // Five rows of 256 vertices touch the view, and they lie in four chunks of 384.
    expect(costs).toEqual([16_384, 16_384, 4 * 384]);
  }

  const place = fc.integer({ min: -20, max: 84 });
  fc.assert(
    fc.property(place, place, fc.integer({ min: 1, max: 40 }), fc.nat(359), (x, y, size, angle) => {
      const view = new View({ x, y }, { x: size, y: -size / 2 });
      view.setRotation(angle);
      const expected = look(map.clone(), view).getPixelsPtr();
      return [map, buffer].every((each) =>
        look(each, view)
          .getPixelsPtr()
          .every((byte, at) => byte === expected[at]),
      );
    }),
    { numRuns: 40 },
  );

  const last = map.getVertexCount() - 4;
  quad(0, Color.Red).forEach((vertex, index) => map.set(last + index, vertex));
  buffer.update(quad(0, Color.Red), 4, last);
  for (const drawable of [map, buffer, map, buffer, map, buffer, map, buffer]) {
    expect(look(drawable, corner).getPixel(0, 0)).toEqual(Color.Red);
  }
});
