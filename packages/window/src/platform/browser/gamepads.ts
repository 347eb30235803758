import {
  JoystickAxis,
  joystickCount,
  JoystickState,
  joystickStates,
  type JoystickIdentification,
} from '../../input/joystick-state.js';
import type { UpdateJoysticks } from '../platform.js';

// The standard mapping's button for each of ours: A B X Y, the shoulders, back, start, guide, and the sticks.
const standardButtons = [0, 1, 2, 3, 4, 5, 8, 9, 16, 10, 11];
const [leftTrigger, rightTrigger, up, down, left, right] = [6, 7, 12, 13, 14, 15];

/** The browser's index and id of the gamepad in each of our slots. */
const slots: ({ index: number; id: string } | undefined)[] = [];

/** Chromium writes "Name (Vendor: 045e Product: 028e)", and Firefox "045e-028e-Name". */
function identify(id: string): JoystickIdentification {
  const match =
    /\s*\([^(]*Vendor: (\w{4}) Product: (\w{4})\)$/.exec(id) ?? /^([\da-f]{1,4})-([\da-f]{1,4})-/.exec(id);
  const number = (group: number): number => parseInt(match?.[group] ?? '', 16) || 0;
  return {
    name: id.replace(match?.[0] ?? '', '') || 'Unknown Joystick',
    vendorId: number(1),
    productId: number(2),
  };
}

const valueOf = (pad: Gamepad, button: number): number => pad.buttons[button]?.value ?? 0;

function read(pad: Gamepad, state: JoystickState): void {
  const { axes, buttons } = pad;
  const isStandard = pad.mapping === 'standard';
  for (let index = 0; index < state.buttonCount; index++) {
    state.setButton(index, buttons[isStandard ? standardButtons[index] : index]?.pressed ?? false);
  }
  if (!isStandard) {
    for (let index = 0; index < axes.length; index++) state.setRawAxis(index, axes.length, axes[index]);
    return;
  }
  state.setAxis(JoystickAxis.X, axes[0]);
  state.setAxis(JoystickAxis.Y, axes[1]);
  state.setAxis(JoystickAxis.U, axes[2]);
  state.setAxis(JoystickAxis.V, axes[3]);
  state.setAxis(JoystickAxis.Z, valueOf(pad, leftTrigger) * 2 - 1);
  state.setAxis(JoystickAxis.R, valueOf(pad, rightTrigger) * 2 - 1);
  state.setAxis(JoystickAxis.PovX, valueOf(pad, right) - valueOf(pad, left));
  state.setAxis(JoystickAxis.PovY, valueOf(pad, down) - valueOf(pad, up));
}

function listGamepads(): (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    // An insecure page, or a frame without the permission.
    return [];
  }
}

export const updateJoysticks: UpdateJoysticks = () => {
  const pads = listGamepads();
  slots.forEach((held, slot) => {
    const pad = held && pads[held.index];
    if (!pad?.connected || pad.id !== held?.id) slots[slot] = joystickStates[slot] = undefined;
  });
  for (let index = 0; index < pads.length; index++) {
    const pad = pads[index];
    if (!pad?.connected || !pad.axes || !pad.buttons) continue;
    let slot = slots.findIndex((held) => held?.index === index);
    if (slot < 0) for (slot = 0; slots[slot];) slot++;
    if (slot >= joystickCount) continue;
    slots[slot] ??= { index, id: pad.id };
    const buttonCount = pad.mapping === 'standard' ? standardButtons.length : pad.buttons.length;
    read(pad, (joystickStates[slot] ??= new JoystickState(identify(pad.id ?? ''), buttonCount)));
  }
};
