import type { Rect } from '@sfml-ts/graphics';
import type { Vector2Like } from '@sfml-ts/system';
import { Joystick, Mouse, Sensor, Touch, type Window } from '@sfml-ts/window';
import { colors, type Painter } from './painter.js';

const fingers = [0, 1, 2, 3, 4];
const count = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** What the mouse has added up to, from its events. */
export interface MouseTotals {
  motion: Vector2Like;
  wheel: Vector2Like;
}

export function drawMouse(
  painter: Painter,
  area: Rect,
  window: Window,
  { motion, wheel }: MouseTotals,
): void {
  const { Button } = Mouse;
  const [x, y] = [area.left + 12, area.top + 36];
  const { x: mouseX, y: mouseY } = Mouse.getPosition(window);
  const cap = (button: Mouse.Button, left: number, top: number, width: number, height: number): void =>
    painter.cap(
      Button[button],
      x + left,
      y + top,
      width,
      height,
      Mouse.isButtonPressed(button) && colors.mouse,
    );
  painter.panel('Mouse', '', area, colors.mouse);
  cap(Button.Left, 0, 0, 44, 56);
  cap(Button.Middle, 47, 0, 44, 56);
  cap(Button.Right, 94, 0, 44, 56);
  cap(Button.Extra1, 0, 59, 68, 26);
  cap(Button.Extra2, 71, 59, 67, 26);

  const readings = {
    Position: `${mouseX}, ${mouseY}`,
    Raw: `${motion.x}, ${motion.y}`,
    Wheels: `${wheel.x.toFixed(1)}, ${wheel.y.toFixed(1)}`,
  };
  Object.entries(readings).forEach(([name, value], row) => {
    painter.text(name, x + 152, y + 4 + row * 30, 12, colors.muted);
    painter.text(value, area.left + area.width - 12, y + 4 + row * 30, 12, colors.text, 1);
  });
}

export function drawTouchAndSensors(painter: Painter, area: Rect): void {
  const [x, y] = [area.left + 12, area.top + 36];
  painter.panel('Touch and sensors', '', area, colors.touch);
  for (const finger of fingers)
    painter.cap(
      String(finger),
      x + (finger % 2) * 30,
      y + (finger >> 1) * 30,
      27,
      27,
      Touch.isDown(finger) && colors.touch,
    );
  for (const sensor of count(Sensor.Count)) {
    const value = Sensor.getValue(sensor);
    const reading = Sensor.isAvailable(sensor)
      ? [value.x, value.y, value.z].map((part) => part.toFixed(1)).join('  ')
      : 'none';
    painter.text(Sensor.Type[sensor], x + 74, y + sensor * 15, 11, colors.muted);
    painter.text(reading, area.left + area.width - 12, y + sensor * 15, 11, colors.text, 1);
  }
}

export function drawFingers(painter: Painter, window: Window): void {
  for (const finger of fingers.filter(Touch.isDown)) {
    const { x, y } = Touch.getPosition(finger, window);
    painter.dot(x, y, 28, colors.touch);
    painter.text(String(finger), x, y - 13, 20, colors.page, 0.5);
  }
}

export function drawJoystick(painter: Painter, area: Rect, id: number): void {
  const [x, y] = [area.left + 12, area.top + 36];
  const { name, vendorId, productId } = Joystick.getIdentification(id);
  const usb = [vendorId, productId].map((number) => number.toString(16).padStart(4, '0')).join(':');
  const note = Joystick.isConnected(id) ? `${name.slice(0, 48)}  ${usb}` : 'plug one in, and press a button';
  painter.panel(`Joystick ${id}`, note, area, colors.joystick);

  for (const axis of count(Joystick.AxisCount)) {
    const [left, top] = [x + (axis >> 2) * 160, y + (axis % 4) * 19];
    const length = Joystick.getAxisPosition(id, axis) / 2;
    painter.text(Joystick.Axis[axis], left, top, 11, Joystick.hasAxis(id, axis) ? colors.text : colors.muted);
    painter.box(left + 38, top + 3, 102, 9, colors.idle);
    painter.box(left + 88 + Math.min(length, 0), top + 3, Math.abs(length) + 2, 9, colors.joystick);
  }
  for (const button of count(Joystick.ButtonCount)) {
    const [left, top] = [x + 322 + (button % 8) * 33, y + (button >> 3) * 19];
    if (button >= Joystick.getButtonCount(id)) painter.box(left, top, 30, 16, colors.page);
    else
      painter.cap(` ${button} `, left, top, 30, 16, Joystick.isButtonPressed(id, button) && colors.joystick);
  }
}
