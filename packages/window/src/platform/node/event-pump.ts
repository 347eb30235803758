import { now } from '@sfml-ts/system/internal';
import { sdl } from './sdl.js';

/** The SDL_EventType values that matter. */
export enum SdlEventType {
  Quit = 0x100,
  Window = 0x200,
  KeyDown = 0x300,
  KeyUp,
  TextInput = 0x303,
  MouseMotion = 0x400,
  MouseButtonDown,
  MouseButtonUp,
  MouseWheel,
  FingerDown = 0x700,
  FingerUp,
  FingerMotion,
}

/** The SDL_WindowEventID values that matter. */
export enum WindowChange {
  Moved = 4,
  Resized,
  SizeChanged,
  MouseEntered = 10,
  MouseLeft,
  FocusGained,
  FocusLost,
  Close,
  DisplayChanged = 18,
}

/** Each open window's reader of SDL_Event structures, by SDL's window ID. */
export const receivers = new Map<number, (event: Buffer) => void>();

const event = Buffer.alloc(56);
const next = Buffer.alloc(56);
const SDL_PEEKEVENT = 1;
const SDL_GETEVENT = 2;
let lastPump = 0;

/** Hands all of SDL's waiting events to their windows. */
export function pumpEvents(): void {
  sdl.PumpEvents();
  while (sdl.PeepEvents(event, 1, SDL_GETEVENT, 0, 0xffff) > 0) {
    const type = event.readUInt32LE(0);
    const isTouch = type >= SdlEventType.FingerDown && type <= SdlEventType.FingerMotion;
    if (type === SdlEventType.Quit) for (const receive of receivers.values()) receive(event);
    else receivers.get(event.readUInt32LE(isTouch ? 44 : 8))?.(event);
  }
  lastPump = now();
}

/** Whether the event after the one being read tells that the mouse has left a window. */
export function isMouseLeavingNext(): boolean {
  return (
    sdl.PeepEvents(next, 1, SDL_PEEKEVENT, 0, 0xffff) > 0 &&
    next.readUInt32LE(0) === SdlEventType.Window &&
    next[12] === WindowChange.MouseLeft
  );
}

/** Pumps at most once a millisecond, since a game asks about many keys in a row. */
export function refreshInput(): void {
  if (receivers.size > 0 && now() - lastPump >= 1) pumpEvents();
}
