import { err } from '@sfml-ts/system';
import { expect, onTestFinished, test } from 'vitest';
import { Cursor } from '../index.js';

const size = { x: 2, y: 2 };
const origin = { x: 0, y: 0 };

test('loads every system cursor but Help, which SDL lacks', () => {
  const types = Object.values(Cursor.Type).filter(
    (type) => typeof type === 'number' && type !== Cursor.Type.Help,
  );
  expect(types.map((type) => new Cursor().loadFromSystem(type as Cursor.Type))).toEqual(Array(20).fill(true));
});

test('reports why it cannot load, and stays as it was', () => {
  const messages: string[] = [];
  const previous = err.redirect((message) => messages.push(message));
  onTestFinished(() => void err.redirect(previous));
  const cursor = new Cursor(new Uint8Array(16), size, origin);
  const before = cursor.getImpl();
  expect(cursor.loadFromPixels(new Uint8Array(15), size, origin)).toBe(false);
  expect(cursor.loadFromPixels(new Uint8Array(16), size, size)).toBe(false);
  expect(cursor.loadFromPixels(new Uint8Array(16), { x: 5000, y: 1 }, origin)).toBe(false);
  expect(cursor.loadFromSystem(99)).toBe(false);
  expect(messages).toEqual([
    'The cursor of 2x2 needs 16 bytes of RGBA, not 15.',
    'The hotspot (2, 2) is outside the cursor of 2x2.',
    'The cursor of 5000x1 is over 1024x1024.',
    '99 is no Cursor.Type.',
  ]);
  expect(cursor.getImpl()).toBe(before);
});

test('throws from its constructor, and after dispose', () => {
  expect(() => new Cursor(new Uint8Array(1), size, origin)).toThrow(/16 bytes/);
  const cursor = new Cursor(Cursor.Type.Hand);
  cursor[Symbol.dispose]();
  expect(() => cursor.loadFromSystem(Cursor.Type.Hand)).toThrow(
    expect.objectContaining({ code: 'DISPOSED' }),
  );
});
