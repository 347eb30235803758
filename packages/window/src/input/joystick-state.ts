/** The axes of a joystick. */
export enum JoystickAxis {
  /** A gamepad's left stick; positive to the right. */
  X,
  /** A gamepad's left stick; positive downwards. */
  Y,
  /** A gamepad's left trigger, which rests at -100. */
  Z,
  /** A gamepad's right trigger, which rests at -100. */
  R,
  /** A gamepad's right stick; positive to the right. */
  U,
  /** A gamepad's right stick; positive downwards. */
  V,
  /** The hat or directional pad; positive to the right. */
  PovX,
  /** The hat or directional pad; positive downwards. */
  PovY,
}

/** What a joystick says it is. */
export interface JoystickIdentification {
  /** "No Joystick" if none is connected. */
  readonly name: string;
  /** The USB number of its maker, or 0. */
  readonly vendorId: number;
  /** The USB number of its model, or 0. */
  readonly productId: number;
}

export const joystickCount = 8;
const buttonLimit = 32;
export const axisCount = 8;

/** One connection of one device: plugging it in again makes a new state. */
export class JoystickState {
  /** From -100 to 100; undefined for an axis that the device lacks. */
  readonly axes: (number | undefined)[] = [];
  /** One bit a button. */
  buttons = 0;
  readonly buttonCount: number;

  constructor(
    readonly identification: JoystickIdentification,
    buttonCount: number,
  ) {
    this.buttonCount = Math.max(0, Math.min(buttonCount, buttonLimit));
  }

  /** Takes a value from -1 to 1, or whatever an odd device sends instead. */
  setAxis(axis: JoystickAxis, value: number): void {
    this.axes[axis] = Math.max(-100, Math.min(value * 100, 100)) || 0;
  }

  /**
   * Sets an axis of a device with no known layout. These list their axes in USB's order, X Y Z Rx Ry Rz,
   * and those with four have X Y Z Rz.
   */
  setRawAxis(index: number, count: number, value: number): void {
    if (index < 3 || (count === 4 && index === 3)) this.setAxis(index, value);
    else if (index < 6) this.setAxis(index === 5 ? JoystickAxis.R : index + 1, value);
    else if (index < axisCount) this.setAxis(index, value);
  }

  setButton(button: number, isPressed: boolean): void {
    this.buttons = isPressed ? this.buttons | (1 << button) : this.buttons & ~(1 << button);
  }
}

/** The connected joysticks, by number. */
export const joystickStates: (JoystickState | undefined)[] = [];
