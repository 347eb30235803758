import { Image } from '@sfml-ts/graphics';
import { expect, test } from 'vitest';
import { compare, isBlank, paint } from './compare.js';
import { formatReport } from './report.js';
import { WIDTH } from './scene.js';

const grey = paint(() => [100, 100, 100, 100]);
/** The first `count` pixels are off by `amount` in alpha alone. */
const changed = (count: number, amount: number) =>
  paint((x, y) => [100, 100, 100, y * WIDTH + x < count ? 100 + amount : 100]);

test('one pixel in a thousand may differ by more than 2, and any number by 2', () => {
  expect(compare(grey, changed(60, 3), false)).toMatchObject({ passes: true, count: 60 });
  expect(compare(grey, changed(61, -3), false)).toMatchObject({ passes: false, count: 61 });
  expect(compare(grey, changed(60000, 2), false)).toMatchObject({ passes: true, count: 0 });
});

test('an exact scene allows nothing', () => {
  expect(compare(grey, changed(1, 1), true).passes).toBe(false);
  expect(compare(grey, changed(0, 0), true).passes).toBe(true);
});

test('a picture of one colour is blank', () => {
  expect([isBlank(grey), isBlank(changed(1, 1))]).toEqual([true, false]);
});

test('the report shows expected, actual and difference, and keeps names as text', async () => {
  const actual = changed(100, 50);
  const comparison = compare(grey, actual, false);
  const page = await formatReport([{ scene: '<b>', platform: 'Node', expected: grey, actual, comparison }]);
  expect(page).toContain('FAILED: &#60;b&#62;, in Node</h2><p>100 pixels differ');

  const files = [...page.matchAll(/base64,([^"]+)/g)].map(([, data]) => Buffer.from(data, 'base64'));
  const images = await Promise.all(files.map((file) => Image.fromMemory(file)));
  expect(images.map((image) => image.getPixel(99, 0).toInteger())).toEqual([
    0x64646464, 0x64646496, 0xff0000ff,
  ]);
  expect(images[2].getPixel(100, 0).toInteger()).toBe(0x000000ff);
});
