import { Vector2 } from '@sfml-ts/system';
import type { MouseImpl } from '../platform.js';
import { refreshInput } from './event-pump.js';
import { sdl, startVideo } from './sdl.js';

/** SDL's number for each of SFML's buttons. */
export const sdlButtons = [1, 3, 2, 4, 5];

const x = new Int32Array(1);
const y = new Int32Array(1);

/** Whether the system tells where the mouse is outside our windows. Wayland does not. */
export function hasGlobalMouse(): boolean {
  return ['x11', 'windows', 'cocoa'].includes(startVideo());
}

export const mouse: MouseImpl = {
  isButtonPressed(button) {
    startVideo();
    refreshInput();
    // X11 knows the extra buttons only from events.
    const buttons = sdl.GetGlobalMouseState(null, null) | sdl.GetMouseState(null, null);
    return (buttons & (1 << (sdlButtons[button] - 1))) !== 0;
  },

  getPosition() {
    startVideo();
    // SDL keeps the last position until an event tells it that the mouse has moved.
    refreshInput();
    sdl.GetGlobalMouseState(x, y);
    return new Vector2(x[0], y[0]);
  },

  setPosition(position) {
    startVideo();
    sdl.WarpMouseGlobal(position.x, position.y);
  },
};
