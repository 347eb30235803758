import { Rect, RenderWindow } from '@sfml-ts/graphics';
import { Vector2 } from '@sfml-ts/system';
import { Clipboard, Cursor, Keyboard, Mouse, Sensor, Style, VideoMode, type Event } from '@sfml-ts/window';
import { drawFingers, drawJoystick, drawMouse, drawTouchAndSensors } from './device-panels.js';
import { EventLog } from './event-log.js';
import { drawKeyboard } from './keyboard-panel.js';
import { colors, Painter } from './painter.js';

const { Key } = Keyboard;
const window = new RenderWindow(new VideoMode(960, 600), 'Input viewer', Style.Titlebar | Style.Close);
window.setFramerateLimit(60);
for (let sensor = 0; sensor < Sensor.Count; sensor++) Sensor.setEnabled(sensor, Sensor.isAvailable(sensor));

const painter = new Painter(window);
const log = new EventLog(new Rect(636, 16, 308, 550));
const totals = { motion: new Vector2(0, 0), wheel: new Vector2(0, 0) };
const cursors = [Cursor.Type.Arrow, Cursor.Type.Hand, Cursor.Type.Cross, Cursor.Type.Text].map(
  (type) => new Cursor(type),
);
let typed = '';
let joystick = 0;
let cursor = 0;
let repeats = true;
let isGrabbed = false;

function type(text: string): void {
  const characters = [...typed];
  if (text === '\b') characters.pop();
  else characters.push(...text.replace(/\p{Cc}/gu, ''));
  typed = characters.slice(-44).join('');
}

function runShortcut({ code, control, system }: Event<'KeyPressed'>): void {
  if (code === Key.F1) window.setKeyRepeatEnabled((repeats = !repeats));
  if (code === Key.F2) window.setMouseCursor(cursors[++cursor % cursors.length]);
  if (code === Key.F3 || (code === Key.Escape && isGrabbed)) {
    window.setMouseCursorGrabbed((isGrabbed = !isGrabbed));
    window.setMouseCursorVisible(!isGrabbed);
  }
  if ((control || system) && code === Key.C) void Clipboard.setString(typed);
  if ((control || system) && code === Key.V) void Clipboard.getString().then(type);
}

function handle(event: Event): void {
  log.add(event);
  if (event.type === 'Closed') window.close();
  if (event.type === 'TextEntered') type(event.text);
  if (event.type === 'KeyPressed') runShortcut(event);
  if (event.type === 'MouseMovedRaw') totals.motion = totals.motion.add(event.delta);
  if (event.type === 'MouseWheelScrolled') {
    totals.wheel = totals.wheel.add(
      event.wheel === Mouse.Wheel.Vertical ? { x: 0, y: event.delta } : { x: event.delta, y: 0 },
    );
  }
  if (event.type === 'JoystickConnected' || event.type === 'JoystickButtonPressed')
    joystick = event.joystickId;
}

while (window.isOpen()) {
  for (const event of window.pollEvents()) handle(event);

  window.clear(colors.page);
  drawKeyboard(painter, new Rect(16, 16, 608, 274), typed);
  drawMouse(painter, new Rect(16, 302, 298, 132), window, totals);
  drawTouchAndSensors(painter, new Rect(326, 302, 298, 132));
  drawJoystick(painter, new Rect(16, 446, 608, 120), joystick);
  log.draw(painter);

  const help = `F1 key repeat: ${repeats ? 'on' : 'off'}     F2 cursor     F3 ${isGrabbed ? 'free' : 'grab'} the mouse     Ctrl+C, Ctrl+V clipboard`;
  painter.text(help, 16, 575, 12, colors.muted);
  painter.text(
    `pixel ratio ${+window.getPixelRatio().toFixed(2)}     ${window.hasFocus() ? 'focused' : 'click to focus'}`,
    944,
    575,
    12,
    colors.muted,
    1,
  );
  drawFingers(painter, window);
  await window.display();
}
