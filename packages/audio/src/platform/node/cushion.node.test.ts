import { expect, test } from 'vitest';
import { Cushion } from './cushion.js';

test('grows with each drop-out up to its limit, and shrinks in calm', () => {
  const cushion = new Cushion();
  const after = (ranDry: boolean, seconds: number) => cushion.update(ranDry, 1200, 1000 * seconds);
  expect([after(false, 1), after(true, 2), after(true, 3), after(true, 4)]).toEqual([0, 512, 1024, 1200]);
  expect([after(false, 13), after(false, 14), after(false, 99)]).toEqual([1200, 944, 0]);
});
