import { startDisplay } from './display.js';

/** vitest's global set-up: workers and Chromium inherit the display. */
export default async function setup(): Promise<() => void> {
  const display = await startDisplay();
  process.env.DISPLAY = display.name;
  delete process.env.WAYLAND_DISPLAY;
  return display.stop;
}
