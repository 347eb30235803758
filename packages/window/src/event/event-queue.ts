import { Vector2, type Vector2Like } from '@sfml-ts/system';
import { contacts, heldKeys } from '../input/input-state.js';
import { controlCharacter } from '../input/key-mapping.js';
import type { Key } from '../input/key.js';
import type { Scan } from '../input/scan.js';
import type { Event, Modifiers } from './event.js';

/** A program that never polls must not run out of memory: past this, the oldest events go. */
const capacity = 10_000;
const noModifiers: Modifiers = {
  alt: false,
  control: false,
  shift: false,
  system: false,
  capsLock: false,
  numLock: false,
  scrollLock: false,
};

/** The queues of all open windows. */
export const openQueues = new Set<EventQueue>();

/** Devices that have to be asked for news before events are read. They join when they are first used. */
export const polledDevices = new Set<() => void>();

/** A window's events. Both platforms report to it, and it gives their reports SFML's meaning. */
export class EventQueue {
  isKeyRepeatEnabled = true;
  /** Called at every new event. */
  readonly waiters = new Set<() => void>();
  private readonly events: Event[] = [];
  private readonly keys = new Set<Scan>();
  private isRepeatMuted = false;

  get isEmpty(): boolean {
    return this.events.length === 0;
  }

  push(event: Event): void {
    if (this.events.push(event) > capacity) this.events.shift();
    for (const wake of this.waiters) wake();
  }

  pop(): Event | undefined {
    return this.events.shift();
  }

  pressKey(scancode: Scan, key: Key, modifiers: Modifiers, isRepeat: boolean): void {
    // A key that was already down when the focus came is new to us.
    const held = isRepeat ? heldKeys.get(scancode) : undefined;
    this.isRepeatMuted = held !== undefined && !this.isKeyRepeatEnabled;
    if (this.isRepeatMuted) return;
    const code = held ?? key;
    this.keys.add(scancode);
    heldKeys.set(scancode, code);
    this.push({ type: 'KeyPressed', code, scancode, ...modifiers });
    // Windows reports AltGr as Control and Alt together.
    this.enterText(controlCharacter(code, modifiers.control && !modifiers.alt));
  }

  releaseKey(scancode: Scan, key: Key, modifiers: Modifiers): void {
    // The layout may have changed since the press.
    const code = heldKeys.get(scancode) ?? key;
    this.isRepeatMuted = false;
    this.keys.delete(scancode);
    heldKeys.delete(scancode);
    this.push({ type: 'KeyReleased', code, scancode, ...modifiers });
  }

  /** Releases the keys whose release this window will not hear of, except those that `keep` picks. */
  releaseKeys(keep?: (scancode: Scan) => boolean): void {
    for (const scancode of this.keys) if (!keep?.(scancode)) this.releaseKey(scancode, -1, noModifiers);
  }

  enterText(characters: string): void {
    if (this.isRepeatMuted) return;
    for (const text of characters)
      this.push({ type: 'TextEntered', unicode: text.codePointAt(0) ?? 0, text });
  }

  setFocus(hasFocus: boolean): void {
    if (!hasFocus) this.releaseKeys();
    this.push({ type: hasFocus ? 'GainedFocus' : 'LostFocus' });
  }

  moveMouse(position: Vector2, deltaX: number, deltaY: number): void {
    if (deltaX || deltaY) this.push({ type: 'MouseMovedRaw', delta: new Vector2(deltaX, deltaY) });
    this.push({ type: 'MouseMoved', position });
  }

  /** Takes notches, positive up and to the left. */
  scroll(vertical: number, horizontal: number, position: Vector2): void {
    [vertical, horizontal].forEach((delta, wheel) => {
      if (delta) this.push({ type: 'MouseWheelScrolled', wheel, delta, position });
    });
  }

  /** Numbers fingers as SFML does: each new one gets the lowest index that is free. */
  touch(
    type: `Touch${'Began' | 'Moved' | 'Ended'}`,
    id: number | bigint,
    position: Vector2,
    global: Vector2Like,
  ): void {
    let finger = contacts.findIndex((contact) => contact?.id === id);
    if (finger < 0) {
      if (type !== 'TouchBegan') return;
      for (finger = 0; contacts[finger];) finger++;
    }
    contacts[finger] =
      type === 'TouchEnded' ? undefined : { id, owner: this, position: new Vector2(global.x, global.y) };
    this.push({ type, finger, position });
  }

  /** Lets go of all that is held on a window that closes. */
  close(): void {
    openQueues.delete(this);
    this.releaseKeys();
    contacts.forEach((contact, finger) => {
      if (contact?.owner === this) contacts[finger] = undefined;
    });
    for (const wake of this.waiters) wake();
  }
}
