import { execFileSync, spawn } from 'node:child_process';
import { err, Vector2 } from '@sfml-ts/system';
import { findTool } from '@sfml-ts/testing';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import {
  eventsUntil,
  eventually,
  geometryOf,
  only,
  readPicture,
  run,
  useDesktop,
  xdotool,
} from '../../desktop.fixture.js';
import { fill } from '../../gl/drawing.fixture.js';
import {
  Clipboard,
  Cursor,
  Keyboard,
  Mouse,
  Sensor,
  Style,
  Touch,
  VideoMode,
  Window,
  type ContextSettings,
} from '../../index.js';
import { loadKoffi } from './ffi.js';
import { openSdl } from './sdl-library.js';
import { receivers } from './event-pump.js';

const { Key, Scan } = Keyboard;
useDesktop();

const windows: Window[] = [];
afterEach(() => windows.splice(0).forEach((window) => window.close()));

async function open(
  style = Style.Default,
  settings?: Partial<ContextSettings>,
  mode = new VideoMode(200, 150),
) {
  const window = new Window(mode, 'test', style, settings);
  windows.push(window);
  const id = window.getSystemHandle() as bigint;
  await eventually(() => expect(window.hasFocus()).toBe(true));
  const origin = await geometryOf(id);
  const moveTo = (x: number, y: number) => xdotool(`mousemove ${origin.x + x} ${origin.y + y}`);
  return { window, id, origin, moveTo, property: (name: string) => run('xprop', '-id', id, name) };
}

function captureErrors(): string[] {
  const messages: string[] = [];
  const previous = err.redirect((message) => messages.push(message));
  onTestFinished(() => void err.redirect(previous));
  return messages;
}

/** The cursor that the X server shows, from the XFIXES extension. */
function shownCursor() {
  const koffi = loadKoffi();
  const x11 = koffi.load('libX11.so.6');
  const display = x11.func('void *XOpenDisplay(str)')(process.env.DISPLAY);
  const image = koffi.load('libXfixes.so.3').func('void *XFixesGetCursorImage(void *)')(display);
  const [, , width, height, hotX, hotY] = koffi.decode(image, 'uint16_t', 6);
  const pixels = Array.from(
    koffi.decode(koffi.decode(image, 24, 'void *'), 'uint64_t', width * height),
    (argb) => Number(BigInt.asUintN(32, BigInt(argb as bigint))),
  );
  x11.func('int XCloseDisplay(void *)')(display);
  return { width, height, hotX, hotY, pixels };
}

test.each([
  [{}, 51],
  [{ antialiasingLevel: 4 }, 51],
  [{ sRgbCapable: true }, 124],
])('shows an opaque, upright picture with settings %o', async (settings, green) => {
  const { window, id } = await open(Style.Default, settings);
  const gl = window.getGl();
  await eventually(async () => {
    gl.disable(gl.SCISSOR_TEST);
    fill(gl, 1, 0.2, 0, 0);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, 0, 200, 20);
    fill(gl, 0, 0, 1, 0);
    await window.display();
    const pixel = readPicture(execFileSync(findTool('import'), ['-silent', '-window', String(id), 'ppm:-']));
    expect([pixel(100, 5), pixel(100, 145)]).toEqual([
      [255, green, 0],
      [0, 0, 255],
    ]);
  });
  gl.disable(gl.SCISSOR_TEST);
});

test('has the frame that its style asks for', async () => {
  const [bare, fixed, normal] = [
    await open(Style.None),
    await open(Style.Titlebar | Style.Close),
    await open(),
  ];
  expect(await bare.property('_NET_FRAME_EXTENTS')).toContain('0, 0, 0, 0');
  expect(await fixed.property('_NET_FRAME_EXTENTS')).not.toContain('0, 0, 0, 0');
  expect(await fixed.property('_NET_WM_ALLOWED_ACTIONS')).not.toContain('RESIZE');
  expect(await normal.property('_NET_WM_ALLOWED_ACTIONS')).toContain('RESIZE');
});

test("goes fullscreen in the desktop's mode when it must, and only once", async () => {
  const messages = captureErrors();
  const { window, id, property } = await open(Style.Fullscreen);
  await eventually(async () => expect(await property('_NET_WM_STATE')).toContain('FULLSCREEN'));
  await eventually(async () =>
    expect(await geometryOf(id)).toEqual({ x: 0, y: 0, width: 1280, height: 1024 }),
  );
  expect(window.getSize()).toEqual(new Vector2(1280, 1024));
  expect((await open(Style.Fullscreen)).window.getSize()).toEqual(new Vector2(200, 150));
  expect(messages).toEqual([
    expect.stringContaining('no 200x150 mode'),
    expect.stringContaining('Only one window'),
  ]);
});

test('places its frame, as SFML does', async () => {
  const { window, id, property } = await open();
  const [left, , top] = (await property('_NET_FRAME_EXTENTS')).match(/\d+/g)!.map(Number);
  window.setPosition(70, 90);
  await eventually(async () => expect(await geometryOf(id)).toMatchObject({ x: 70 + left, y: 90 + top }));
  await eventually(() => expect(window.getPosition()).toEqual(new Vector2(70, 90)));
  await xdotool(`windowmove ${id} 300 200`);
  await eventually(() => expect(window.getPosition()).toEqual(new Vector2(300, 200)));
});

test('has the window manager keep its size limits', async () => {
  const { window, id } = await open();
  window.setMinimumSize({ x: 180, y: 100 });
  window.setMaximumSize({ x: 300, y: 250 });
  await xdotool(`windowsize ${id} 900 20`);
  await eventsUntil(window, 'Resized');
  expect(window.getSize()).toEqual(new Vector2(300, 100));
});

test('sets its title, icon and visibility', async () => {
  const { window, id, property } = await open();
  window.setTitle('Привет 🎮 %s');
  window.setIcon({ x: 2, y: 1 }, Uint8Array.of(0x11, 0x22, 0x33, 0xff, 0, 0, 1, 0x7f));
  await eventually(async () => expect(await xdotool(`getwindowname ${id}`)).toBe('Привет 🎮 %s\n'));
  expect(await run('xprop', '-id', id, '-notype', '32x', '_NET_WM_ICON')).toContain(
    '0x2, 0x1, 0xff112233, 0x7f000001',
  );
  expect(await property('_NET_WM_PID')).toContain(String(process.pid));
  window.setVisible(false);
  await eventually(async () => expect(await run('xwininfo', '-id', id)).toContain('IsUnMapped'));
  window.setVisible(true);
  await eventually(async () => expect(await run('xwininfo', '-id', id)).toContain('IsViewable'));
});

test('sends keys to the focused window, and lets go of them when the focus moves', async () => {
  const [first, second] = [(await open()).window, (await open()).window];
  first.handleEvents({});
  second.handleEvents({});
  second.setKeyRepeatEnabled(false);
  await xdotool('keydown w');
  onTestFinished(() => void execFileSync(findTool('xdotool'), ['keyup', 'w']));
  await eventually(() =>
    expect([Keyboard.isKeyPressed(Key.W), Keyboard.isScancodePressed(Scan.W)]).toEqual([true, true]),
  );
  expect(first.pollEvent()).toBeUndefined();

  first.requestFocus();
  const types = (await eventsUntil(second, 'LostFocus')).map(({ type }) => type);
  expect(types.filter((type) => !type.startsWith('Mouse'))).toEqual([
    'KeyPressed',
    'TextEntered',
    'KeyReleased',
    'LostFocus',
  ]);
  await eventsUntil(first, 'GainedFocus');
  expect([first.hasFocus(), second.hasFocus()]).toEqual([true, false]);
  await xdotool('keyup w');
  await eventually(() => expect(Keyboard.isKeyPressed(Key.W)).toBe(false));
});

test('repeats a held key until it is told not to', async () => {
  const { window } = await open();
  await xdotool('keydown x');
  const repeated = await eventsUntil(window, 'TextEntered', 3);
  expect(only(repeated, 'KeyPressed').length).toBeGreaterThanOrEqual(3);
  expect(only(repeated, 'KeyReleased')).toEqual([]);
  window.setKeyRepeatEnabled(false);
  // X repeats 25 times a second.
  await xdotool('sleep 0.2 keyup x');
  expect((await eventsUntil(window, 'KeyReleased')).map(({ type }) => type)).toEqual(['KeyReleased']);
});

test('follows a change of layout in localize, delocalize and getDescription', async () => {
  await open();
  onTestFinished(() => void execFileSync(findTool('setxkbmap'), ['us']));
  await run('setxkbmap', 'fr');
  await eventually(() => expect(Keyboard.localize(Scan.Q)).toBe(Key.A));
  expect([Keyboard.delocalize(Key.M), Keyboard.getDescription(Scan.Apostrophe)]).toEqual([
    Scan.Semicolon,
    'ù',
  ]);
});

test('reads and moves the mouse, and follows a drag past the edge', async () => {
  const { window, origin, moveTo } = await open();
  await moveTo(30, 40);
  await eventually(() => expect(Mouse.getPosition(window)).toEqual(new Vector2(30, 40)));
  expect(Mouse.getPosition()).toEqual(new Vector2(origin.x + 30, origin.y + 40));
  for (const [number, button] of [
    [3, Mouse.Button.Right],
    [9, Mouse.Button.Extra2],
  ]) {
    await xdotool(`mousedown ${number}`);
    await eventually(() => expect([0, 1, 2, 3, 4].filter(Mouse.isButtonPressed)).toEqual([button]));
    await xdotool(`mouseup ${number}`);
  }
  await eventsUntil(window, 'MouseButtonReleased', 2);
  await xdotool('mousedown 1');
  await eventsUntil(window, 'MouseButtonPressed');
  await moveTo(-20, 170);
  await xdotool('mouseup 1');
  expect(only(await eventsUntil(window, 'MouseButtonReleased'), 'MouseButtonReleased')[0].position).toEqual(
    new Vector2(-20, 170),
  );

  Mouse.setPosition({ x: 5, y: 6 }, window);
  expect(await xdotool('getmouselocation')).toContain(`x:${origin.x + 5} y:${origin.y + 6} `);
  Mouse.setPosition({ x: 11, y: 12 });
  expect(await xdotool('getmouselocation')).toContain('x:11 y:12 ');
});

test('confines a grabbed cursor, and gives raw motion past the edge once it is hidden', async () => {
  const { window, origin, moveTo } = await open();
  await moveTo(50, 50);
  await eventsUntil(window, 'MouseMoved');
  window.setMouseCursorGrabbed(true);
  await xdotool('mousemove_relative 400 0');
  expect(await xdotool('getmouselocation')).toContain(`x:${origin.x + 199} `);
  await eventsUntil(window, 'MouseMoved');

  window.setMouseCursorVisible(false);
  await xdotool('mousemove_relative -- 300 -7');
  expect(only(await eventsUntil(window, 'MouseMovedRaw'), 'MouseMovedRaw')[0].delta).toEqual(
    new Vector2(300, -7),
  );
  window.setMouseCursorGrabbed(false);
  await eventually(async () => expect(await xdotool('mousemove 3 4 getmouselocation')).toContain('x:3 y:4 '));
});

test('shows a cursor from pixels, one of the system, or none', async () => {
  const { window, moveTo } = await open();
  const cursor = new Cursor(Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255), { x: 2, y: 1 }, { x: 1, y: 0 });
  window.setMouseCursor(cursor);
  cursor.dispose();
  await moveTo(60, 60);
  await eventsUntil(window, 'MouseEntered');
  await eventually(() =>
    expect(shownCursor()).toEqual({
      width: 2,
      height: 1,
      hotX: 1,
      hotY: 0,
      pixels: [0xffff0000, 0xff0000ff],
    }),
  );
  window.setMouseCursor(new Cursor(Cursor.Type.Cross));
  await eventually(() => expect(shownCursor().width).toBeGreaterThan(8));
  window.setMouseCursorVisible(false);
  await eventually(() => expect(shownCursor().pixels.some(Boolean)).toBe(false));
  expect(() => new Cursor(Cursor.Type.Help)).toThrow('SDL2 has no Help cursor');
});

test('exchanges text with xclip, with no window', async () => {
  const text = 'naïve 🎮\nline two';
  expect(await Clipboard.setString(text)).toBe(true);
  expect(await run('xclip', '-out', '-selection', 'clipboard')).toBe(text);
  const owner = spawn(findTool('xclip'), ['-quiet', '-selection', 'clipboard'], {
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  onTestFinished(() => void owner.kill());
  owner.stdin.end('из xclip');
  await eventually(async () => expect(await Clipboard.getString()).toBe('из xclip'));
});

// Xvfb has no touch screen and no input method, so these events enter at SDL's queue.
test('numbers fingers, and splits the text of an input method', async () => {
  const { window, origin } = await open();
  const push = openSdl().func('int SDL_PushEvent(void *)');
  const [windowId] = receivers.keys();
  const finger = (type: number, id: bigint, x: number, y: number) => {
    const event = Buffer.alloc(56);
    event.writeUInt32LE(type, 0);
    event.writeBigInt64LE(id, 16);
    event.writeFloatLE(x, 24);
    event.writeFloatLE(y, 28);
    event.writeUInt32LE(windowId, 44);
    push(event);
  };
  finger(0x700, 900n, 0, 0);
  finger(0x700, 901n, 1, 1);
  finger(0x701, 900n, 0, 0);
  finger(0x702, 901n, 1, 0);
  const text = Buffer.alloc(56);
  text.writeUInt32LE(0x303, 0);
  text.writeUInt32LE(windowId, 8);
  text.write('日𠮷', 12);
  push(text);

  const events = (await eventsUntil(window, 'TextEntered', 2)).filter(({ type }) => /^T/.test(type));
  expect(events).toEqual([
    { type: 'TouchBegan', finger: 0, position: new Vector2(0, 0) },
    { type: 'TouchBegan', finger: 1, position: new Vector2(199, 149) },
    { type: 'TouchEnded', finger: 0, position: new Vector2(0, 0) },
    { type: 'TouchMoved', finger: 1, position: new Vector2(199, 0) },
    { type: 'TextEntered', unicode: 0x65e5, text: '日' },
    { type: 'TextEntered', unicode: 0x20bb7, text: '𠮷' },
  ]);
  expect([Touch.isDown(0), Touch.isDown(1)]).toEqual([false, true]);
  expect([Touch.getPosition(1, window), Touch.getPosition(1)]).toEqual([
    new Vector2(199, 0),
    new Vector2(origin.x + 199, origin.y),
  ]);
});

test('says that a desktop has no sensors, and goes on typing without an on-screen keyboard', async () => {
  const messages = captureErrors();
  Sensor.setEnabled(Sensor.Type.Gyroscope, true);
  expect([
    Sensor.isAvailable(Sensor.Type.Gyroscope),
    Sensor.getValue(Sensor.Type.Gyroscope).length(),
  ]).toEqual([false, 0]);
  expect(messages).toEqual([expect.stringContaining('no Gyroscope sensor')]);

  const { window } = await open();
  Keyboard.setVirtualKeyboardVisible(false);
  await xdotool('key k');
  expect(only(await eventsUntil(window, 'TextEntered'), 'TextEntered')[0].text).toBe('k');
});
