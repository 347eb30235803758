import type { Vector2Like } from '@sfml-ts/system';
import type { Screens } from '../platform.js';
import { sdl, sdlError, startVideo } from './sdl.js';

// SDL_DisplayMode: format, width, height, refresh rate, and a pointer.
const mode = new Int32Array(6);

function readSize(status: number): Vector2Like {
  if (status !== 0) throw sdlError("Failed to read the screen's mode");
  return { x: mode[1], y: mode[2] };
}

/** The refresh rate of the screen that a window is on. */
export function refreshRateOf(window: bigint): number {
  return (sdl.GetCurrentDisplayMode(sdl.GetWindowDisplayIndex(window), mode) === 0 && mode[3]) || 60;
}

export const screens: Screens = {
  getDesktopSize() {
    startVideo();
    return readSize(sdl.GetDesktopDisplayMode(0, mode));
  },

  getFullscreenSizes() {
    const desktop = screens.getDesktopSize();
    const length = sdl.GetNumDisplayModes(0);
    const listed = Array.from({ length }, (_, index) => readSize(sdl.GetDisplayMode(0, index, mode)));
    // The offscreen driver lists a mode of 0x0.
    return [desktop, ...listed.filter(({ x }) => x > 0)];
  },
};
