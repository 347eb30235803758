import { Vector2, type Vector2Like } from '@sfml-ts/system';
import { mouse } from '#platform';
import { toPixels } from '../window/picture.js';
import type { Window } from '../window/window.js';
import { MouseButton, MouseWheel } from './mouse-button.js';

/**
 * The mouse's buttons and position, now.
 *
 * @example
 * if (Mouse.isButtonPressed(Mouse.Button.Left)) aimAt(Mouse.getPosition(window));
 */
export class Mouse {
  /** The buttons. */
  static readonly Button = MouseButton;
  /** The wheels. */
  static readonly Wheel = MouseWheel;
  /** How many buttons there are. */
  static readonly ButtonCount = 5;

  /** Whether a button is down. */
  static isButtonPressed(button: MouseButton): boolean {
    return button in MouseButton && mouse.isButtonPressed(button);
  }

  /** The position in a window's logical pixels; without a window, on the desktop or in the viewport. */
  static getPosition(relativeTo?: Window): Vector2 {
    if (!relativeTo) return mouse.getPosition();
    return relativeTo.getNativeWindow()?.getMousePosition() ?? new Vector2(0, 0);
  }

  /** Moves the cursor. Browsers allow it only relative to a window that has grabbed the cursor. */
  static setPosition(position: Vector2Like, relativeTo?: Window): void {
    const point = toPixels('position', position);
    if (relativeTo) relativeTo.getNativeWindow()?.setMousePosition(point);
    else mouse.setPosition(point);
  }
}

export declare namespace Mouse {
  type Button = MouseButton;
  type Wheel = MouseWheel;
}
