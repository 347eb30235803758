import type { Vector2 } from '@sfml-ts/system';
import type { Key } from './key.js';
import type { Scan } from './scan.js';

/** The keys that are down, each with the code that it had when it was pressed. */
export const heldKeys = new Map<Scan, Key>();

/** A finger on a window. */
export interface Contact {
  /** The platform's number for it. */
  readonly id: number | bigint;
  readonly owner: object;
  /** In the coordinates of the desktop or the viewport. */
  position: Vector2;
}

/** The fingers that are down, by SFML's index. */
export const contacts: (Contact | undefined)[] = [];
