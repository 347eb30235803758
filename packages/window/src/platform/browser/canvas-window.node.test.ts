// Drives a real page with Chromium's own keyboard, mouse, touch and sensors. Functions that are given to
// page.evaluate run in the page, where `sf` is the packages and `game` is the window.
import { launchChromium, servePage, type ServedPage } from '@sfml-ts/testing';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { eventually, only, readPicture } from '../../desktop.fixture.js';
import type * as api from '../../index.js';
import { Key } from '../../input/key.js';

declare const sf: typeof api & typeof import('@sfml-ts/system');
declare const game: api.Window;
type Browser = Awaited<ReturnType<typeof launchChromium>>;

let browser: Browser;
let served: ServedPage;

beforeAll(async () => {
  const body =
    '<style>body{margin:0;height:3000px}</style><input style="position:fixed;right:0"><div id="box" style="position:fixed;left:300px;top:200px;width:120px;height:90px"></div>';
  [browser, served] = await Promise.all([
    launchChromium({ display: process.env.DISPLAY }),
    servePage(new URL('../../page.fixture.ts', import.meta.url), { body }),
  ]);
});
afterAll(() => Promise.all([browser.close(), served.close()]));

async function open(options: Parameters<Browser['newPage']>[0] = {}, parameters = '', before = '') {
  const page = await browser.newPage({ viewport: { width: 640, height: 480 }, ...options });
  onTestFinished(() => page.close());
  const cdp = await page.context().newCDPSession(page);
  await page.goto(served.url);
  // Unlike page.evaluate, this does not count as a gesture.
  const quietly = async (expression: string) => {
    const { result, exceptionDetails } = await cdp.send('Runtime.evaluate', {
      expression,
      returnByValue: true,
      awaitPromise: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
    return result.value;
  };
  await quietly(
    `${before}; globalThis.game = new sf.Window(new sf.VideoMode(200, 100), '<b>Game', ${parameters}); 0`,
  );
  const poll = (): Promise<api.Event[]> => quietly('[...game.pollEvents()]');
  const until = async <Type extends api.EventType>(type: Type, count = 1) => {
    const events: api.Event[] = [];
    await eventually(async () => {
      events.push(...(await poll()));
      expect(only(events, type).length, JSON.stringify(events)).toBeGreaterThanOrEqual(count);
    });
    return only(events, type);
  };
  const typed = async () => only(await poll(), 'TextEntered').map(({ text }) => text);
  return { page, cdp, quietly, poll, until, typed };
}

test('shows several windows, opaque and upright, whatever their settings', async () => {
  const { page } = await open({}, 'sf.Style.Default, { antialiasingLevel: 4 }');
  await page.evaluate(async () => {
    const others = [{}, { sRgbCapable: true }].map(
      (settings) => new sf.Window(new sf.VideoMode(200, 100), '', 7, settings),
    );
    for (const window of [game, ...others]) {
      const gl = window.getGl();
      gl.disable(gl.SCISSOR_TEST);
      gl.clearBufferfv(gl.COLOR, 0, [1, 0.2, 0, 0]);
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(0, 0, 200, 20);
      gl.clearBufferfv(gl.COLOR, 0, [0, 0, 1, 0]);
      await window.display();
    }
  });
  const pixel = readPicture(await page.screenshot());
  expect([5, 105, 205].map((y) => pixel(100, y))).toEqual([
    [255, 51, 0],
    [255, 51, 0],
    [255, 124, 0],
  ]);
  expect([95, 195, 295].map((y) => pixel(100, y))).toEqual(Array(3).fill([0, 0, 255]));
});

test('takes only its own keys, and lets go of them with the focus', async () => {
  const { page, poll, typed } = await open();
  for (const key of ['ArrowDown', 'Space', 'PageDown', 'End', 'Tab']) await page.keyboard.press(key);
  await page.mouse.move(50, 50);
  await page.mouse.wheel(0, 100);
  expect(await typed()).toEqual([' ', '\t']);
  await page.keyboard.down('w');
  expect(await page.evaluate(() => [game.hasFocus(), sf.Keyboard.isKeyPressed(sf.Keyboard.Key.W)])).toEqual([
    true,
    true,
  ]);
  await poll();

  await page.click('input');
  await page.keyboard.type('a b');
  expect((await poll()).filter(({ type }) => !type.startsWith('Mouse'))).toMatchObject([
    { type: 'KeyReleased', code: Key.W },
    { type: 'LostFocus' },
  ]);
  expect(
    await page.evaluate(() => [game.hasFocus(), sf.Keyboard.isKeyPressed(sf.Keyboard.Key.W), scrollY]),
  ).toEqual([false, false, 0]);
  expect(await page.inputValue('input')).toBe('a b');
  await page.click('canvas');
  expect(only(await poll(), 'GainedFocus')).toHaveLength(1);
});

test('does not take the focus from a text field when it opens', async () => {
  const { quietly } = await open({}, '', 'document.querySelector("input").focus()');
  expect(await quietly('[game.hasFocus(), (game.requestFocus(), game.hasFocus())]')).toEqual([false, true]);
});

test('repeats keys unless told not to, and takes the text of an input method once', async () => {
  const { page, cdp, typed, quietly } = await open();
  const hold = async () => {
    for (let count = 0; count < 3; count++) await page.keyboard.down('x');
    await page.keyboard.up('x');
    return typed();
  };
  expect(await hold()).toEqual(['x', 'x', 'x']);
  await quietly('game.setKeyRepeatEnabled(false)');
  expect(await hold()).toEqual(['x']);

  await cdp.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  expect(await typed()).toEqual([]);
  await cdp.send('Input.insertText', { text: '日本' });
  await page.keyboard.insertText('🎮');
  expect(await typed()).toEqual(['日', '本', '🎮']);
});

test.each([1, 1.5, 2])('is logical outside and sharp inside at a pixel ratio of %d', async (ratio) => {
  const { page, until, quietly } = await open({ deviceScaleFactor: ratio });
  await page.evaluate(async () => {
    const gl = game.getGl();
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(7, 0, 1, 999);
    gl.clearBufferfv(gl.COLOR, 0, [1, 1, 1, 1]);
    await game.display();
  });
  const pixel = readPicture(await page.screenshot());
  expect([6, 7, 8].map((x) => pixel(x, 10)[0])).toEqual([0, 255, 0]);
  expect(await quietly('[game.getPixelRatio(), game.getSize(), game.getSystemHandle().width]')).toEqual([
    ratio,
    { x: 200, y: 100 },
    200 * ratio,
  ]);
  await page.mouse.click(150, 70);
  expect(await until('MouseButtonPressed')).toMatchObject([{ position: { x: 150, y: 70 } }]);

  // Twice as wide by its style, then half the size by a transform, inside a border and padding.
  await quietly(
    `game.getSystemHandle().style.cssText += 'width:400px;border:6px solid;padding:14px;scale:0.5;transform-origin:0 0'`,
  );
  await page.mouse.click(10 + 150, 10 + 35);
  expect(await until('MouseButtonPressed')).toMatchObject([{ position: { x: 150, y: 70 } }]);
  expect(await quietly('[sf.Mouse.getPosition(game), sf.Mouse.getPosition()]')).toEqual([
    { x: 150, y: 70 },
    { x: 160, y: 45 },
  ]);
});

test('follows a change of pixel ratio', async () => {
  const { cdp, until, quietly } = await open();
  await cdp.send('Emulation.setDeviceMetricsOverride', {
    width: 600,
    height: 480,
    deviceScaleFactor: 2,
    mobile: false,
  });
  expect(await until('Resized')).toEqual([{ type: 'Resized', size: { x: 200, y: 100 } }]);
  expect(await quietly('[game.getPixelRatio(), game.getSystemHandle().height]')).toEqual([2, 200]);
});

test("follows its parent's size within limits, and leaves the page's title alone", async () => {
  const { page, until, quietly } = await open({}, `7, {}, { parent: '#box', followParent: true }`);
  expect(await quietly('[game.getSize(), game.getPosition(), document.title]')).toEqual([
    { x: 120, y: 90 },
    { x: 300, y: 200 },
    '',
  ]);
  await quietly(
    'game.setMaximumSize({ x: 250, y: 250 }); box.style.width = "300px"; box.style.height = "40px"',
  );
  expect(await until('Resized')).toMatchObject([{ size: { x: 250, y: 40 } }]);
  await expect(
    quietly(`game.create(new sf.VideoMode(9, 9), '', 7, {}, { parent: '#none' })`),
  ).rejects.toThrow('no "#none"');
  expect(await page.locator('canvas, textarea').count()).toBe(0);

  await quietly(`game.create(new sf.VideoMode(9, 9), '', 7, {}, { followParent: true })`);
  await page.setViewportSize({ width: 500, height: 400 });
  expect(await until('Resized')).toMatchObject([{ size: { x: 500, y: 400 } }]);
});

test('sets its title, icon, cursor, position and visibility', async () => {
  const { page, quietly } = await open();
  const decode = (url: string) => readPicture(Buffer.from(/base64,([^"]*)/.exec(url)![1], 'base64'))(0, 0);
  await quietly('pixels = Uint8Array.of(1, 2, 3, 255); game.setIcon(1, 1, pixels); game.setPosition(30, 40)');
  expect(await page.title()).toBe('<b>Game');
  expect(decode((await page.locator('link[rel=icon]').last().getAttribute('href'))!)).toEqual([1, 2, 3]);
  expect(await page.locator('canvas').boundingBox()).toEqual({ x: 30, y: 40, width: 200, height: 100 });

  const cursorAfter = (code: string) => quietly(`${code}; getComputedStyle(game.getSystemHandle()).cursor`);
  expect(
    decode(await cursorAfter('game.setMouseCursor(new sf.Cursor(pixels, { x: 1, y: 1 }, { x: 0, y: 0 }))')),
  ).toEqual([1, 2, 3]);
  expect(await cursorAfter('game.setMouseCursor(new sf.Cursor(sf.Cursor.Type.NotAllowed))')).toBe(
    'not-allowed',
  );
  expect(await cursorAfter('game.setMouseCursorVisible(false)')).toBe('none');
  expect(await quietly('game.setVisible(false); game.hasFocus()')).toBe(false);
  expect(await page.isVisible('canvas')).toBe(false);
});

test('follows a drag past its edge', async () => {
  const { page, until, quietly } = await open();
  await page.mouse.move(10, 10);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(250, 130);
  expect(await quietly('[0, 1, 2].map(sf.Mouse.isButtonPressed)')).toEqual([false, true, false]);
  expect(await until('MouseMovedRaw')).toMatchObject([{ delta: { x: 240, y: 120 } }]);
  await page.mouse.up({ button: 'right' });
  expect(await until('MouseButtonReleased')).toMatchObject([{ button: 1, position: { x: 250, y: 130 } }]);
});

test('waits for a gesture to go fullscreen and to lock the pointer', async () => {
  const { page, quietly, typed } = await open(
    {},
    'sf.Style.Fullscreen',
    'messages = []; sf.err.redirect((m) => messages.push(m))',
  );
  const state = () => quietly('[!!document.fullscreenElement, !!document.pointerLockElement]');
  await quietly('game.setMouseCursorGrabbed(true); sf.Mouse.setPosition({ x: 1, y: 1 }, game)');
  expect(await quietly('[game.getSize(), messages.at(-1)]')).toEqual([
    { x: 640, y: 480 },
    expect.stringContaining('cannot move the cursor'),
  ]);
  expect(await state()).toEqual([false, false]);
  await page.mouse.click(50, 50);
  await eventually(async () => expect(await state()).toEqual([true, true]));
  await page.keyboard.press('k');
  expect(await typed()).toEqual(['k']);
  expect(await quietly('sf.Mouse.setPosition({ x: 8, y: 9 }, game); sf.Mouse.getPosition(game)')).toEqual({
    x: 8,
    y: 9,
  });
  await quietly('game.close()');
  await eventually(async () => expect(await state()).toEqual([false, false]));
});

test('numbers fingers, with no mouse events for them', async () => {
  const { page, cdp, until, poll, quietly } = await open({ hasTouch: true }, `7, {}, { parent: '#box' }`);
  const [first, second] = [
    { id: 5, x: 310, y: 220 },
    { id: 9, x: 400, y: 250 },
  ];
  await cdp.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [first, second] });
  expect(await until('TouchBegan', 2)).toMatchObject([
    { finger: 0, position: { x: 10, y: 20 } },
    { finger: 1, position: { x: 100, y: 50 } },
  ]);
  await cdp.send('Input.dispatchTouchEvent', {
    type: 'touchMove',
    touchPoints: [first, { ...second, x: 440 }],
  });
  expect(await until('TouchMoved')).toContainEqual({
    type: 'TouchMoved',
    finger: 1,
    position: { x: 140, y: 50 },
  });
  expect(
    await quietly('[sf.Touch.isDown(1), sf.Touch.getPosition(1, game), sf.Touch.getPosition(1)]'),
  ).toEqual([true, { x: 140, y: 50 }, { x: 440, y: 250 }]);
  await cdp.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
  expect(await until('TouchEnded', 2)).toContainEqual({
    type: 'TouchEnded',
    finger: 1,
    position: { x: 140, y: 50 },
  });

  await page.touchscreen.tap(320, 220);
  expect((await poll()).map(({ type }) => type)).toEqual(['TouchBegan', 'TouchEnded']);
  const mode = 'document.activeElement.inputMode';
  expect(await quietly(`[${mode}, (sf.Keyboard.setVirtualKeyboardVisible(true), ${mode})]`)).toEqual([
    'none',
    'text',
  ]);
});

test("reads the motion sensors in SFML's units", async () => {
  const { cdp, quietly, until } = await open({ hasTouch: true });
  const readings = {
    accelerometer: { x: 1, y: 2, z: 9 },
    'linear-acceleration': { x: 1, y: 0, z: 0 },
    gyroscope: { x: 0.5, y: 0, z: -1 },
  };
  for (const [type, xyz] of Object.entries(readings) as [never, never][]) {
    await cdp.send('Emulation.setSensorOverrideEnabled', { type, enabled: true });
    await cdp.send('Emulation.setSensorOverrideReadings', { type, reading: { xyz } });
  }
  await cdp.send('DeviceOrientation.setDeviceOrientationOverride', { alpha: 90, beta: 45, gamma: 0 });
  expect(await quietly('[0, 1, 2, 3, 4, 5].filter(sf.Sensor.isAvailable)')).toEqual([0, 1, 3, 4, 5]);
  await quietly('sf.Sensor.setEnabled(sf.Sensor.Type.Gravity, true)');
  const near = (x: number, y: number, z: number) => ({
    x: expect.closeTo(x, 1),
    y: expect.closeTo(y, 1),
    z: expect.closeTo(z, 1),
  });
  expect(await until('SensorChanged')).toEqual([{ type: 'SensorChanged', sensor: 3, value: near(0, 2, 9) }]);

  await quietly(
    'for (const type of [0, 1, 5]) sf.Sensor.setEnabled(type, true); sf.Sensor.setEnabled(3, false)',
  );
  const values = [near(1, 2, 9), near(0.5, 0, -1), near(0, 0, 0), near(Math.PI / 4, 0, Math.PI / 2)];
  await eventually(async () => expect(await quietly('[0, 1, 3, 5].map(sf.Sensor.getValue)')).toEqual(values));
});

test('uses the clipboard when it may, and says why when it may not', async () => {
  const { page, quietly, typed } = await open(
    {},
    '',
    'messages = []; sf.err.redirect((m) => messages.push(m))',
  );
  await page.context().grantPermissions([]);
  expect(await quietly('sf.Clipboard.getString()')).toBe('');
  expect(await quietly('messages')).toEqual([
    expect.stringMatching(/Failed to read the clipboard: .*denied/),
  ]);

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  expect(await page.evaluate(() => sf.Clipboard.setString('naïve 🎮'))).toBe(true);
  await page.keyboard.press('Control+v');
  expect(await typed()).toEqual(['\x16']);
  await page.click('input');
  await page.keyboard.press('Control+v');
  expect(await page.inputValue('input')).toBe('naïve 🎮');
  await page.fill('input', 'from the page');
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+c');
  expect(await quietly('sf.Clipboard.getString()')).toBe('from the page');
});

test('says so when there is no WebGL2', async () => {
  const plain = await launchChromium({ args: ['--disable-webgl2'] });
  onTestFinished(() => plain.close());
  const page = await plain.newPage();
  await page.goto(served.url);
  await expect(page.evaluate(() => new sf.Window(new sf.VideoMode(9, 9), ''))).rejects.toThrow(
    /WebGL2 is not available.*hardware acceleration/,
  );
});
