import fc from 'fast-check';
import { expect, inject, test } from 'vitest';
import { captureErr } from '../errors/capture-err.fixture.js';
import { FileInputStream } from '../index.js';
import { readFileBytes } from '../internal.js';
import { isSampleAt, sampleSize } from './sample-bytes.fixture.js';

const served = (manner: string) => `${inject('fileServer')}/${manner}/${crypto.randomUUID()}.bin`;
const bytesSent = async (url: string) =>
  Number(await (await fetch(url.replace('/ranges/', '/sent/'))).text());
const maxBytes = sampleSize;

test.each(['ranges', 'no-ranges', 'one-range', 'short-ranges', 'hidden-headers', 'gzip'])(
  'reads anywhere from a server with %s',
  async (manner) => {
    using stream = await FileInputStream.fromFile(served(manner));
    expect(stream.getSize()).toBe(sampleSize);
    const reads = fc.sample(fc.tuple(fc.nat(sampleSize), fc.nat(600_000)), 8);
    for (const [position, length] of [...reads, [sampleSize - 3, 10], [sampleSize + 5, 10]]) {
      const buffer = new Uint8Array(length);
      const count = Math.max(0, Math.min(length, sampleSize - position));
      expect([stream.seek(position), await stream.read(buffer), stream.tell()]).toEqual([
        position,
        count,
        position + count,
      ]);
      expect(isSampleAt(buffer.subarray(0, count), position)).toBe(true);
    }
  },
);

test('fetches only the blocks that are read, and each once', async () => {
  const url = served('ranges');
  using stream = await FileInputStream.fromFile(url);
  for (const position of [2_000_000, 0, 2_000_100, 1_999_000]) {
    stream.seek(position);
    await stream.read(new Uint8Array(100));
  }
  expect(await bytesSent(url)).toBe(2 * 256 * 1024);
});

test('overlapping reads get one part each', async () => {
  using stream = await FileInputStream.fromFile(served('ranges'));
  const parts = [0, 1, 2].map(() => new Uint8Array(400_000));
  await Promise.all(parts.map((part) => stream.read(part)));
  expect(parts.map((part, index) => isSampleAt(part, index * 400_000))).toEqual([true, true, true]);
});

test('opens an empty file, and a data: URL', async () => {
  expect((await FileInputStream.fromFile(served('empty'))).getSize()).toBe(0);
  expect((await FileInputStream.fromFile('data:,abc')).getSize()).toBe(3);
});

test('does not mix two versions of a file', async () => {
  const messages = captureErr();
  using stream = await FileInputStream.fromFile(served('changing'));
  stream.seek(1_000_000);
  expect([await stream.read(new Uint8Array(1)), stream.tell()]).toEqual([-1, 1_000_000]);
  expect(messages).toEqual([expect.stringContaining('changed on the server')]);
});

test.each([
  ['404', 'NOT_FOUND', 'the server answered 404'],
  ['403', 'ACCESS_DENIED', 'the server answered 403'],
  ['500', 'NETWORK', 'the server answered 500'],
  ['fallback', 'NOT_FOUND', 'the server sent a web page in its place'],
  ['cut-off', 'NETWORK', 'the '],
])('a server with %s gives %s', async (manner, code, cause) => {
  const url = served(manner);
  const message = expect.stringContaining(`Failed to open "${url}": ${cause}`);
  await expect(FileInputStream.fromFile(url)).rejects.toMatchObject({ code, message });
  await expect(readFileBytes(url, { maxBytes })).rejects.toMatchObject({ code });
});

test('a failed open reports its cause and leaves the stream as it was', async () => {
  const messages = captureErr();
  const stream = new FileInputStream();
  expect([stream.getSize(), stream.tell(), stream.seek(0), await stream.read(new Uint8Array(1))]).toEqual([
    -1, -1, -1, -1,
  ]);
  expect([await stream.open('data:,abc'), stream.seek(2), await stream.open(served('404'))]).toEqual([
    true,
    2,
    false,
  ]);
  expect([stream.getSize(), stream.tell(), messages.length]).toEqual([3, 2, 1]);
});

test('close wins over an open that is under way, and dispose is final', async () => {
  captureErr();
  const stream = new FileInputStream();
  const opening = stream.open(served('ranges'));
  stream.close();
  expect([await opening, stream.getSize()]).toEqual([false, -1]);
  stream.dispose();
  expect(() => stream.tell()).toThrow('This FileInputStream was disposed');
});

test.each(['ranges', 'gzip'])(
  'a whole download with %s ends its progress at the size, and has a limit',
  async (manner) => {
    let last;
    const bytes = await readFileBytes(served(manner), { maxBytes, onProgress: (...step) => (last = step) });
    expect([bytes.length, isSampleAt(bytes, 0), last]).toEqual([sampleSize, true, [sampleSize, sampleSize]]);
    await expect(readFileBytes(served(manner), { maxBytes: maxBytes - 1 })).rejects.toMatchObject({
      code: 'TOO_LARGE',
    });
  },
);

test('a stalled download can be given up', async () => {
  const signal = AbortSignal.timeout(50);
  await expect(FileInputStream.fromFile(served('stalled'), { signal })).rejects.toMatchObject({
    code: 'TIMEOUT',
  });
});
