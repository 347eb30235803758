import { afterEach, expect, test, vi } from 'vitest';
import { milliseconds, seconds, sleep, Time } from '../index.js';

afterEach(() => void vi.useRealTimers());

test('never ends early', async () => {
  for (const length of [0.3, 1, 2.5, 7]) {
    const start = performance.now();
    await sleep(milliseconds(length));
    expect(performance.now() - start).toBeGreaterThanOrEqual(length - 1e-6);
  }
});

test('a loop of empty sleeps lets timers run', async () => {
  let hasFired = false;
  setTimeout(() => (hasFired = true), 1);
  for (let turn = 0; turn < 1e6 && !hasFired; turn++) await sleep(Time.Zero);
  expect(hasFired).toBe(true);
});

test('outlasts the longest timer', async () => {
  vi.useFakeTimers({ toFake: ['performance', 'setTimeout'] });
  const day = 86_400_000;
  const done = vi.fn();
  void sleep(milliseconds(30 * day)).then(done);
  await vi.advanceTimersByTimeAsync(30 * day - 1);
  expect(done).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(done).toHaveBeenCalled();
});

test('can be aborted', async () => {
  await expect(sleep(seconds(999), { signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: 'ABORTED',
  });
  await expect(sleep(seconds(999), { signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
    code: 'TIMEOUT',
  });
});

test('refuses a bare number, whose unit would be a guess', async () => {
  await expect(sleep(10 as never)).rejects.toThrow('sleep takes a Time, such as milliseconds(10), not 10.');
});
