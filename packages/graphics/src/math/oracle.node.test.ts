import { execFileSync } from 'node:child_process';
import { compileCpp } from '@sfml-ts/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CircleShape, Rect, RenderTexture, Transform, View } from '../index.js';

const between = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((value) => Math.fround(value / 100));
const [place, factor, offset, share] = [
  between(-300, 300),
  between(0.5, 3),
  between(0, 0.4),
  between(0.2, 0.6),
];
const cases = fc.sample(
  fc.tuple(
    ...[place, place, place, place, factor, factor, between(0, 359), between(10, 80), between(-3, 9)],
    ...[between(100, 900), between(100, 900), offset, offset, share, share, fc.nat(400).map((n) => n * 2)],
  ),
  300,
);

test('transforms, views, bounds and pixel mapping give C++ SFML’s numbers', async () => {
  const program = await compileCpp(new URL('oracle.cpp', import.meta.url));
  const lines = execFileSync(program, { input: cases.flat().join(' '), encoding: 'utf8' })
    .trim()
    .split('\n');
  expect(lines).toHaveLength(cases.length);
  const target = new RenderTexture(801, 599);

  cases.forEach((n, index) => {
    const circle = new CircleShape(n[7], 7);
    circle.setPosition(n[0], n[1]);
    circle.setOrigin(n[2], n[3]);
    circle.setScale(n[4], n[5]);
    circle.setRotation(n[6]);
    circle.setOutlineThickness(n[8]);
    const view = new View({ x: n[0], y: n[1] }, { x: n[9], y: n[10] });
    view.setRotation(n[6]);
    view.setViewport(new Rect(n[11], n[12], n[13], n[14]));
    const ours = [
      circle.getTransform().getMatrix(),
      circle.getInverseTransform().getMatrix(),
      circle.getPoint(3),
      circle.getGlobalBounds(),
      new Transform()
        .translate(n[0], n[1])
        .rotate(n[6], n[2], n[3])
        .scale(n[4], n[5], n[1], n[0])
        .getMatrix(),
      view.getTransform().getMatrix(),
      target.getViewport(view),
      target.mapPixelToCoords({ x: n[15], y: n[15] / 2 }, view),
      target.mapCoordsToPixel({ x: n[2], y: n[3] }, view),
    ].flatMap((result) => Object.values(result) as number[]);

    // libm's sinf and our rounded Math.sin may differ in the last bit, which coordinates of 1,000 magnify.
    const theirs = lines[index].trim().split(' ').map(Number);
    expect(ours).toEqual(theirs.map((value) => expect.closeTo(value, 3)));
  });
});
