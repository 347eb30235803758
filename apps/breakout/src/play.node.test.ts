import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Image } from '@sfml-ts/graphics';
import {
  findTool,
  launchChromium,
  programArguments,
  servePage,
  startDisplay,
  type Display,
} from '@sfml-ts/testing';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { PADDLE_COLOR } from './art.js';
import { PADDLE, WIDTH } from './game.js';

const main = new URL('main.ts', import.meta.url);
let display: Display;
beforeAll(async () => void (display = await startDisplay()));
afterAll(() => display.stop());

interface Player {
  hold(key: 'Space' | 'Left' | 'Right' | 'p', isDown: boolean): unknown;
  screenshot(): Uint8Array | Promise<Uint8Array>;
}

/** What a player would see. */
async function look(player: Player) {
  const picture = await Image.fromMemory(await player.screenshot());
  const row = (y: number) => Array.from({ length: WIDTH }, (_, x) => picture.getPixel(x, y));
  const paddle = row(PADDLE.top + 3).flatMap((color, x) => (color.equals(PADDLE_COLOR) ? [x] : []));
  return {
    paddleX: Math.round((paddle[0] + paddle.at(-1)!) / 20) * 10,
    hasTitle: row(355).filter(({ r, g, b }) => r + g + b === 765).length > 100,
    isDimmed: row(108).every(({ r }) => r < 128),
    isWallWhole: row(238).filter(({ b, r }) => b === 255 && r === 0xb3).length >= 12 * 55,
  };
}

async function playByKeyboard(player: Player) {
  const sees = (sight: object) => expect.poll(() => look(player), { timeout: 30_000 }).toMatchObject(sight);
  const tap = async (key: 'Space' | 'p') => {
    await player.hold(key, true);
    await player.hold(key, false);
  };
  await sees({ hasTitle: true, isDimmed: false });
  await tap('Space');
  await sees({ hasTitle: false, paddleX: 400, isWallWhole: true });
  for (const [key, paddleX] of [
    ['Right', 740],
    ['Left', 50],
  ] as const) {
    await player.hold(key, true);
    await sees({ paddleX });
    await player.hold(key, false);
  }
  await tap('p');
  await sees({ isDimmed: true, hasTitle: true });
  await tap('p');
  await sees({ isDimmed: false, isWallWhole: true });
  await tap('Space');
  await sees({ isDimmed: false, isWallWhole: false });
}

test('the game answers real keys in a native window, and ends when that is closed', async () => {
  const { env } = display;
  const run = (tool: string, ...args: string[]) =>
    execFileSync(findTool(tool), args, { env, timeout: 50_000, maxBuffer: 2 ** 24 });
  const game = spawn(process.execPath, programArguments(main), {
    env: { ...env, SDL_AUDIODRIVER: 'dummy' },
    stdio: 'inherit',
  });
  try {
    const findWindow = () => /^(\w+) .* Breakout$/m.exec(run('wmctrl', '-l').toString())?.[1];
    const id = await vi.waitUntil(findWindow, { timeout: 60_000, interval: 200 });
    run('xdotool', 'windowactivate', '--sync', id);
    await playByKeyboard({
      hold: (key, isDown) => run('xdotool', isDown ? 'keydown' : 'keyup', key.replace('Space', 'space')),
      screenshot: () => run('import', '-silent', '-window', id, 'bmp3:-'),
    });
    run('wmctrl', '-i', '-c', id);
    expect(await once(game, 'exit')).toEqual([0, null]);
  } finally {
    game.kill();
  }
}, 180_000);

test('the game answers real keys in Chromium', async () => {
  const [site, browser] = await Promise.all([servePage(main), launchChromium({ display: display.name })]);
  try {
    const page = await browser.newPage({ viewport: { width: 900, height: 700 } });
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(site.url);
    await playByKeyboard({
      hold: (key, isDown) => page.keyboard[isDown ? 'down' : 'up'](key.replace(/Left|Right/, 'Arrow$&')),
      screenshot: () => page.locator('canvas').screenshot(),
    });
    expect(errors).toEqual([]);
  } finally {
    await Promise.all([site.close(), browser.close()]);
  }
}, 180_000);
