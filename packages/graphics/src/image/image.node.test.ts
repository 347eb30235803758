import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeEach, expect, test } from 'vitest';
import { captureErrors } from '../errors.fixture.js';
import { Color } from '../math/color.js';
import { Image } from './image.js';

let folder: string;

beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), 'sfml-image-'));
  return () => rmSync(folder, { recursive: true });
});

test.each([
  ['PNG', '\x89PNG'],
  ['Jpg', '\xff\xd8\xff'],
  ['jpeg', '\xff\xd8\xff'],
  ['BMP', 'BM'],
  ['TGA', '\0\0\x0a'],
  ['qoi', 'qoif'],
])('the extension .%s chooses what is saved, and plays no part in loading', async (extension, signature) => {
  const saved = path.join(folder, `été 画像 #1.${extension}`);
  expect(await new Image(3, 2, Color.White).saveToFile(saved)).toBe(true);
  expect(readFileSync(saved, 'latin1').slice(0, signature.length)).toBe(signature);

  const misnamed = path.join(folder, 'ñandú 100%.GIF');
  renameSync(saved, misnamed);
  const image = new Image();
  expect(await image.loadFromFile(misnamed)).toBe(true);
  expect(image.getPixel(2, 1)).toEqual(Color.White);
  expect((await Image.fromFile(pathToFileURL(misnamed))).getPixel(2, 1)).toEqual(Color.White);
});

test('an error names the file and the cause', async () => {
  const messages = captureErrors();
  const file = path.join(folder, 'hero.png');
  await expect(Image.fromFile(file)).rejects.toMatchObject({
    code: 'NOT_FOUND',
    message: expect.stringContaining(file),
  });
  writeFileSync(file, (await new Image(9, 9).saveToMemory('png')).subarray(0, 50));
  expect(await new Image().loadFromFile(file)).toBe(false);
  expect(messages).toEqual([`Failed to load image "${file}": PNG: the file is cut short`]);
});

test('a failed save is reported and leaves the old file alone', async () => {
  const messages = captureErrors();
  const file = path.join(folder, 'shot.png');
  writeFileSync(file, 'old');
  expect(await new Image().saveToFile(file)).toBe(false);
  expect(await new Image(1, 1).saveToFile(path.join(folder, 'shot.gif'))).toBe(false);
  expect(await new Image(1, 1).saveToFile(path.join(folder, 'absent', 'shot.png'))).toBe(false);
  expect(messages).toEqual([
    `Failed to save image "${file}": the image is empty`,
    expect.stringContaining('"gif" is none of png, jpg, jpeg, bmp, tga, qoi'),
    expect.stringContaining('absent'),
  ]);
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['shot.png'], 'old']);
});

test('loading reports its progress', async () => {
  const file = path.join(folder, 'shot.bmp');
  await new Image(4, 4).saveToFile(file);
  const reports: unknown[] = [];
  await Image.fromFile(file, { onProgress: (...report) => reports.push(report) });
  expect(reports.at(-1)).toEqual([54 + 48, 54 + 48]);
});
