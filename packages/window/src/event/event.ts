import type { Vector2, Vector3 } from '@sfml-ts/system';
import type { JoystickAxis } from '../input/joystick-state.js';
import type { Key } from '../input/key.js';
import type { MouseButton, MouseWheel } from '../input/mouse-button.js';
import type { Scan } from '../input/scan.js';
import type { SensorType } from '../input/sensor-type.js';

/** The modifier keys that are down once a key event has happened, and the locks that are on. */
export interface Modifiers {
  alt: boolean;
  control: boolean;
  shift: boolean;
  system: boolean;
  capsLock: boolean;
  numLock: boolean;
  scrollLock: boolean;
}

/** Each type of event, with its fields. Positions and sizes are in logical pixels. */
interface EventFields {
  /** The user asks to close the window. It stays open until `close()`. */
  Closed: unknown;
  /** The size or the pixel ratio changed. */
  Resized: { size: Vector2 };
  LostFocus: unknown;
  GainedFocus: unknown;
  /** One character was typed: its code point, and the same as a string. */
  TextEntered: { unicode: number; text: string };
  KeyPressed: { code: Key; scancode: Scan } & Modifiers;
  KeyReleased: { code: Key; scancode: Scan } & Modifiers;
  /** `delta` is in notches, positive up and to the left. */
  MouseWheelScrolled: { wheel: MouseWheel; delta: number; position: Vector2 };
  MouseButtonPressed: { button: MouseButton; position: Vector2 };
  MouseButtonReleased: { button: MouseButton; position: Vector2 };
  MouseMoved: { position: Vector2 };
  /** How far the mouse moved. It goes on past the edges while the cursor is grabbed and hidden. */
  MouseMovedRaw: { delta: Vector2 };
  MouseEntered: unknown;
  MouseLeft: unknown;
  JoystickButtonPressed: { joystickId: number; button: number };
  JoystickButtonReleased: { joystickId: number; button: number };
  JoystickMoved: { joystickId: number; axis: JoystickAxis; position: number };
  JoystickConnected: { joystickId: number };
  JoystickDisconnected: { joystickId: number };
  TouchBegan: { finger: number; position: Vector2 };
  TouchMoved: { finger: number; position: Vector2 };
  TouchEnded: { finger: number; position: Vector2 };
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
