import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  BlendAdd,
  CircleShape,
  Color,
  Image,
  PrimitiveType,
  Rect,
  RenderTexture,
  Sprite,
  Texture,
  View,
} from '../index.js';
import { box, imageOf, render, rowsOf, textureOf } from '../target/pictures.fixture.js';

const shade = (index: number, alpha = 255) =>
  new Color((index * 37) % 256, 255 - (index % 256), index >> 1, alpha);
const solid = (color: Color) => Texture.fromImage(new Image(1, 1, color));

function at(texture: Texture, x: number, y = 0) {
  const sprite = new Sprite(texture);
  sprite.setPosition(x, y);
  return sprite;
}

test('10,000 sprites over 8 textures take three draw calls, and the last one on each pixel shows', () => {
  const textures = Array.from({ length: 8 }, (_, index) => solid(shade(index)));
  const picture = render(101, 1, (target) => {
    for (let index = 0; index < 10_000; index++) target.draw(at(textures[index % 8], index % 101));
  });
  expect(picture.statistics).toEqual({ drawCalls: 3, vertices: 40_000 });
  for (let index = 10_000 - 101; index < 10_000; index++)
    expect(picture.getPixel(index % 101, 0)).toEqual(shade(index % 8));
});

test('more sprites and textures than a batch holds are all drawn', () => {
  const textures = Array.from({ length: 300 }, (_, index) => solid(shade(index)));
  const many = render(300, 1, (target) => textures.forEach((texture, x) => target.draw(at(texture, x))));
  textures.forEach((_, x) => expect(many.getPixel(x, 0)).toEqual(shade(x)));

  const full = render(200, 100, (target) => {
    for (let index = 0; index < 20_000; index++)
      target.draw(at(textures[1], index % 200, Math.floor(index / 200)));
  });
  expect(new Set(new Uint32Array(full.getPixelsPtr().buffer)).size).toBe(1);
  expect([full.getPixel(199, 99), full.statistics.drawCalls]).toEqual([shade(1), 5]);
});

test('however a batch of many textures is regrouped, it looks like drawing one thing at a time', () => {
  const textures = Array.from({ length: 40 }, (_, index) => solid(shade(index * 5, 160)));
  const place = fc.integer({ min: -200, max: 1700 }).map((value) => value / 10);
  const item = fc.record({ kind: fc.nat(43), x: place, y: place, size: fc.nat(40), angle: fc.nat(359) });
  fc.assert(
    fc.property(fc.array(item, { minLength: 300, maxLength: 300 }), fc.nat(359), (items, viewAngle) => {
      const [batched, single] = [false, true].map((flushEach) =>
        render(150, 150, (target) => {
          const view = target.getView();
          view.setRotation(viewAngle);
          target.setView(view);
          for (const { kind, x, y, size, angle } of items) {
            const thing = kind < 40 ? new Sprite(textures[kind]) : new CircleShape(0.5, 5);
            thing.setPosition(x, y);
            thing.setScale(size, size / 2);
            thing.setRotation(angle);
            target.draw(thing);
            if (flushEach) target.setActive();
          }
        }),
      );
      expect(single.statistics.drawCalls).toBe(300);
      expect(batched.statistics.drawCalls).toBeLessThan(150);
      const expected = single.getPixelsPtr();
      expect(batched.getPixelsPtr().findIndex((byte, index) => byte !== expected[index])).toBe(-1);
    }),
    { numRuns: 6, endOnFailure: true },
  );
});

test('a texture that is changed or freed between two draws leaves the first as it was', () => {
  const texture = textureOf('R');
  const picture = render(4, 1, (target) => {
    target.draw(at(texture, 0));
    texture.update(imageOf('G'));
    target.draw(at(texture, 1));
    texture.swap(textureOf('B'));
    target.draw(at(texture, 2));
    texture.loadFromImage(imageOf('Y'));
    target.draw(at(texture, 3));
    texture.dispose();
  });
  expect(rowsOf(picture)).toEqual(['RGBY']);
});

test('a view applies to the draws after it, as it was when it was set', () => {
  const picture = render(3, 1, (target) => {
    const view = new View(new Rect(-1, 0, 3, 1));
    target.draw(box(0, 0, 1, 1, Color.Red));
    target.setView(view);
    view.move(-1, 0);
    target.getView().move(-1, 0);
    target.draw(box(0, 0, 1, 1, Color.Green));
  });
  expect(rowsOf(picture)).toEqual(['RG.']);
});

test.each([0, 4])(
  'a render texture of %i samples is drawn, redrawn and drawn again in one frame',
  (antialiasingLevel) => {
    const canvas = new RenderTexture(1, 1, { antialiasingLevel });
    const picture = render(3, 1, (target) => {
      [Color.Red, Color.Green, Color.Blue].forEach((color, x) => {
        canvas.draw(box(0, 0, 1, 1, color));
        canvas.display();
        target.draw(at(canvas.getTexture(), x));
      });
      canvas.dispose();
    });
    expect(rowsOf(picture)).toEqual(['RGB']);
  },
);

test('a render texture can be drawn onto itself', () => {
  const picture = render(4, 1, (target) => {
    target.clear(Color.Transparent);
    target.draw(at(textureOf('RG'), 0));
    target.draw(at(target.getTexture(), 2));
  });
  expect(rowsOf(picture)).toEqual(['RGRG']);
});

test('points, lines and triangles keep their order', () => {
  const vertex = (x: number, color: Color) => ({ position: { x, y: 0.5 }, color });
  const picture = render(4, 1, (target) => {
    target.draw(box(0, 0, 4, 1, Color.Red));
    target.draw([vertex(1.25, Color.Green), vertex(5, Color.Green)], PrimitiveType.Lines);
    target.draw([vertex(2.5, Color.Blue), vertex(3.5, Color.Blue)], PrimitiveType.Points);
    target.draw(box(3, 0, 1, 1, Color.White));
  });
  expect(rowsOf(picture)).toEqual(['RGBW']);
});

test('opaque colours skip blending only where nobody could tell', () => {
  const picture = render(4, 1, (target) => {
    const endBatch = () => target.display();
    target.draw(box(0, 0, 4, 1, Color.Red));
    endBatch();
    target.draw(box(0, 0, 1, 1, Color.Green));
    target.draw(box(1, 0, 1, 1, Color.Transparent));
    endBatch();
    target.draw(at(solid(Color.Transparent), 2));
    endBatch();
    target.draw(box(3, 0, 1, 1, Color.Green), BlendAdd);
  });
  expect(rowsOf(picture)).toEqual(['GRRY']);
});
