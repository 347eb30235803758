import { expect, test } from 'vitest';
import { MemoryInputStream } from '../index.js';

test('gives -1 until it is opened', () => {
  const stream = new MemoryInputStream();
  expect([stream.read(new Uint8Array(1)), stream.seek(0), stream.tell(), stream.getSize()]).toEqual([
    -1, -1, -1, -1,
  ]);
});

test('reads, seeks and stops at the end', () => {
  const stream = new MemoryInputStream(Uint8Array.of(9, 1, 2, 3, 4, 5).subarray(1));
  const buffer = new Uint8Array(3);
  expect([stream.getSize(), stream.read(buffer), ...buffer]).toEqual([5, 3, 1, 2, 3]);
  expect([stream.read(buffer), ...buffer, stream.read(buffer)]).toEqual([2, 4, 5, 3, 0]);
  expect([stream.seek(99), stream.seek(1), stream.seek(-1), stream.seek(NaN), stream.tell()]).toEqual([
    5, 1, -1, -1, 1,
  ]);
  stream.open(new ArrayBuffer(2));
  expect([stream.tell(), stream.getSize()]).toEqual([0, 2]);
});
