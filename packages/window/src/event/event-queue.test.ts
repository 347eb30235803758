import { Vector2 } from '@sfml-ts/system';
import { expect, test } from 'vitest';
import { Keyboard, Touch } from '../index.js';
import { EventQueue } from './event-queue.js';

const { Key, Scan } = Keyboard;
const plain = {
  alt: false,
  control: false,
  shift: false,
  system: false,
  capsLock: false,
  numLock: false,
  scrollLock: false,
};

test('releases a key under the code that it was pressed with', () => {
  const queue = new EventQueue();
  queue.pressKey(Scan.Q, Key.A, plain, false);
  queue.releaseKey(Scan.Q, Key.Q, plain);
  expect([queue.pop(), queue.pop()]).toMatchObject([{ code: Key.A }, { code: Key.A }]);
  expect(Keyboard.isKeyPressed(Key.A)).toBe(false);
});

test('takes the first repeat of a key that came with the focus for its press', () => {
  const queue = Object.assign(new EventQueue(), { isKeyRepeatEnabled: false });
  queue.pressKey(Scan.D, Key.D, plain, true);
  queue.pressKey(Scan.D, Key.D, plain, true);
  expect([queue.pop()?.type, queue.pop(), Keyboard.isKeyPressed(Key.D)]).toEqual([
    'KeyPressed',
    undefined,
    true,
  ]);
  queue.close();
});

test('lets go of keys and fingers when its window closes', () => {
  const queue = new EventQueue();
  const point = new Vector2(1, 2);
  queue.pressKey(Scan.Space, Key.Space, plain, false);
  queue.touch('TouchBegan', 77, point, point);
  expect([Keyboard.isKeyPressed(Key.Space), Touch.isDown(0)]).toEqual([true, true]);
  queue.close();
  expect([Keyboard.isKeyPressed(Key.Space), Touch.isDown(0)]).toEqual([false, false]);
});

test('keeps only the newest 10,000 events', () => {
  const queue = new EventQueue();
  queue.enterText(`a${'b'.repeat(10_000)}`);
  expect(queue.pop()).toMatchObject({ text: 'b' });
});
