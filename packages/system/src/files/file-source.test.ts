import { expect, test } from 'vitest';
import { toBytes } from './bytes.js';
import { describeFile, fileExtension } from './file-source.js';

test.each([
  ['art/Ship.PNG', 'art/Ship.PNG', 'png'],
  ['C:\\my.game\\save', 'C:\\my.game\\save', ''],
  ['take #2?.wav', 'take #2?.wav', 'wav'],
  [new URL('file:///home/z%C3%A9%20a/b.ogg'), '/home/zé a/b.ogg', 'ogg'],
  [new URL('file:///C:/a.ttf'), 'C:/a.ttf', 'ttf'],
  ['https://me:secret@example.com/a.png?key=b.c#d', 'https://example.com/a.png', 'png'],
  [`data:image/png;base64,${'A'.repeat(999)}`, 'data:image/png;base64,…', ''],
])('names a file and finds its extension (%#)', (file, name, extension) => {
  expect([describeFile(file), fileExtension(file)]).toEqual([name, extension]);
});

test('toBytes keeps to the part that a view covers', () => {
  const { buffer } = Uint8Array.of(1, 2, 3, 4);
  expect([...toBytes(new DataView(buffer, 1, 2))]).toEqual([2, 3]);
  expect(toBytes(buffer).buffer).toBe(buffer);
  expect(() => toBytes('abc' as never)).toThrow('Expected an ArrayBuffer or a typed array, not "abc".');
});
