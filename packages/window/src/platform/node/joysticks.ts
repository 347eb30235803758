import { JoystickAxis, joystickCount, JoystickState, joystickStates } from '../../input/joystick-state.js';
import type { UpdateJoysticks } from '../platform.js';
import type { Pointer } from './ffi.js';
import { sdl, startSubsystem, Subsystem } from './sdl.js';

// SDL_GameControllerButton for each of ours: A B X Y, the shoulders, back, start, guide, and the sticks.
const gamepadButtons = [0, 1, 2, 3, 9, 10, 4, 6, 5, 7, 8];
enum PadButton {
  Up = 11,
  Down,
  Left,
  Right,
}
// Ours for each SDL_GameControllerAxis.
const gamepadAxes = [
  JoystickAxis.X,
  JoystickAxis.Y,
  JoystickAxis.U,
  JoystickAxis.V,
  JoystickAxis.Z,
  JoystickAxis.R,
];
const firstTrigger = 4;
enum Hat {
  Up = 1,
  Right = 2,
  Down = 4,
  Left = 8,
}
const fullScale = 32767;

/** An open joystick. `gamepad` is set if SDL knows its layout. */
class Device {
  readonly state: JoystickState;
  private readonly axisCount: number;
  private readonly hasHat: boolean;

  constructor(
    readonly joystick: Pointer,
    private readonly gamepad: Pointer | null,
  ) {
    const identification = {
      name: sdl.JoystickName(joystick) || 'Unknown Joystick',
      vendorId: sdl.JoystickGetVendor(joystick),
      productId: sdl.JoystickGetProduct(joystick),
    };
    this.state = new JoystickState(
      identification,
      gamepad ? gamepadButtons.length : sdl.JoystickNumButtons(joystick),
    );
    this.hasHat = sdl.JoystickNumHats(joystick) > 0;
    this.axisCount = Math.min(sdl.JoystickNumAxes(joystick), this.hasHat ? 6 : 8);
  }

  read(): void {
    if (this.gamepad) this.readGamepad(this.gamepad);
    else this.readJoystick();
  }

  close(): void {
    if (this.gamepad) sdl.GameControllerClose(this.gamepad);
    sdl.JoystickClose(this.joystick);
  }

  private readGamepad(gamepad: Pointer): void {
    const { state } = this;
    const button = sdl.GameControllerGetButton;
    for (let index = 0; index < gamepadAxes.length; index++) {
      const value = sdl.GameControllerGetAxis(gamepad, index) / fullScale;
      state.setAxis(gamepadAxes[index], index < firstTrigger ? value : value * 2 - 1);
    }
    for (let index = 0; index < state.buttonCount; index++)
      state.setButton(index, button(gamepad, gamepadButtons[index]) !== 0);
    state.setAxis(JoystickAxis.PovX, button(gamepad, PadButton.Right) - button(gamepad, PadButton.Left));
    state.setAxis(JoystickAxis.PovY, button(gamepad, PadButton.Down) - button(gamepad, PadButton.Up));
  }

  private readJoystick(): void {
    const { state, joystick, axisCount } = this;
    for (let index = 0; index < axisCount; index++)
      state.setRawAxis(index, axisCount, sdl.JoystickGetAxis(joystick, index) / fullScale);
    for (let index = 0; index < state.buttonCount; index++)
      state.setButton(index, sdl.JoystickGetButton(joystick, index) !== 0);
    if (!this.hasHat) return;
    const hat = sdl.JoystickGetHat(joystick, 0);
    state.setAxis(JoystickAxis.PovX, Math.sign(hat & Hat.Right) - Math.sign(hat & Hat.Left));
    state.setAxis(JoystickAxis.PovY, Math.sign(hat & Hat.Down) - Math.sign(hat & Hat.Up));
  }
}

const devices: (Device | undefined)[] = new Array(joystickCount).fill(undefined);
/** Devices that are open, or that would not open and are not tried again. */
const seen = new Set<number>();
let isStarted: boolean | undefined;

function start(): boolean {
  if (!startSubsystem(Subsystem.GameController)) return false;
  // We read states; with no window, nobody would take these events out of SDL's queue.
  sdl.JoystickEventState(0);
  sdl.GameControllerEventState(0);
  return true;
}

function openNewDevices(): void {
  for (let index = 0, count = sdl.NumJoysticks(); index < count && devices.includes(undefined); index++) {
    const instance = sdl.JoystickGetDeviceInstanceID(index);
    if (seen.has(instance)) continue;
    seen.add(instance);
    const joystick = sdl.JoystickOpen(index);
    if (joystick) devices[devices.indexOf(undefined)] = new Device(joystick, sdl.GameControllerOpen(index));
  }
}

export const updateJoysticks: UpdateJoysticks = () => {
  if (!(isStarted ??= start())) return;
  sdl.JoystickUpdate();
  for (let slot = 0; slot < joystickCount; slot++) {
    const device = devices[slot];
    if (!device || sdl.JoystickGetAttached(device.joystick)) continue;
    device.close();
    devices[slot] = undefined;
  }
  openNewDevices();
  for (let slot = 0; slot < joystickCount; slot++) {
    devices[slot]?.read();
    joystickStates[slot] = devices[slot]?.state;
  }
};
