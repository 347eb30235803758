import fc from 'fast-check';
import { expect, test } from 'vitest';
import { radians32 } from './float32.js';
import { Transformable } from './transformable.js';

test('a rotation has the floats nearest to its cosine and sine', () => {
  const thing = new Transformable();
  const quarterDegrees = Array.from({ length: 1441 }, (_, index) => index / 4);
  const others = fc.sample(fc.integer({ min: -720e6, max: 720e6 }), 5000).map((value) => value / 1e6);
  const edges = [-1e-9, 1e-9, 359.999999, 1e20, NaN, Infinity];
  const wrong = [...quarterDegrees, ...others, ...edges].filter((degrees) => {
    thing.setRotation(degrees);
    const radians = radians32(thing.getRotation());
    const [cos, sin] = thing.getTransform().getMatrix();
    return cos !== Math.fround(Math.cos(radians)) || sin !== Math.fround(Math.sin(radians));
  });
  expect(wrong).toEqual([]);
});
