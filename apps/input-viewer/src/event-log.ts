import type { Color, Rect } from '@sfml-ts/graphics';
import { Joystick, Keyboard, Mouse, Sensor, type Event } from '@sfml-ts/window';
import { colors, type Painter } from './painter.js';

const lineHeight = 19;
/** Events that come in streams. Each keeps to one line, so that they do not flush the rest away. */
const streams = /Moved|SensorChanged|Resized/;

function describe(event: Event): string {
  const parts: (string | number)[] = [];
  if ('code' in event) {
    const held = (['control', 'alt', 'shift', 'system'] as const).filter((name) => event[name]);
    parts.push(
      Keyboard.Key[event.code],
      `at ${Keyboard.Scan[event.scancode]}`,
      ...held.map((name) => `+${name[0]}`),
    );
  }
  if ('text' in event)
    parts.push(JSON.stringify(event.text), `U+${event.unicode.toString(16).padStart(4, '0')}`);
  if ('joystickId' in event) parts.push(`#${event.joystickId}`);
  if ('finger' in event) parts.push(`#${event.finger}`);
  if ('button' in event) parts.push('joystickId' in event ? event.button : Mouse.Button[event.button]);
  if ('size' in event) parts.push(`${event.size.x}×${event.size.y}`);
  if ('sensor' in event) parts.push(Sensor.Type[event.sensor]);
  if (event.type === 'MouseMovedRaw') parts.push(`${event.delta.x}, ${event.delta.y}`);
  else if (event.type === 'MouseWheelScrolled') parts.push(Mouse.Wheel[event.wheel], event.delta.toFixed(2));
  else if (event.type === 'JoystickMoved') parts.push(Joystick.Axis[event.axis], event.position.toFixed(0));
  else if ('position' in event) parts.push(`${event.position.x}, ${event.position.y}`);
  return parts.join('  ');
}

function colorOf({ type }: Event): Color {
  if (/^(Key|Text)/.test(type)) return colors.keyboard;
  if (/^(Touch|Sensor)/.test(type)) return colors.touch;
  if (type.startsWith('Mouse')) return colors.mouse;
  return type.startsWith('Joystick') ? colors.joystick : colors.text;
}

/** The latest events, newest first. */
export class EventLog {
  private readonly events: Event[] = [];
  private total = 0;

  constructor(private readonly area: Rect) {}

  add(event: Event): void {
    const { events } = this;
    const streamEnd = events.findIndex(({ type }) => !streams.test(type));
    const previous = events.findIndex(({ type }) => type === event.type);
    if (previous >= 0 && (streamEnd < 0 || previous < streamEnd)) events.splice(previous, 1);
    events.unshift(event);
    events.splice(Math.floor((this.area.height - 42) / lineHeight));
    this.total++;
  }

  draw(painter: Painter): void {
    const { area } = this;
    painter.panel('Events', `${this.total} so far`, area, colors.text);
    this.events.forEach((event, line) => {
      const y = area.top + 36 + line * lineHeight;
      painter.text(event.type, area.left + 12, y, 11, colorOf(event));
      painter.text(describe(event), area.left + area.width - 12, y, 11, colors.muted, 1);
    });
  }
}
