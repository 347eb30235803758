import { Vector2 } from '@sfml-ts/system';
import type { EventQueue } from '../../event/event-queue.js';
import type { Modifiers } from '../../event/event.js';
import { keyAt } from '../../input/key-mapping.js';
import { isMouseLeavingNext, SdlEventType } from './event-pump.js';
import { sdlButtons } from './mouse.js';
import { characterOf, fromSdlScancode } from './scancodes.js';
import { sdl } from './sdl.js';

/** The window that input is for. */
interface Area {
  getSize(): Vector2;
  getOrigin(): Vector2;
}

const touchTypes = ['TouchBegan', 'TouchEnded', 'TouchMoved'] as const;

/** From SDL_Keymod. */
function toModifiers(bits: number): Modifiers {
  return {
    alt: (bits & 0x300) !== 0,
    control: (bits & 0xc0) !== 0,
    shift: (bits & 0x3) !== 0,
    system: (bits & 0xc00) !== 0,
    capsLock: (bits & 0x2000) !== 0,
    numLock: (bits & 0x1000) !== 0,
    scrollLock: (bits & 0x8000) !== 0,
  };
}

/** Reads one window's keyboard, mouse and touch events. The offsets are those of SDL_events.h. */
export class SdlInput {
  /** Where the last mouse event was. */
  position = new Vector2(0, 0);

  constructor(
    private readonly events: EventQueue,
    private readonly area: Area,
  ) {}

  read(type: SdlEventType, event: Buffer): void {
    const { events } = this;
    switch (type) {
      case SdlEventType.KeyDown:
      case SdlEventType.KeyUp:
        return this.readKey(type === SdlEventType.KeyDown, event);
      case SdlEventType.TextInput:
        return events.enterText(event.toString('utf8', 12, event.indexOf(0, 12)));
      case SdlEventType.MouseMotion:
        return this.readMotion(event);
      case SdlEventType.MouseButtonDown:
      case SdlEventType.MouseButtonUp:
        return this.readButton(type === SdlEventType.MouseButtonDown, event);
      case SdlEventType.MouseWheel:
        return events.scroll(event.readFloatLE(32), -event.readFloatLE(28), this.position);
      case SdlEventType.FingerDown:
      case SdlEventType.FingerUp:
      case SdlEventType.FingerMotion:
        return this.readTouch(touchTypes[type - SdlEventType.FingerDown], event);
    }
  }

  private readPosition(event: Buffer): Vector2 {
    return (this.position = new Vector2(event.readInt32LE(20), event.readInt32LE(24)));
  }

  private readMotion(event: Buffer): void {
    const position = this.readPosition(event);
    // When the mouse leaves, SDL first makes up a move to the nearest point of the edge.
    if (isMouseLeavingNext() && this.isOnEdge(position)) return;
    this.events.moveMouse(position, event.readInt32LE(28), event.readInt32LE(32));
  }

  private isOnEdge({ x, y }: Vector2): boolean {
    const size = this.area.getSize();
    return x === 0 || y === 0 || x === size.x - 1 || y === size.y - 1;
  }

  private readKey(isDown: boolean, event: Buffer): void {
    const scan = fromSdlScancode(event.readInt32LE(16));
    const key = keyAt(scan, characterOf(event.readInt32LE(20)));
    const modifiers = toModifiers(event.readUInt16LE(24));
    if (isDown) this.events.pressKey(scan, key, modifiers, event[13] !== 0);
    else this.events.releaseKey(scan, key, modifiers);
  }

  private readButton(isDown: boolean, event: Buffer): void {
    const button = sdlButtons.indexOf(event[16]);
    const type = isDown ? 'MouseButtonPressed' : 'MouseButtonReleased';
    if (button >= 0) this.events.push({ type, button, position: this.readPosition(event) });
  }

  private readTouch(type: (typeof touchTypes)[number], event: Buffer): void {
    // Trackpads report fingers too, at places that have nothing to do with the window.
    if (sdl.GetTouchDeviceType(event.readBigInt64LE(8)) > 0) return;
    const size = this.area.getSize();
    // SDL gives 0 for the first pixel and 1 for the last.
    const scale = (offset: number, length: number): number =>
      Math.round(event.readFloatLE(offset) * (length - 1));
    const position = new Vector2(scale(24, size.x), scale(28, size.y));
    this.events.touch(type, event.readBigInt64LE(16), position, position.add(this.area.getOrigin()));
  }
}
