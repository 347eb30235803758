import { keyboard, refreshInput } from '#platform';
import { heldKeys } from './input-state.js';
import { isWritingKey, keyAt } from './key-mapping.js';
import { Key } from './key.js';
import { Scan } from './scan.js';

/** Turns the name of a scancode into SFML's words for it: `LShift` into "Left Shift". */
function describePlace(scan: Scan): string {
  if (scan === Scan.Unknown || !(scan in Scan)) return 'Unknown Scancode';
  return Scan[scan]
    .replace(/^Numpad(.+)/, '$1 (Numpad)')
    .replace(/^(Left|Right|Up|Down)$/, '$1Arrow')
    .replace(/^L(?=[A-Z])/, 'Left')
    .replace(/^R(?=[A-Z])/, 'Right')
    .replace(/([a-z])([A-Z\d])/g, '$1 $2');
}

/**
 * The keys that are down now, while one of the program's windows has the focus.
 *
 * @example
 * if (Keyboard.isKeyPressed(Keyboard.Key.Space)) fire();
 * if (Keyboard.isScancodePressed(Keyboard.Scan.W)) walk(); // the key labelled Z on AZERTY
 */
export class Keyboard {
  /** Keys by their label, which depends on the layout. */
  static readonly Key = Key;
  /** Keys by their place, whatever the layout. */
  static readonly Scan = Scan;
  /** How many keys there are, without `Unknown`. */
  static readonly KeyCount = 101;
  /** How many scancodes there are, without `Unknown`. */
  static readonly ScancodeCount = 146;

  /** Whether the key with this label is down. */
  static isKeyPressed(key: Key): boolean {
    refreshInput();
    if (heldKeys.size === 0 || key === Key.Unknown) return false;
    for (const held of heldKeys.values()) if (held === key) return true;
    return false;
  }

  /** Whether the key at this place is down. */
  static isScancodePressed(scancode: Scan): boolean {
    refreshInput();
    return scancode !== Scan.Unknown && heldKeys.has(scancode);
  }

  /** The key that the current layout has at a place. */
  static localize(scancode: Scan): Key {
    return keyAt(scancode, keyboard.characterAt(scancode));
  }

  /** Where the current layout has a key. */
  static delocalize(key: Key): Scan {
    for (let scan = Scan.A; key !== Key.Unknown && scan < Keyboard.ScancodeCount; scan++) {
      if (Keyboard.localize(scan) === key) return scan;
    }
    return Scan.Unknown;
  }

  /** What to call a place when showing key bindings: its character, or a name such as "Left Shift". */
  static getDescription(scancode: Scan): string {
    return (isWritingKey(scancode) && keyboard.characterAt(scancode)) || describePlace(scancode);
  }

  /** Shows or hides the on-screen keyboard, on devices that have one. */
  static setVirtualKeyboardVisible(visible: boolean): void {
    keyboard.setVirtualKeyboardVisible(visible);
  }
}

export declare namespace Keyboard {
  type Key = import('./key.js').Key;
  type Scan = import('./scan.js').Scan;
  /** SFML's other name for `Scan`. */
  type Scancode = Scan;
}
