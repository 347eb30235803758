import type { Vector2, Vector3 } from '@sfml-ts/system';
import type { JoystickAxis } from '../input/joystick-state.js';
import type { Key } from '../input/key.js';
import type { MouseButton, MouseWheel } from '../input/mouse-button.js';
import type { Scan } from '../input/scan.js';
import type { SensorType } from '../input/sensor-type.js';

/** The modifier keys that are down once a key event has happened, and the locks that are on. */
export interface Modifiers {
  /** Alt, or Option on a Mac. */
  alt: boolean;
  /** Either Control key. */
  control: boolean;
  /** Either Shift key. */
  shift: boolean;
  /** The Windows, Command or Super key. */
  system: boolean;
  /** Whether Caps Lock is on. */
  capsLock: boolean;
  /** Whether Num Lock is on. */
  numLock: boolean;
  /** Whether Scroll Lock is on. */
  scrollLock: boolean;
}

/** Each type of event, with its fields. Positions and sizes are in logical pixels. */
interface EventFields {
  /** The user asks to close the window. It stays open until `close()`. */
  Closed: unknown;
  /** The size or the pixel ratio changed. */
  Resized: { size: Vector2 };
  /** Keys go elsewhere now. Those that were held have been released. */
  LostFocus: unknown;
  /** Keys go to this window now. */
  GainedFocus: unknown;
  /** One character was typed: its code point, and the same as a string. */
  TextEntered: { unicode: number; text: string };
  /** A key went down, or repeats. `code` follows the layout, and `scancode` is its place. */
  KeyPressed: { code: Key; scancode: Scan } & Modifiers;
  /** A key came up, or the focus went while it was down. */
  KeyReleased: { code: Key; scancode: Scan } & Modifiers;
  /** `delta` is in notches, positive up and to the left. */
  MouseWheelScrolled: { wheel: MouseWheel; delta: number; position: Vector2 };
  /** A button went down over the window. */
  MouseButtonPressed: { button: MouseButton; position: Vector2 };
  /** A button came up. After a drag, the position can be outside the window. */
  MouseButtonReleased: { button: MouseButton; position: Vector2 };
  /** The cursor moved over the window, or anywhere during a drag. */
  MouseMoved: { position: Vector2 };
  /** How far the mouse moved. It goes on past the edges while the cursor is grabbed and hidden. */
  MouseMovedRaw: { delta: Vector2 };
  /** The cursor came over the window. */
  MouseEntered: unknown;
  /** The cursor left the window. */
  MouseLeft: unknown;
  /** A joystick's button went down. Every window hears of every joystick. */
  JoystickButtonPressed: { joystickId: number; button: number };
  /** A joystick's button came up. */
  JoystickButtonReleased: { joystickId: number; button: number };
  /** An axis moved by the window's threshold or more. `position` is from -100 to 100. */
  JoystickMoved: { joystickId: number; axis: JoystickAxis; position: number };
  /** A joystick was plugged in, and took the lowest free number. */
  JoystickConnected: { joystickId: number };
  /** A joystick was unplugged. The others keep their numbers. */
  JoystickDisconnected: { joystickId: number };
  /** A finger came down, and took the lowest free number. */
  TouchBegan: { finger: number; position: Vector2 };
  /** A finger moved, perhaps past the edge. */
  TouchMoved: { finger: number; position: Vector2 };
  /** A finger was lifted, or the system took it for a gesture. */
  TouchEnded: { finger: number; position: Vector2 };
  /** An enabled sensor has a new value. */
  SensorChanged: { sensor: SensorType; value: Vector3 };
  /** A browser gave back the GL context that it had taken: make raw GL objects again, and redraw. */
  ContextRestored: unknown;
}

/** The names of the events. */
export type EventType = keyof EventFields;

/**
 * Something that happened to a window: a union on `type`. `Event<'KeyPressed'>` is one member of it.
 *
 * @example
 * for (const event of window.pollEvents()) {
 *   if (event.type === 'KeyPressed' && event.code === Keyboard.Key.Escape) window.close();
 * }
 */
export type Event<Type extends EventType = EventType> = {
  [Each in Type]: Readonly<{ type: Each } & EventFields[Each]>;
}[Type];

/** What `Window.handleEvents` takes: a function for each type of event that matters. */
export type EventHandlers = { [Type in EventType]?: (event: Event<Type>) => void };
