import { Vector2 } from '@sfml-ts/system';
import { refreshInput } from '#platform';
import type { Window } from '../window/window.js';
import { contacts, type Contact } from './input-state.js';

function contactOf(finger: number): Contact | undefined {
  refreshInput();
  return contacts[finger];
}

/**
 * The fingers that are on the program's windows now. The first is 0, and a new one takes the lowest free
 * number.
 *
 * @example
 * if (Touch.isDown(0)) steerTowards(Touch.getPosition(0, window));
 */
export class Touch {
  /** Whether a finger is down. */
  static isDown(finger: number): boolean {
    return contactOf(finger) !== undefined;
  }

  /** Its position in a window, or on the desktop or in the viewport; (0, 0) if it is not down. */
  static getPosition(finger: number, relativeTo?: Window): Vector2 {
    const position = contactOf(finger)?.position;
    return (
      (position && relativeTo ? relativeTo.getNativeWindow()?.toLocal(position) : position) ??
      new Vector2(0, 0)
    );
  }
}
