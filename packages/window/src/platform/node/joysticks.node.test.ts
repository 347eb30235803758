import { afterEach, beforeEach, expect, test } from 'vitest';
import { Joystick, VideoMode, Window } from '../../index.js';
import { loadKoffi } from './ffi.js';
import { openSdl } from './sdl-library.js';

const { Axis } = Joystick;
const library = openSdl();
const call = (signature: string, ...parameters: unknown[]) => library.func(signature)(...parameters);
const Description = loadKoffi().struct({
  version: 'uint16',
  type: 'uint16',
  axes: 'uint16',
  buttons: 'uint16',
  hats: 'uint16',
  vendor: 'uint16',
  product: 'uint16',
  padding: 'uint16',
  buttonMask: 'uint32',
  axisMask: 'uint32',
  name: 'str',
  callbacks: loadKoffi().array('uintptr_t', 7),
});

/** Plugs in one of SDL's virtual joysticks. Type 1 is a gamepad. */
function plug(description: {
  type?: number;
  axes?: number;
  buttons?: number;
  hats?: number;
  name?: string;
  vendor?: number;
  product?: number;
}) {
  const attach = library.func('SDL_JoystickAttachVirtualEx', 'int', [loadKoffi().pointer(Description)]);
  const joystick = call('void *SDL_JoystickOpen(int)', attach({ version: 1, ...description }));
  return {
    axis: (index: number, value: number) =>
      call('int SDL_JoystickSetVirtualAxis(void *, int, int16_t)', joystick, index, value),
    button: (index: number, value: number) =>
      call('int SDL_JoystickSetVirtualButton(void *, int, uint8_t)', joystick, index, value),
    hat: (value: number) => call('int SDL_JoystickSetVirtualHat(void *, int, uint8_t)', joystick, 0, value),
  };
}
const unplug = (index: number) => call('int SDL_JoystickDetachVirtual(int)', index);

let window: Window;
const poll = () => [...window.pollEvents()].filter(({ type }) => type.startsWith('Joystick'));

beforeEach(() => {
  window = new Window(new VideoMode(32, 32), 'joysticks');
  poll();
});
afterEach(() => {
  while (unplug(0) === 0);
  window.close();
});

test('connects, identifies and disconnects', () => {
  plug({ axes: 2, buttons: 3, name: 'Stick é', vendor: 0x1234, product: 0xabcd });
  expect(poll()).toEqual([{ type: 'JoystickConnected', joystickId: 0 }]);
  expect(Joystick.getIdentification(0)).toEqual({ name: 'Stick é', vendorId: 0x1234, productId: 0xabcd });
  expect([Joystick.getButtonCount(0), Joystick.hasAxis(0, Axis.Y), Joystick.hasAxis(0, Axis.Z)]).toEqual([
    3,
    true,
    false,
  ]);

  plug({ buttons: 1 });
  poll();
  unplug(0);
  expect(poll()).toEqual([{ type: 'JoystickDisconnected', joystickId: 0 }]);
  expect([0, 1, 8, -1].map(Joystick.isConnected)).toEqual([false, true, false, false]);
  expect(Joystick.getIdentification(0)).toEqual({ name: 'No Joystick', vendorId: 0, productId: 0 });
});

test('tells of a swap that happens between two polls', () => {
  plug({ buttons: 1 });
  poll();
  unplug(0);
  plug({ buttons: 2 });
  expect(poll().map(({ type }) => type)).toEqual(['JoystickDisconnected', 'JoystickConnected']);
});

test("reports buttons, the hat, and axes in the order of SFML's Linux back end", () => {
  const stick = plug({ axes: 6, buttons: 32, hats: 1 });
  poll();
  stick.axis(0, -32768);
  stick.axis(3, 32767);
  stick.axis(5, -32767);
  stick.hat(1 | 2);
  stick.button(31, 1);
  const moves = [
    [Axis.X, -100],
    [Axis.R, -100],
    [Axis.U, 100],
    [Axis.PovX, 100],
    [Axis.PovY, -100],
  ];
  expect(poll()).toEqual([
    ...moves.map(([axis, position]) => ({ type: 'JoystickMoved', joystickId: 0, axis, position })),
    { type: 'JoystickButtonPressed', joystickId: 0, button: 31 },
  ]);
  expect([31, 63, -1].map((button) => Joystick.isButtonPressed(0, button))).toEqual([true, false, false]);
  stick.button(31, 0);
  expect(poll()).toEqual([{ type: 'JoystickButtonReleased', joystickId: 0, button: 31 }]);
});

test('keeps quiet below the threshold, until small moves add up', () => {
  const stick = plug({ axes: 1 });
  poll();
  window.setJoystickThreshold(30);
  stick.axis(0, 6553);
  expect(poll()).toEqual([]);
  expect(Joystick.getAxisPosition(0, Axis.X)).toBeCloseTo(20);
  stick.axis(0, 13107);
  expect(poll()).toMatchObject([{ position: expect.closeTo(40) }]);
  window.setJoystickThreshold(0);
  expect(poll()).toEqual([]);
});

test('gives a known gamepad the common layout, with no window', () => {
  window.close();
  const pad = plug({ type: 1, axes: 6, buttons: 15 });
  Joystick.update();
  // SDL's right stick, left trigger, start button and directional pad.
  pad.axis(2, 32767);
  pad.axis(4, 32767);
  pad.axis(5, -32768);
  pad.button(6, 1);
  pad.button(13, 1);
  Joystick.update();
  expect([0, 1, 2, 3, 4, 5, 6, 7].map((axis) => Joystick.getAxisPosition(0, axis))).toEqual([
    0, 0, 100, -100, 100, 0, -100, 0,
  ]);
  expect([Joystick.getButtonCount(0), Joystick.isButtonPressed(0, 7)]).toEqual([11, true]);
});

test('copes with devices that have too much or nothing, and with too many', () => {
  const giant = plug({ axes: 40, buttons: 200, hats: 4, name: '' });
  for (let count = 0; count < 8; count++) plug({});
  giant.axis(39, 999);
  giant.button(199, 1);
  expect(poll().map(({ type }) => type)).toEqual(Array(Joystick.Count).fill('JoystickConnected'));
  expect([Joystick.getButtonCount(0), Joystick.getButtonCount(1)]).toEqual([Joystick.ButtonCount, 0]);
  unplug(0);
  expect(poll().map(({ type }) => type)).toEqual(['JoystickDisconnected', 'JoystickConnected']);
});
