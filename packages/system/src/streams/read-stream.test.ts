import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { InputStream, MemoryInputStream } from '../index.js';
import { readStreamBytes } from './read-stream.js';

/** A user's stream: asynchronous, stingy, and with whatever size it is told to claim. */
class Trickle extends InputStream {
  private readonly inner;
  constructor(
    bytes: Uint8Array,
    private readonly step: number,
    private readonly size = bytes.length,
  ) {
    super();
    this.inner = new MemoryInputStream(bytes);
  }
  read = async (buffer: Uint8Array) => this.inner.read(buffer.subarray(0, this.step));
  seek = async (position: number) => this.inner.seek(position);
  tell = async () => this.inner.tell();
  getSize = async () => this.size;
}

test('reads everything from the start, whatever the size of each read', async () => {
  const extra = fc.constantFrom(0, 5, undefined);
  await fc.assert(
    fc.asyncProperty(
      fc.uint8Array({ maxLength: 300, size: 'max' }),
      fc.integer({ min: 1, max: 99 }),
      extra,
      async (bytes, step, excess) => {
        const stream = new Trickle(bytes, step, excess === undefined ? -1 : bytes.length + excess);
        await stream.seek(3);
        expect(await readStreamBytes(stream, { maxBytes: 305 })).toEqual(bytes);
      },
    ),
  );
});

test('refuses what is too large: before reading if it can, else on the way', async () => {
  const known = new Trickle(new Uint8Array(11), 4);
  await expect(readStreamBytes(known, { maxBytes: 10 })).rejects.toMatchObject({ code: 'TOO_LARGE' });
  expect(await known.tell()).toBe(0);
  const unknown = new Trickle(new Uint8Array(11), 4, -1);
  await expect(readStreamBytes(unknown, { maxBytes: 10 })).rejects.toMatchObject({ code: 'TOO_LARGE' });
  expect(await readStreamBytes(unknown, { maxBytes: 11 })).toHaveLength(11);
});

test('reports progress, and stops when aborted', async () => {
  const controller = new AbortController();
  const onProgress = vi.fn((done: number) => done === 8 && controller.abort());
  const reading = readStreamBytes(new Trickle(new Uint8Array(20), 4), {
    maxBytes: 99,
    onProgress,
    signal: controller.signal,
  });
  await expect(reading).rejects.toMatchObject({ code: 'ABORTED' });
  expect(onProgress.mock.calls).toEqual([
    [4, 20],
    [8, 20],
  ]);
});

test('says what is wrong with a stream', async () => {
  const broken = Object.assign(new Trickle(new Uint8Array(4), 4), { read: () => -1 });
  await expect(readStreamBytes(broken, { maxBytes: 9 })).rejects.toThrow('read gave -1 at byte 0');
  await expect(readStreamBytes(new MemoryInputStream(), { maxBytes: 9 })).rejects.toThrow('not open');
  await expect(readStreamBytes('a.png' as never, { maxBytes: 9 })).rejects.toThrow('expected an InputStream');
});
