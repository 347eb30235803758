import { expect, test } from 'vitest';
import { Mutex } from '../index.js';
import { launch } from './launch.fixture.js';

test('four threads lose no count on a page with no shared memory', async () => {
  expect(typeof SharedArrayBuffer).toBe('undefined');
  const cache = await caches.open('counter');
  await cache.put('/count', Response.json(0));
  const argument = { mutex: new Mutex(), rounds: 25 };
  await Promise.all([1, 2, 3, 4].map(() => launch('countInCache', argument).wait()));
  expect(await (await cache.match('/count'))!.json()).toBe(100);
});
