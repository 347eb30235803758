import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { beforeAll, expect, inject, test } from 'vitest';
import { openPage, runInBrowser, serveFolder } from './support/browser.fixture.js';
import {
  everythingWorks,
  nodeTraces,
  runOnNode,
  scriptsIn,
  typeCheck,
  writePrograms,
} from './support/program.fixture.js';
import { installProject, sh } from './support/shell.fixture.js';

const project = path.join(inject('scratch'), 'from-git');
const programsIn = (name: string, entry: string, from = 'sfml-ts/$1') =>
  writePrograms(path.join(project, name), entry, from);

async function bundle(name: string, entry: string, from?: string) {
  const root = await programsIn(name, entry, from);
  await build({ root, base: './', logLevel: 'error' });
  return path.join(root, 'dist');
}

beforeAll(() => installProject(project, `git+${pathToFileURL(path.join(inject('scratch'), 'repository'))}`));

test('everything works on Node', async () => {
  const folder = await programsIn('node', '');
  expect(await runOnNode(folder, 'everything.mjs')).toEqual(everythingWorks());
  expect(await runOnNode(folder, 'echo.mjs')).toEqual({ received: 'hello', native: [] });
});

test("everything works in a Vite build, which holds nothing of Node's", async () => {
  const site = await bundle('vite', 'everything.mjs');
  expect(await scriptsIn(site)).not.toMatch(nodeTraces);
  expect(await runInBrowser(await serveFolder(site))).toEqual(everythingWorks());
});

test('a bundle leaves out what the program does not use, even through the main entry', async () => {
  const code = await scriptsIn(await bundle('shaken', 'circle.mjs', 'sfml-ts'));
  const marks = ['setPointCount', 'getKerning', 'setAttenuation', 'writeInt32'];
  expect(marks.filter((mark) => code.includes(mark))).toEqual(['setPointCount']);
});

test('everything works from a plain script tag, with the library on another origin', async () => {
  const cdn = await serveFolder(path.join(project, 'node_modules/sfml-ts/dist/browser'));
  const folder = await programsIn('cdn', 'everything.mjs', `${cdn}$1.js`);
  expect(await runInBrowser(await serveFolder(folder))).toEqual(everythingWorks());
});

test('the relay is installed as a command', async () => {
  expect(await sh(project, 'node_modules/.bin/sfml-relay', '--help')).toContain('sfml-relay');
});

test('a page that draws only shapes downloads no wasm', async () => {
  const folder = await programsIn('script', 'circle.mjs', '../node_modules/sfml-ts/dist/browser/sfml.js');
  await writeFile(path.join(folder, 'circle.mjs'), 'console.log("{}");', { flag: 'a' });
  const { printed, requests } = await openPage(`${await serveFolder(project)}script/`);
  expect(await printed).toEqual({});
  expect(requests.filter((url) => url.includes('/assets/'))).toEqual([]);
});

test.each(['nodenext', 'bundler'] as const)('types resolve under %s', async (resolution) => {
  expect(await typeCheck(await programsIn(resolution, ''), resolution)).toBe('');
});
