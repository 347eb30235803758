import { Vector2, type Vector2Like } from '@sfml-ts/system';
import { checkPointCount, checkPointIndex, Shape } from './shape.js';

const ORIGIN = new Vector2(0, 0);

/**
 * A convex polygon whose points you set, in order around its edge.
 *
 * @example
 * ```ts
 * const arrow = new ConvexShape(3);
 * arrow.setPoint(1, { x: 40, y: 15 });
 * arrow.setPoint(2, { x: 0, y: 30 });
 * ```
 */
export class ConvexShape extends Shape {
  private sfPoints: Vector2[];

  /** A polygon of `pointCount` points, all at (0, 0). */
  constructor(pointCount: number = 0) {
    super();
    this.sfPoints = new Array<Vector2>(checkPointCount(pointCount)).fill(ORIGIN);
  }

  /** Drops points from the end, or adds some at (0, 0). */
  setPointCount(count: number): void {
    const before = this.sfPoints.length;
    this.sfPoints.length = checkPointCount(count);
    this.sfPoints.fill(ORIGIN, before);
    this.update();
  }

  /** How many points there are. */
  getPointCount(): number {
    return this.sfPoints.length;
  }

  /** Moves a point. It throws if there is no such point. */
  setPoint(index: number, point: Vector2Like): void {
    const kept = point instanceof Vector2 ? point : new Vector2(point.x, point.y);
    this.sfPoints[checkPointIndex(index, this.sfPoints.length)] = kept;
    this.update();
  }

  /** A point. It throws if there is no such point. */
  getPoint(index: number): Vector2 {
    return this.sfPoints[checkPointIndex(index, this.sfPoints.length)];
  }

  /** An independent copy, which shows the same texture. */
  override clone(): ConvexShape {
    const copy = new ConvexShape();
    copy.sfPoints = [...this.sfPoints];
    return this.copyStyleTo(copy);
  }
}
