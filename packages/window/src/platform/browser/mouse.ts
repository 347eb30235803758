import { err, Vector2 } from '@sfml-ts/system';
import type { MouseImpl } from '../platform.js';
import { listen } from './listen.js';

/** The mouse in the viewport. The bits of `buttons` are in SFML's order. */
const state = { x: 0, y: 0, buttons: 0 };
let isTracking = false;
let hasWarned = false;

/** A page cannot ask for the mouse, so it is followed from the first use on. */
export function trackMouse(): typeof state {
  if (isTracking) return state;
  isTracking = true;
  const note = (event: MouseEvent): void => {
    state.x = event.clientX;
    state.y = event.clientY;
    state.buttons = event.buttons;
  };
  listen(window, undefined, { mousemove: note, mousedown: note, mouseup: note }, true);
  listen(window, undefined, { blur: () => (state.buttons = 0) });
  return state;
}

/** Says so only once, because games try at every frame. */
export function refuseToMoveMouse(): void {
  if (!hasWarned)
    err('A page cannot move the cursor. Call setMouseCursorGrabbed(true), and read MouseMovedRaw.');
  hasWarned = true;
}

export const mouse: MouseImpl = {
  isButtonPressed: (button) => (trackMouse().buttons & (1 << button)) !== 0,
  getPosition: () => new Vector2(Math.floor(trackMouse().x), Math.floor(state.y)),
  setPosition: refuseToMoveMouse,
};
