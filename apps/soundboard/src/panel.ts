import type { Vector2 } from '@sfml-ts/system';
import type { Painter } from './painter.js';

/** One card of the board. */
export interface Panel {
  /** Takes a press of the pointer. If that starts a drag, gives the function that follows it. */
  press(point: Vector2): ((point: Vector2) => void) | undefined;
  draw(painter: Painter): void;
}
