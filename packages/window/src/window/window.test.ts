import { milliseconds, Vector2 } from '@sfml-ts/system';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { drawTriangle, fill, pixelAt } from '../gl/drawing.fixture.js';
import { Cursor, Mouse, Style, VideoMode, Window, type ContextSettings, type Event } from '../index.js';
import { getSharedContext, surfaceOf } from '../internal.js';

const windows: Window[] = [];
function open(settings?: Partial<ContextSettings>): Window {
  const window = new Window(new VideoMode(160, 120), 'test', Style.Default, settings);
  windows.push(window);
  return window;
}
afterEach(() => {
  getSharedContext().beforeForeignGl = undefined;
  for (const window of windows.splice(0)) window.close();
});

function read(window: Window, x: number, y: number): number[] {
  surfaceOf(window)!.bindForReading();
  return pixelAt(getSharedContext().gl, x, y);
}

async function nextResize(window: Window): Promise<Event | undefined> {
  for (;;) {
    const event = await window.waitEvent();
    if (event?.type === 'Resized') return event;
  }
}

test('opens, closes and opens again, calling the hooks', () => {
  const calls: string[] = [];
  class Hooked extends Window {
    onCreate = () => void calls.push(`create ${this.getSize().x}`);
    onResize = () => void calls.push(`resize ${this.getSize().x}`);
  }
  const window = new Hooked();
  expect(window.isOpen()).toBe(false);
  window.create(new VideoMode(100, 80), 'first');
  window.setSize(120, 80);
  window.create(new VideoMode({ x: 140, y: 80 }), 'second');
  expect(window.isOpen()).toBe(true);
  window[Symbol.dispose]();
  expect([window.isOpen(), surfaceOf(window)]).toEqual([false, undefined]);
  expect(calls).toEqual(['create 100', 'resize 120', 'create 140']);
});

test('does nothing when it is closed', async () => {
  const window = open();
  window.close();
  window.setSize(10, 10);
  window.setPosition(1, 2);
  window.setMinimumSize({ x: 5, y: 5 });
  window.setTitle('gone');
  window.setMouseCursor(new Cursor());
  window.setFramerateLimit(1);
  await window.display();
  const zero = new Vector2(0, 0);
  expect([window.getSize(), window.getPosition(), Mouse.getPosition(window)]).toEqual([zero, zero, zero]);
  expect([window.hasFocus(), window.setActive()]).toEqual([false, false]);
  expect([window.pollEvent(), await window.waitEvent(), window.getSystemHandle()]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('refuses bad arguments by name', () => {
  expect(() => new Window(new VideoMode(0, 10), '')).toThrow('A window must be at least 1x1, not 0x10.');
  expect(() => new Window(new VideoMode(1e6, 10), '')).toThrow(
    /1000000x10 is over the device's limit of \d+/,
  );
  const window = open();
  expect(() => window.setSize(NaN, 1)).toThrow(/The size must be two numbers/);
  expect(() => window.setSize(-4, 1)).toThrow(/at least 1x1/);
  expect(() => window.setFramerateLimit(-1)).toThrow(/frame limit/);
  expect(() => window.setIcon(4, 4, new Uint8Array(63))).toThrow(
    'The icon of 4x4 needs 64 bytes of RGBA, not 63.',
  );
  window.setMinimumSize({ x: 100, y: 100 });
  expect(() => window.setMaximumSize({ x: 200, y: 99 })).toThrow(
    'The maximum size 200x99 is below the minimum of 100x100.',
  );
  expect(window.getSize()).toEqual(new Vector2(160, 120));
});

test('has no depth or stencil buffer unless asked', () => {
  expect(open().getSettings()).toMatchObject({ depthBits: 0, stencilBits: 0 });
});

describe.each([{}, { antialiasingLevel: 4 }, { sRgbCapable: true }])('with settings %o', (settings) => {
  test('reads them back, and has depth and stencil buffers', () => {
    const window = open({ depthBits: 24, stencilBits: 8, ...settings });
    expect(window.getSettings()).toMatchObject({
      depthBits: 24,
      stencilBits: 8,
      antialiasingLevel: 0,
      sRgbCapable: false,
      ...settings,
    });
    const gl = window.getGl();
    gl.clear(gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
    gl.enable(gl.DEPTH_TEST);
    drawTriangle(gl, '0, 1, 0', 2, -0.5);
    drawTriangle(gl, '1, 0, 0', 2, 0.5);
    gl.disable(gl.DEPTH_TEST);
    gl.enable(gl.STENCIL_TEST);
    gl.stencilFunc(gl.EQUAL, 1, 255);
    drawTriangle(gl, '0, 0, 1');
    gl.disable(gl.STENCIL_TEST);
    expect(read(window, 5, 5)).toEqual([0, 255, 0, 255]);
  });

  test('smooths edges and encodes colours only when asked', () => {
    const window = open(settings);
    const gl = window.getGl();
    fill(gl, 0, 0, 0);
    drawTriangle(gl, '1, 0.2, 0', 1);
    const shades = new Set(Array.from({ length: 8 }, (_, step) => read(window, 76 + step, 60)[0]));
    expect(shades.size > 2).toBe('antialiasingLevel' in settings);
    // sRGB(0.2) = 1.055 × 0.2^(1/2.4) − 0.055 = 0.4845
    expect(read(window, 5, 5)[1]).toBe('sRgbCapable' in settings ? 124 : 51);
  });

  test('resizes its framebuffer before the next draw, and keeps that across an await', async () => {
    const attempt = async () => {
      const window = open(settings);
      window.setSize({ x: 200, y: 150 });
      expect(window.getSize()).toEqual(new Vector2(200, 150));
      drawTriangle(window.getGl(), '0, 0, 1');
      expect(await nextResize(window)).toEqual({ type: 'Resized', size: new Vector2(200, 150) });
      await new Promise((resolve) =>
        (globalThis.requestAnimationFrame ?? setTimeout)(() => setTimeout(resolve)),
      );
      const outcome = [read(window, 199, 149), getSharedContext().gl.getError()];
      window.close();
      expect(outcome).toEqual([[0, 0, 255, 255], 0]);
    };
    // SDL waits only 100 ms for the window manager, which a busy machine can miss.
    await vi.waitFor(attempt, { timeout: 30_000 });
  });
});

test('keeps within its size limits until they are removed', () => {
  const window = open();
  window.setMinimumSize({ x: 180, y: 100 });
  expect(window.getSize()).toEqual(new Vector2(180, 120));
  window.setMaximumSize({ x: 180, y: 200 });
  window.setSize(500, 500);
  expect(window.getSize()).toEqual(new Vector2(180, 200));
  window.setMaximumSize(undefined);
  window.setSize(300, 50);
  expect(window.getSize()).toEqual(new Vector2(300, 100));
});

test('several windows have their own pixels, and share objects that outlive them', async () => {
  const first = open();
  const gl = first.getGl();
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  fill(gl, 1, 0, 0, 0);
  const second = open();
  fill(second.getGl(), 0, 1, 0, 0);
  expect([read(first, 0, 0), read(second, 0, 0)]).toEqual([
    [255, 0, 0, 255],
    [0, 255, 0, 255],
  ]);
  first.close();
  await second.display();
  fill(second.getGl(), 0, 0, 1);
  expect([gl.isTexture(texture), read(second, 0, 0)]).toEqual([true, [0, 0, 255, 255]]);
  // Alone again, a native window needs no extra copy.
  if (!getSharedContext().isWebGl) expect(gl.getParameter(gl.FRAMEBUFFER_BINDING)).toBeNull();
});

test('warns the renderer before it touches GL', () => {
  const window = open();
  const actions = [
    () => window.getGl(),
    () => window.setActive(false),
    () => window.display(),
    () => window.setSize(90, 90),
    () => open(),
    () => window.close(),
  ];
  for (const action of actions) {
    const warn = (getSharedContext().beforeForeignGl = vi.fn());
    void action();
    expect(warn, String(action)).toHaveBeenCalled();
  }
});

describe('display', () => {
  test('lets timers run even when it is not paced', async () => {
    const window = open();
    window.setVerticalSyncEnabled(false);
    const timer = vi.fn();
    setTimeout(timer, 1);
    for (let frame = 0; frame < 5000 && timer.mock.calls.length === 0; frame++) await window.display();
    expect(timer).toHaveBeenCalled();
  });

  // A loaded machine can only make these longer.
  test.each([
    ['a frame limit', (window: Window) => window.setFramerateLimit(50), 180],
    ['vertical sync', (window: Window) => window.setVerticalSyncEnabled(true), 100],
  ])('waits under %s', async (_, pace, least) => {
    const window = open();
    pace(window);
    const start = performance.now();
    for (let frame = 0; frame < 10; frame++) await window.display();
    expect(performance.now() - start).toBeGreaterThan(least);
  });
});

describe('waitEvent', () => {
  /** The outcome of the first wait that no stray event ends. */
  async function quietly(wait: () => Promise<Event | undefined>): Promise<number> {
    for (;;) {
      const start = performance.now();
      if (!(await wait())) return performance.now() - start;
    }
  }

  test('times out, and rests meanwhile', async () => {
    const window = open();
    const poll = vi.spyOn(window, 'pollEvent');
    expect(
      await quietly(() => (poll.mockClear(), window.waitEvent(milliseconds(100)))),
    ).toBeGreaterThanOrEqual(100);
    expect(poll.mock.calls.length).toBeLessThan(30);
  });

  test('ends when the window closes or the signal aborts', async () => {
    const window = open();
    const signal = AbortSignal.timeout(20);
    await expect(quietly(() => window.waitEvent(undefined, { signal }))).rejects.toMatchObject({
      code: 'TIMEOUT',
    });
    setTimeout(() => window.close(), 20);
    await quietly(() => window.waitEvent());
    expect(window.isOpen()).toBe(false);
  });
});

test('handleEvents calls the handler of each type', () => {
  const window = open();
  const widths: number[] = [];
  window.setSize(170, 120);
  window.handleEvents({ Resized: ({ size }) => widths.push(size.x), Closed: () => expect.fail() });
  expect(widths).toEqual([170]);
});
