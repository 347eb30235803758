import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { scaffold } from './scaffold.js';

let folder: string;
beforeEach(() => {
  folder = fs.mkdtempSync(path.join(tmpdir(), 'sfml-create-'));
  return () => fs.rmSync(folder, { recursive: true });
});

test.each([
  ['games/Mon Été 2!', 'mon-ete-2'],
  ['игра', 'game'],
])('makes %s, with a name that npm accepts', async (name, expected) => {
  await scaffold(path.join(folder, name));
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, name, 'package.json'), 'utf8'));
  expect(manifest).toMatchObject({ name: expected, dependencies: { '@sfml-ts/graphics': 'latest' } });
  expect(fs.readdirSync(path.join(folder, name))).toEqual(
    expect.arrayContaining(['.gitignore', 'index.html', 'src']),
  );
});

test('takes a fresh git repository, but no folder with files in it', async () => {
  fs.mkdirSync(path.join(folder, '.git'));
  await scaffold(folder);
  fs.writeFileSync(path.join(folder, 'index.html'), 'mine');
  await expect(scaffold(folder)).rejects.toThrow('is not empty');
  await expect(scaffold(path.join(folder, 'index.html'))).rejects.toThrow('is a file');
  expect(fs.readFileSync(path.join(folder, 'index.html'), 'utf8')).toBe('mine');
});

test('writes nothing when a tarball is missing', async () => {
  await expect(scaffold(path.join(folder, 'game'), folder)).rejects.toThrow(
    'must hold one sfml-ts-audio-*.tgz',
  );
  expect(fs.readdirSync(folder)).toEqual([]);
});
