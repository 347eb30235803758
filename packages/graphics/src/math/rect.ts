import { Vector2, type Vector2Like } from '@sfml-ts/system';

/** Anything with a rectangle's four fields. */
export interface RectLike {
  /** The x of the left edge. */
  readonly left: number;
  /** The y of the top edge. */
  readonly top: number;
  /** The extent along x. */
  readonly width: number;
  /** The extent along y. */
  readonly height: number;
}

// A size may be negative, so either end of a span can be the lower one.
const lowEnd = (start: number, length: number): number => (length < 0 ? start + length : start);
const highEnd = (start: number, length: number): number => (length < 0 ? start : start + length);

/**
 * An immutable, axis-aligned rectangle. It includes its left and top edges, but not its right and bottom.
 *
 * @example
 * ```ts
 * const button = new Rect(10, 10, 120, 32);
 * button.contains(20, 20); // true
 * ```
 */
export class Rect implements RectLike {
  /** The x of the left edge. */
  readonly left: number;
  /** The y of the top edge. */
  readonly top: number;
  /** The extent along x. */
  readonly width: number;
  /** The extent along y. */
  readonly height: number;

  /** A rectangle from its edges and extents, which default to 0. */
  constructor(left?: number, top?: number, width?: number, height?: number);
  /** A rectangle from its top-left corner and its size. */
  constructor(position: Vector2Like, size: Vector2Like);
  constructor(
    first: number | Vector2Like = 0,
    second: number | Vector2Like = 0,
    width: number = 0,
    height: number = 0,
  ) {
    this.left = typeof first === 'number' ? first : first.x;
    this.top = typeof first === 'number' ? (second as number) : first.y;
    this.width = typeof second === 'number' ? width : second.x;
    this.height = typeof second === 'number' ? height : second.y;
  }

  /** The top-left corner. */
  get position(): Vector2 {
    return new Vector2(this.left, this.top);
  }

  /** The width and height. */
  get size(): Vector2 {
    return new Vector2(this.width, this.height);
  }

  /** Whether a point is inside. */
  contains(x: number, y: number): boolean;
  /** Whether a point is inside. */
  contains(point: Vector2Like): boolean;
  contains(x: number | Vector2Like, y: number = 0): boolean {
    if (typeof x !== 'number') return this.contains(x.x, x.y);
    const { left, top, width, height } = this;
    return (
      x >= lowEnd(left, width) &&
      x < highEnd(left, width) &&
      y >= lowEnd(top, height) &&
      y < highEnd(top, height)
    );
  }

  /** Whether the two share some area. Touching edges do not count. */
  intersects({ left, top, width, height }: RectLike): boolean {
    return (
      Math.max(lowEnd(left, width), lowEnd(this.left, this.width)) <
        Math.min(highEnd(left, width), highEnd(this.left, this.width)) &&
      Math.max(lowEnd(top, height), lowEnd(this.top, this.height)) <
        Math.min(highEnd(top, height), highEnd(this.top, this.height))
    );
  }

  /** The area that the two share, if any. */
  findIntersection(other: RectLike): Rect | undefined {
    if (!this.intersects(other)) return undefined;
    const left = Math.max(lowEnd(other.left, other.width), lowEnd(this.left, this.width));
    const top = Math.max(lowEnd(other.top, other.height), lowEnd(this.top, this.height));
    const right = Math.min(highEnd(other.left, other.width), highEnd(this.left, this.width));
    const bottom = Math.min(highEnd(other.top, other.height), highEnd(this.top, this.height));
    return new Rect(left, top, right - left, bottom - top);
  }

  /** The point halfway between the corners. */
  getCenter(): Vector2 {
    return new Vector2(this.left + this.width / 2, this.top + this.height / 2);
  }

  /** Whether all four fields match. */
  equals({ left, top, width, height }: RectLike): boolean {
    return this.left === left && this.top === top && this.width === width && this.height === height;
  }
}

/** A rectangle that is safe to keep: a `Rect` cannot change, and anything else is copied. */
export function toRect(rect: RectLike): Rect {
  return rect instanceof Rect ? rect : new Rect(rect.left, rect.top, rect.width, rect.height);
}

/** Like {@link toRect}, dropping fractions as C++'s `IntRect` does. */
export function toIntRect(rect: RectLike): Rect {
  const { left, top, width, height } = rect;
  const isWhole =
    (left | 0) === left && (top | 0) === top && (width | 0) === width && (height | 0) === height;
  return isWhole ? toRect(rect) : new Rect(left | 0, top | 0, width | 0, height | 0);
}
