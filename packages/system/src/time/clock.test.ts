import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Clock } from '../index.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance', 'Date'] }));
afterEach(() => void vi.useRealTimers());
const pass = vi.advanceTimersByTime;
const read = (clock: Clock) => clock.getElapsedTime().asMilliseconds();

test('counts from its making, whatever the date does', () => {
  pass(500);
  const clock = new Clock();
  pass(20);
  vi.setSystemTime(0);
  expect([read(clock), clock.isRunning()]).toEqual([20, true]);
});

test('restart gives the lap and runs on from zero', () => {
  const clock = new Clock();
  pass(20);
  clock.stop();
  pass(100);
  expect(clock.restart().asMilliseconds()).toBe(20);
  pass(5);
  expect(read(clock)).toBe(5);
});

test('stop and start leave out the pause, however often they are called', () => {
  const clock = new Clock();
  for (const step of ['start', 'stop', 'stop', 'start', 'start'] as const) {
    pass(10);
    clock[step]();
  }
  expect(read(clock)).toBe(30);
});

test('reset stops at zero, and leaves a clone alone', () => {
  const clock = new Clock();
  pass(10);
  const copy = clock.clone();
  expect(clock.reset().asMilliseconds()).toBe(10);
  pass(10);
  expect([read(clock), clock.isRunning(), read(copy)]).toEqual([0, false, 20]);
});
