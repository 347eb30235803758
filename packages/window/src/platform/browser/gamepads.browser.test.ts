// Chromium cannot be given a gamepad, so these stand in for what navigator.getGamepads() returns.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Joystick, VideoMode, Window } from '../../index.js';

const { Axis } = Joystick;
let pads: unknown[];
let window: Window;
const poll = () => [...window.pollEvents()].filter(({ type }) => type.startsWith('Joystick'));
const buttons = (length: number, ...down: number[]) =>
  Array.from({ length }, (_, i) => ({ pressed: down.includes(i), value: +down.includes(i) }));

beforeEach(() => {
  pads = [];
  vi.spyOn(navigator, 'getGamepads').mockImplementation(() => pads as Gamepad[]);
  window = new Window(new VideoMode(32, 32), '');
  poll();
});
afterEach(() => window.close());

test('gives a standard gamepad the common layout', () => {
  const id = 'Xbox Pad (STANDARD GAMEPAD Vendor: 045e Product: 028e)';
  pads = [
    null,
    { id, connected: true, mapping: 'standard', axes: [0, 0, 1, 0], buttons: buttons(17, 6, 9, 14) },
  ];
  const events = poll();
  expect([events[0], events.at(-1)]).toEqual([
    { type: 'JoystickConnected', joystickId: 0 },
    { type: 'JoystickButtonPressed', joystickId: 0, button: 7 },
  ]);
  expect([0, 1, 2, 3, 4, 5, 6, 7].map((axis) => Joystick.getAxisPosition(0, axis))).toEqual([
    0, 0, 100, -100, 100, 0, -100, 0,
  ]);
  expect(Joystick.getIdentification(0)).toEqual({ name: 'Xbox Pad', vendorId: 0x45e, productId: 0x28e });
  pads = [];
  expect(poll()).toEqual([{ type: 'JoystickDisconnected', joystickId: 0 }]);
});

test("reads Firefox's ids, and other layouts as they come", () => {
  pads = [
    {
      id: '46d-c215-Extreme 3D (Pro)',
      connected: true,
      mapping: '',
      axes: [0, 0, 0, 0.5],
      buttons: buttons(12, 11),
    },
  ];
  poll();
  expect(Joystick.getIdentification(0)).toEqual({
    name: 'Extreme 3D (Pro)',
    vendorId: 0x46d,
    productId: 0xc215,
  });
  expect([
    Joystick.getAxisPosition(0, Axis.R),
    Joystick.hasAxis(0, Axis.U),
    Joystick.isButtonPressed(0, 11),
  ]).toEqual([50, false, true]);
});

test('survives odd devices, and a page that may not ask', () => {
  pads = [
    { id: '', connected: true, mapping: 'standard', axes: [], buttons: [] },
    {
      id: 'wild',
      connected: true,
      mapping: '',
      axes: [NaN, 3.28, ...Array(30).fill(0)],
      buttons: [null, ...buttons(99)],
    },
    { connected: true },
  ];
  expect(poll().filter(({ type }) => type === 'JoystickConnected')).toHaveLength(2);
  expect([
    Joystick.getAxisPosition(1, Axis.X),
    Joystick.getAxisPosition(1, Axis.Y),
    Joystick.getButtonCount(1),
  ]).toEqual([0, 100, 32]);
  vi.mocked(navigator.getGamepads).mockImplementation(() => {
    throw new DOMException('disallowed', 'SecurityError');
  });
  expect(poll().map(({ type }) => type)).toEqual(['JoystickDisconnected', 'JoystickDisconnected']);
});
