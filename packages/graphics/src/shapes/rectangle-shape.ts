import { Vector2, type Vector2Like } from '@sfml-ts/system';
import { checkPointIndex, Shape } from './shape.js';

/**
 * A rectangle.
 *
 * @example
 * ```ts
 * const panel = new RectangleShape(200, 80);
 * panel.setFillColor(new Color(20, 20, 40));
 * panel.setOutlineThickness(2);
 * ```
 */
export class RectangleShape extends Shape {
  private sfWidth: number = 0;
  private sfHeight: number = 0;

  /** A rectangle of a size, by default none. */
  constructor(size?: Vector2Like);
  /** A rectangle of a size. */
  constructor(width: number, height: number);
  constructor(x: number | Vector2Like = 0, y: number = 0) {
    super();
    this.sfWidth = typeof x === 'number' ? x : x.x;
    this.sfHeight = typeof x === 'number' ? y : x.y;
  }

  /** Sets the size. */
  setSize(size: Vector2Like): void;
  /** Sets the size. */
  setSize(width: number, height: number): void;
  setSize(x: number | Vector2Like, y: number = 0): void {
    this.sfWidth = typeof x === 'number' ? x : x.x;
    this.sfHeight = typeof x === 'number' ? y : x.y;
    this.update();
  }

  /** The size. */
  getSize(): Vector2 {
    return new Vector2(this.sfWidth, this.sfHeight);
  }

  /** Four. */
  getPointCount(): number {
    return 4;
  }

  /** A corner. They run clockwise from the top-left. */
  getPoint(index: number): Vector2 {
    checkPointIndex(index, 4);
    return new Vector2(index === 1 || index === 2 ? this.sfWidth : 0, index >= 2 ? this.sfHeight : 0);
  }

  /** The middle of the rectangle, in local coordinates. */
  override getGeometricCenter(): Vector2 {
    return new Vector2(this.sfWidth / 2, this.sfHeight / 2);
  }

  /** An independent copy, which shows the same texture. */
  override clone(): RectangleShape {
    return this.copyStyleTo(new RectangleShape(this.sfWidth, this.sfHeight));
  }
}
