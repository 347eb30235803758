import { expect, test } from 'vitest';
import { VideoMode } from '../index.js';

test("has C++'s defaults and order", () => {
  expect({ ...new VideoMode() }).toEqual({ width: 0, height: 0, bitsPerPixel: 0 });
  expect(new VideoMode(640.5, 480).equals(new VideoMode({ x: 640, y: 480 }, 32))).toBe(true);
  expect({ ...new VideoMode(3, 4).size }).toEqual({ x: 3, y: 4 });
  const ascending = [
    new VideoMode(900, 900, 16),
    new VideoMode(640, 900),
    new VideoMode(800, 500),
    new VideoMode(800, 600),
  ];
  expect(ascending.toReversed().sort((a, b) => a.compare(b))).toEqual(ascending);
});

test("lists the desktop's mode once among the fullscreen modes", () => {
  const desktop = VideoMode.getDesktopMode();
  const { width, height } = globalThis.screen ?? { width: 1280, height: 1024 };
  expect(desktop).toEqual(new VideoMode(width, height));
  expect(VideoMode.getFullscreenModes()).toEqual([desktop]);
  expect([desktop.isValid(), new VideoMode(123, 45).isValid()]).toEqual([true, false]);
});
