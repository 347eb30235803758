import { copyFile, cp, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { findTool } from '@sfml-ts/testing';
import { expect, inject } from 'vitest';
import { root } from '../../../scripts/setup/run.mjs';
import { sh } from './shell.fixture.js';

const programs = fileURLToPath(new URL('../../programs', import.meta.url));
const near = (value: number, tolerance: number) =>
  expect.toSatisfy((actual) => Math.abs(actual - value) <= tolerance);

/** Makes the files that `everything.mjs` loads. */
export async function makeMedia(folder: string) {
  await mkdir(folder);
  for (const name of ['orange.png', 'orange.jpg', 'orange.webp']) {
    await sh(folder, findTool('convert'), '-size', '16x16', 'xc:rgb(240,120,20)', '-quality', '100', name);
  }
  for (const name of ['tone.ogg', 'tone.mp3']) {
    await sh(
      folder,
      findTool('sox'),
      '-n',
      '-r',
      '44100',
      '-c',
      '2',
      name,
      ...'synth 0.3 sine 440 fade 0.05 0.3 vol 0.5'.split(' '),
    );
  }
  const font = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
  await copyFile(font, path.join(folder, 'font.ttf'));
}

/** What `everything.mjs` must print, given those files. */
export function everythingWorks() {
  const orange = [240, 120, 20];
  const lossy = orange.map((channel) => near(channel, 3));
  return {
    circle: [
      [10, 200, 30],
      [0, 0, 0],
    ],
    images: [orange, lossy, lossy, orange, lossy, orange],
    block: [255, 255, 255],
    // Lam and alef join into one glyph.
    shapedGlyphs: 1,
    peaks: [near(0.5, 0.05), near(0.5, 0.05)],
    mixedPeak: near(0.5, 0.05),
    thread: 42,
    isOneCopy: true,
  };
}

/** Puts the programs, their files and a page for `entry` in a folder. `from` spells each module's name. */
export async function writePrograms(folder: string, entry: string, from = '@sfml-ts/$1') {
  await cp(path.join(inject('scratch'), 'media'), folder, { recursive: true });
  for (const name of await readdir(programs)) {
    const code = await readFile(path.join(programs, name), 'utf8');
    await writeFile(path.join(folder, name), code.replace(/@sfml-ts\/(\w+)/g, from));
  }
  const head = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';
  await writeFile(path.join(folder, 'index.html'), `${head}<script type="module" src="./${entry}"></script>`);
  return folder;
}

/** Runs a program on Node, and gives the JSON that it printed. */
export async function runOnNode(folder: string, program: string) {
  return JSON.parse(await sh(folder, process.execPath, program));
}

/** Type-checks `types.mts` and the declarations behind it, and gives the errors. */
export function typeCheck(folder: string, resolution: 'nodenext' | 'bundler') {
  const module = resolution === 'bundler' ? 'esnext' : resolution;
  const options = `--noEmit --strict --skipDefaultLibCheck --target es2022 --lib es2023,esnext.disposable,dom`;
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  const args = [...options.split(' '), '--module', module, '--moduleResolution', resolution, 'types.mts'];
  return sh(folder, process.execPath, tsc, ...args).catch((error) => error.message);
}

/** The text of every script in a build's output. */
export async function scriptsIn(folder: string) {
  const names = (await readdir(folder, { recursive: true })).filter((name) => /\.m?js$/.test(name));
  return (await Promise.all(names.map((name) => readFile(path.join(folder, name), 'utf8')))).join('\n');
}

/** Marks of Node's modules, of the FFI, or of a bundler's stand-ins for them. */
export const nodeTraces = /["'`]node:[a-z]|koffi|worker_threads|browser-external/;
