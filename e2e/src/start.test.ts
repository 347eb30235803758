import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { openPage } from './support/browser.fixture.js';
import { openWindow } from './support/desktop.fixture.js';
import { describePicture } from './support/picture.fixture.js';
import { sh, start, startForTest } from './support/shell.fixture.js';

const scratch = inject('scratch');
const clone = path.join(scratch, 'clone');
const address = /http:\/\/localhost:\d+\//;

// The first command in a fresh clone must do all of the set-up.
beforeAll(async () => {
  await sh(scratch, 'git', 'clone', '--quiet', 'repository', clone);
  await sh(path.join(clone, 'docs'), 'npm', 'start', '--', '--frames', '30', '--screenshot', 'my shot.png');
});

test('--frames and --screenshot need no display, and change nothing else in the clone', async () => {
  const picture = describePicture(await readFile(path.join(clone, 'docs/my shot.png')));
  expect(picture.width).toBeGreaterThanOrEqual(640);
  expect(picture.colours).toBeGreaterThan(100);
  expect(await sh(clone, 'git', 'status', '--porcelain')).toBe('?? "docs/my shot.png"\n');
});

test('a screenshot that cannot be saved is a failure, with its cause', async () => {
  const game = start(clone, ['npm', 'start', '--', '--frames=1', '--screenshot=missing/shot.png']);
  expect([await game.ended, game.output]).toEqual([
    1,
    expect.stringMatching(/missing\/shot.png.*no such file/),
  ]);
});

test('with a display it opens a window, and Ctrl+C ends every process', async () => {
  const { program, listWindows } = await openWindow(clone, ['npm', 'start'], 'Breakout');
  program.pressCtrlC();
  await program.ended;
  await expect.poll(listWindows).toBe('');
  expect(program.output).not.toMatch(/Error|localhost/);
});

test('with no display it serves the game, and prints the address', async () => {
  const { page, errors } = await openPage(await startForTest(clone, ['npm', 'start']).printed(address));
  await expect
    .poll(async () => describePicture(await page.locator('canvas').screenshot()).colours)
    .toBeGreaterThan(100);
  expect(errors).toEqual([]);
});

test('--browser serves it without looking for a display', async () => {
  const server = startForTest(clone, ['npm', 'start', '--', '--browser', '--port', '0'], {
    SDL_VIDEODRIVER: 'none',
    DISPLAY: 'none',
  });
  expect(await (await fetch(await server.printed(address))).text()).toContain('<title>Breakout</title>');
  expect(server.output).not.toContain('native window');
});

test('without SDL2 it says how to install that, and serves the game', async () => {
  // An empty file of the library's name hides the real one.
  const hiding = path.join(scratch, 'no-sdl');
  await mkdir(hiding);
  for (const name of ['libSDL2-2.0.so.0', 'libSDL2.so']) await writeFile(path.join(hiding, name), '');
  const server = startForTest(clone, ['npm', 'start'], { LD_LIBRARY_PATH: hiding, DISPLAY: 'none' });
  await server.printed(address);
  expect(server.output).toContain('install libsdl2-2.0-0');
});

test('an unknown app is refused, with a list of the real ones', async () => {
  const launcher = start(clone, ['npm', 'start', '--', 'brekout']);
  expect([await launcher.ended, launcher.output]).toEqual([
    2,
    expect.stringMatching(/no app "brekout"[^]*\n {2}breakout /),
  ]);
});

test('the gallery runs every browser sample beside its source, and holds the reference', async () => {
  const site = await startForTest(clone, ['npm', 'start', '--', 'gallery']).printed(address);
  const apps = (await readdir(path.join(clone, 'apps'))).filter((name) =>
    existsSync(path.join(clone, 'apps', name, 'index.html')),
  );
  const { page, errors } = await openPage(site);
  // The chat looks for a room, and there is none.
  await page.context().routeWebSocket(/./, (socket) => socket.close());
  await page.waitForLoadState();
  expect(await page.locator('.card img').count()).toBe(apps.length);

  for (const name of apps) {
    const picture = await (await fetch(`${site}${name}/picture.png`)).arrayBuffer();
    expect(describePicture(new Uint8Array(picture)).colours, name).toBeGreaterThan(20);
    await page.goto(`${site}${name}/`);
    const source = await readFile(path.join(clone, 'apps', name, 'src/main.ts'), 'utf8');
    expect(await page.locator('.listing:visible').textContent()).toBe(source);
    await page.frameLocator('iframe').locator('canvas').first().waitFor();
    const clip = (await page.locator('.stage').boundingBox())!;
    await expect
      .poll(async () => describePicture(await page.screenshot({ clip })).colours, { message: name })
      .toBeGreaterThan(100);
    expect(
      errors.filter((error) => !error.startsWith('Failed to connect to localhost')),
      name,
    ).toEqual([]);
  }

  await page.locator('.tabs button').last().click();
  expect(await page.locator('.listing').last().isVisible()).toBe(true);
  await page.getByText('API reference').click();
  await page.getByRole('link', { name: '@sfml-ts/graphics' }).first().click();
  await page.getByRole('link', { name: 'RenderWindow', exact: true }).first().click();
  await page.getByText('A window that can be drawn on').waitFor();
  // Enumerations hang on their classes, and are not exported by name.
  const enums = await readdir(path.join(clone, 'apps/gallery/dist/api/enums'));
  expect(enums).toContainEqual(expect.stringMatching(/window.*\.Key\.html$/));
});
