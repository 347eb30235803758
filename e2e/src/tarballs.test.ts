import { readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import webpack from 'webpack';
import { openPage, runInBrowser, serveFolder } from './support/browser.fixture.js';
import { openWindow } from './support/desktop.fixture.js';
import { describePicture } from './support/picture.fixture.js';
import {
  everythingWorks,
  nodeTraces,
  runOnNode,
  scriptsIn,
  typeCheck,
  writePrograms,
} from './support/program.fixture.js';
import { installProject, sh, startForTest } from './support/shell.fixture.js';

const scratch = inject('scratch');
const tarballs = inject('tarballs');
const game = path.join(scratch, 'my-game');
const address = /http:\/\/127\.0\.0\.1:\d+\//;
const loopback = ['--host', '127.0.0.1', '--port', '0'];

// One install serves all of these tests: the scaffolded game's, with the network package added.
beforeAll(async () => {
  const create = ['npm', 'exec', '--yes', `--package=${tarballs['create-sfml-ts']}`, '--', 'create-sfml-ts'];
  await sh(scratch, ...create, 'my-game', '--from', 'tarballs');
  await sh(game, 'npm', 'install', '--ignore-scripts', tarballs['@sfml-ts/network']);
});

describe('a scaffolded game', () => {
  async function expectGameAt(url: string) {
    const { page, errors } = await openPage(url);
    // Three flat colours would be the shapes alone: the rest are the text's edges.
    await expect
      .poll(async () => describePicture(await page.locator('canvas').screenshot()).colours)
      .toBeGreaterThan(50);
    expect(errors).toEqual([]);
  }

  test('npm run dev', async () => {
    await expectGameAt(await startForTest(game, ['npm', 'run', 'dev', '--', ...loopback]).printed(address));
  });

  test('npm run build', async () => {
    await sh(game, 'npm', 'run', 'build');
    await expectGameAt(await serveFolder(path.join(game, 'dist')));
  });

  test('npm run native', async () => {
    const { program, clickClose } = await openWindow(game, ['npm', 'run', 'native'], 'Star catcher');
    await clickClose();
    expect(await program.ended, program.output).toBe(0);
  });
});

describe('shapes, images, text, sound and threads work', () => {
  const programsIn = (name: string, entry = 'everything.mjs') => writePrograms(path.join(game, name), entry);

  test('on Node', async () => {
    expect(await runOnNode(await programsIn('node'), 'everything.mjs')).toEqual(everythingWorks());
  });

  test("under Vite's development server", async () => {
    const vite = startForTest(game, ['npx', 'vite', await programsIn('vite-dev'), ...loopback]);
    expect(await runInBrowser(await vite.printed(address))).toEqual(everythingWorks());
  });

  test("in a Vite build, which holds nothing of Node's", async () => {
    const folder = await programsIn('vite-build');
    await sh(game, 'npx', 'vite', 'build', folder, '--base=./');
    expect(await scriptsIn(path.join(folder, 'dist'))).not.toMatch(nodeTraces);
    expect(await runInBrowser(await serveFolder(path.join(folder, 'dist')))).toEqual(everythingWorks());
  });

  test("in a webpack build, which holds nothing of Node's", async () => {
    const folder = await programsIn('webpack', 'dist/main.js');
    // Minifying only takes time.
    const config = {
      mode: 'production',
      context: folder,
      entry: './everything.mjs',
      output: { path: path.join(folder, 'dist') },
      optimization: { minimize: false },
      performance: false,
    } as const;
    const { errors, warnings } = (await promisify(webpack)([config]))!.toJson();
    expect([...errors!, ...warnings!].map(({ message }) => message)).toEqual([]);
    expect(await scriptsIn(path.join(folder, 'dist'))).not.toMatch(nodeTraces);
    await writeFile(
      path.join(folder, 'index.html'),
      '<meta charset="utf-8"><link rel="icon" href="data:,"><script src="dist/main.js"></script>',
    );
    expect(await runInBrowser(await serveFolder(folder))).toEqual(everythingWorks());
  });
});

test('Vite bundles a thread that has imports, with the settings in the guide', async () => {
  const folder = await writePrograms(path.join(game, 'threads'), 'threads.ts');
  await sh(folder, 'npx', 'vite', 'build', '--base=./', '--config=threads.config.mjs');
  expect(await runInBrowser(await serveFolder(path.join(folder, 'dist')))).toEqual({ length: 5 });
});

test.each(['nodenext', 'bundler'] as const)('types resolve under %s', async (resolution) => {
  expect(await typeCheck(await writePrograms(path.join(game, resolution), ''), resolution)).toBe('');
});

test('the network package alone brings no graphics, audio or FFI, and loads no native code', async () => {
  const server = path.join(scratch, 'server');
  await installProject(server, tarballs['@sfml-ts/network'], tarballs['@sfml-ts/system']);
  const visible = async (folder: string) =>
    (await readdir(path.join(server, folder))).filter((name) => name[0] !== '.');
  expect([await visible('node_modules'), await visible('node_modules/@sfml-ts')]).toEqual([
    ['@sfml-ts', 'ws'],
    ['network', 'system'],
  ]);
  expect(await runOnNode(await writePrograms(server, ''), 'echo.mjs')).toEqual({
    received: 'hello',
    native: [],
  });
});
