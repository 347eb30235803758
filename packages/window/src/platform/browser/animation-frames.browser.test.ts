import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FramePacer } from '../../window/frame-pacer.js';
import { createFrameWaiter } from './animation-frames.js';

// Under these fake timers the screen has a frame every 16 ms.
beforeEach(() => void vi.useFakeTimers());
afterEach(async () => {
  await vi.runAllTimersAsync();
  vi.useRealTimers();
});

/** How many fake milliseconds some work takes. */
async function measure(work: () => Promise<void>): Promise<number> {
  const start = performance.now();
  let end: number | undefined;
  void work().then(() => (end = performance.now()));
  while (end === undefined) await vi.advanceTimersByTimeAsync(1);
  return end - start;
}

test.each([30, 60, 120])('keeps a limit of %i on a screen with another rate', async (limit) => {
  const [wait, pacer] = [createFrameWaiter(), Object.assign(new FramePacer(), { limit })];
  const elapsed = await measure(async () => {
    for (let frame = 0; frame < 12; frame++) await wait(pacer, true);
  });
  // The last frame may end up to 9 ms either side of its deadline.
  expect(Math.abs(elapsed - 12_000 / limit)).toBeLessThanOrEqual(10);
});

test('two windows that are displayed in turn share the frames', async () => {
  const waits = [createFrameWaiter(), createFrameWaiter()];
  const elapsed = await measure(async () => {
    for (let frame = 0; frame < 6; frame++) for (const wait of waits) await wait(new FramePacer(), true);
  });
  expect(Math.ceil(elapsed / 16)).toBeLessThanOrEqual(7);
});
