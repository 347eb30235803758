import { err, SfmlError, type Vector2Like } from '@sfml-ts/system';
import { disposedError, messageOf } from '@sfml-ts/system/internal';
import { cursors } from '#platform';
import type { CursorImpl } from '../platform/platform.js';
import { toPicture, toPixels, type Pixels } from '../window/picture.js';
import { CursorType } from './cursor-type.js';

function fromSystem(type: CursorType): CursorImpl {
  if (!(type in CursorType)) throw new SfmlError('INVALID_ARGUMENT', `${type} is no Cursor.Type.`);
  return cursors.fromSystem(type);
}

function fromPixels(pixels: Pixels, size: Vector2Like, hotspot: Vector2Like = { x: 0, y: 0 }): CursorImpl {
  const picture = toPicture('cursor', size.x, size.y, pixels);
  const point = toPixels('hotspot', hotspot);
  if (point.x < 0 || point.y < 0 || point.x >= size.x || point.y >= size.y) {
    throw new SfmlError(
      'INVALID_ARGUMENT',
      `The hotspot (${point.x}, ${point.y}) is outside the cursor of ${size.x}x${size.y}.`,
    );
  }
  return cursors.fromPixels(picture, point);
}

/**
 * A look for the mouse cursor: one of the system's, or a picture.
 *
 * @example
 * window.setMouseCursor(new Cursor(Cursor.Type.Hand));
 */
export class Cursor {
  /** The system's cursors. */
  static readonly Type = CursorType;
  private impl: CursorImpl | undefined;
  private isDisposed = false;

  /** The default arrow, until something is loaded. */
  constructor();
  /** One of the system's cursors. Throws `UNAVAILABLE` if the system lacks it. */
  constructor(type: CursorType);
  /** A picture of RGBA pixels. `hotspot` is the pixel that points. */
  constructor(pixels: Pixels, size: Vector2Like, hotspot: Vector2Like);
  constructor(source?: CursorType | Pixels, size: Vector2Like = { x: 0, y: 0 }, hotspot?: Vector2Like) {
    if (source !== undefined)
      this.impl = typeof source === 'number' ? fromSystem(source) : fromPixels(source, size, hotspot);
  }

  /** Takes a picture of RGBA pixels. On failure it gives false, tells `err` why, and stays as it was. */
  loadFromPixels(pixels: Pixels, size: Vector2Like, hotspot: Vector2Like): boolean {
    return this.load(() => fromPixels(pixels, size, hotspot));
  }

  /** Takes one of the system's cursors. On failure it gives false, tells `err` why, and stays as it was. */
  loadFromSystem(type: CursorType): boolean {
    return this.load(() => fromSystem(type));
  }

  /** Lets go of the cursor. Windows that show it go on doing so. */
  dispose(): void {
    this.impl = undefined;
    this.isDisposed = true;
  }

  /** `dispose()`, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** @internal */
  getImpl(): CursorImpl | undefined {
    if (this.isDisposed) throw disposedError('Cursor');
    return this.impl;
  }

  private load(make: () => CursorImpl): boolean {
    if (this.isDisposed) throw disposedError('Cursor');
    try {
      this.impl = make();
      return true;
    } catch (error) {
      err(messageOf(error));
      return false;
    }
  }
}

export declare namespace Cursor {
  type Type = CursorType;
}
