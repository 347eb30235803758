import { Vector2 } from '@sfml-ts/system';
import { f32, PI32 } from '../math/float32.js';
import { checkPointCount, Shape } from './shape.js';

/**
 * A circle or, with few points, a regular polygon. Its local (0, 0) is the top-left of the square around it.
 *
 * @example
 * ```ts
 * const ball = new CircleShape(20);
 * ball.setOrigin(20, 20);
 * ball.setFillColor(Color.Red);
 * const hexagon = new CircleShape(40, 6);
 * ```
 */
export class CircleShape extends Shape {
  private sfRadius: number;
  private sfPointCount: number;

  /** A circle of a radius, drawn as a polygon of `pointCount` points. */
  constructor(radius: number = 0, pointCount: number = 30) {
    super();
    this.sfRadius = radius;
    this.sfPointCount = checkPointCount(pointCount);
  }

  /** Sets the radius. */
  setRadius(radius: number): void {
    this.sfRadius = radius;
    this.update();
  }

  /** The radius. */
  getRadius(): number {
    return this.sfRadius;
  }

  /** Sets how many points stand for the circle. */
  setPointCount(count: number): void {
    this.sfPointCount = checkPointCount(count);
    this.update();
  }

  /** How many points stand for the circle. */
  getPointCount(): number {
    return this.sfPointCount;
  }

  /** A point on the circle. They run clockwise from the top. */
  getPoint(index: number): Vector2 {
    const radius = f32(this.sfRadius);
    const angle = f32(f32(f32(index * 2 * PI32) / this.sfPointCount) - PI32 / 2);
    return new Vector2(
      f32(radius + f32(f32(Math.cos(angle)) * radius)),
      f32(radius + f32(f32(Math.sin(angle)) * radius)),
    );
  }

  /** The centre of the circle, in local coordinates. */
  override getGeometricCenter(): Vector2 {
    return new Vector2(this.sfRadius, this.sfRadius);
  }

  /** An independent copy, which shows the same texture. */
  override clone(): CircleShape {
    return this.copyStyleTo(new CircleShape(this.sfRadius, this.sfPointCount));
  }
}
