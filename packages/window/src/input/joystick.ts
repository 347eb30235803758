import { updateJoysticks } from '#platform';
import {
  JoystickAxis,
  joystickStates,
  type JoystickIdentification,
  type JoystickState,
} from './joystick-state.js';

let hasLooked = false;

function stateOf(joystick: number): JoystickState | undefined {
  if (!hasLooked) Joystick.update();
  return joystickStates[joystick];
}

/**
 * Joysticks and gamepads, numbered from 0. Polling a window's events keeps their state up to date; without
 * a window, call `update()`. Known gamepads have the same axes and buttons on every platform.
 *
 * @example
 * if (Joystick.isConnected(0)) steer(Joystick.getAxisPosition(0, Joystick.Axis.X) / 100);
 */
export class Joystick {
  /** The axes. */
  static readonly Axis = JoystickAxis;
  /** The most joysticks there can be. */
  static readonly Count = 8;
  /** The most buttons that one can have. */
  static readonly ButtonCount = 32;
  /** The most axes that one can have. */
  static readonly AxisCount = 8;

  /** Whether a joystick has this number. Browsers show none until one of its buttons is pressed. */
  static isConnected(joystick: number): boolean {
    return stateOf(joystick) !== undefined;
  }

  /** How many buttons it has; 0 if it is not connected. */
  static getButtonCount(joystick: number): number {
    return stateOf(joystick)?.buttonCount ?? 0;
  }

  /** Whether it has an axis. */
  static hasAxis(joystick: number, axis: JoystickAxis): boolean {
    return stateOf(joystick)?.axes[axis] !== undefined;
  }

  /** Whether a button is down. */
  static isButtonPressed(joystick: number, button: number): boolean {
    const state = stateOf(joystick);
    return (
      state !== undefined &&
      button >= 0 &&
      button < state.buttonCount &&
      (state.buttons & (1 << button)) !== 0
    );
  }

  /** From -100 to 100; 0 if there is no such axis. */
  static getAxisPosition(joystick: number, axis: JoystickAxis): number {
    return stateOf(joystick)?.axes[axis] ?? 0;
  }

  /** Its name and USB numbers. */
  static getIdentification(joystick: number): JoystickIdentification {
    return { name: 'No Joystick', vendorId: 0, productId: 0, ...stateOf(joystick)?.identification };
  }

  /** Reads all joysticks again. */
  static update(): void {
    updateJoysticks();
    hasLooked = true;
  }
}

export declare namespace Joystick {
  type Axis = JoystickAxis;
  /** What `getIdentification` gives. */
  type Identification = JoystickIdentification;
}
