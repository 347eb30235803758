import { SfmlError, Vector2, type AngleLike, type Vector2Like } from '@sfml-ts/system';
import { toDegrees } from '@sfml-ts/system/internal';
import { dot32, f32, radians32, wrapDegrees } from './float32.js';
import { Rect, toRect, type RectLike } from './rect.js';
import { Transform } from './transform.js';

/** All of a target, in fractions of its size. */
export const WHOLE_TARGET = new Rect(0, 0, 1, 1);

/**
 * A 2D camera: which part of the world is shown, and on which part of the target.
 *
 * @example
 * ```ts
 * const minimap = new View(new Rect(0, 0, 4000, 4000));
 * minimap.setViewport(new Rect(0.75, 0, 0.25, 0.25));
 * window.setView(minimap);
 * ```
 */
export class View {
  private centerX: number = 500;
  private centerY: number = 500;
  private width: number = 1000;
  private height: number = 1000;
  private rotation: number = 0;
  private viewport: Rect = WHOLE_TARGET;
  private scissor: Rect = WHOLE_TARGET;

  /** A view of a rectangle of the world, by default (0, 0) to (1000, 1000). */
  constructor(rectangle?: RectLike);
  /** A view of a given size around a point. */
  constructor(center: Vector2Like, size: Vector2Like);
  constructor(first?: RectLike | Vector2Like, size?: Vector2Like) {
    if (size) {
      this.setCenter(first as Vector2Like);
      this.setSize(size);
    } else if (first) {
      this.reset(first as RectLike);
    }
  }

  /** Sets the point of the world that is shown in the middle. */
  setCenter(x: number, y: number): void;
  /** Sets the point of the world that is shown in the middle. */
  setCenter(center: Vector2Like): void;
  setCenter(x: number | Vector2Like, y: number = 0): void {
    this.centerX = typeof x === 'number' ? x : x.x;
    this.centerY = typeof x === 'number' ? y : x.y;
  }

  /** Sets how much of the world is shown. */
  setSize(width: number, height: number): void;
  /** Sets how much of the world is shown. */
  setSize(size: Vector2Like): void;
  setSize(x: number | Vector2Like, y: number = 0): void {
    this.width = typeof x === 'number' ? x : x.x;
    this.height = typeof x === 'number' ? y : x.y;
  }

  /** Turns the camera clockwise, so that the world appears to turn the other way. */
  setRotation(angle: AngleLike): void {
    this.rotation = wrapDegrees(toDegrees(angle));
  }

  /** Sets the part of the target that the view fills, in fractions of the target's size. */
  setViewport(viewport: RectLike): void {
    this.viewport = toRect(viewport);
  }

  /** Limits drawing and clearing to a part of the target, in fractions of its size. Nothing is rescaled. */
  setScissor(scissor: RectLike): void {
    if (!(scissor.width >= 0 && scissor.height >= 0)) {
      const size = `${scissor.width}×${scissor.height}`;
      throw new SfmlError('INVALID_ARGUMENT', `View.setScissor: the size ${size} must not be negative`);
    }
    this.scissor = toRect(scissor);
  }

  /** Shows a rectangle of the world, unrotated. */
  reset({ left, top, width, height }: RectLike): void {
    this.setCenter(left + width / 2, top + height / 2);
    this.setSize(width, height);
    this.rotation = 0;
  }

  /** The point of the world that is shown in the middle. */
  getCenter(): Vector2 {
    return new Vector2(this.centerX, this.centerY);
  }

  /** How much of the world is shown. */
  getSize(): Vector2 {
    return new Vector2(this.width, this.height);
  }

  /** The rotation in degrees, from 0 up to 360. */
  getRotation(): number {
    return this.rotation;
  }

  /** The part of the target that the view fills, in fractions. */
  getViewport(): Rect {
    return this.viewport;
  }

  /** The part of the target that may be changed, in fractions. */
  getScissor(): Rect {
    return this.scissor;
  }

  /** Adds to the centre. */
  move(offsetX: number, offsetY: number): void;
  /** Adds to the centre. */
  move(offset: Vector2Like): void;
  move(x: number | Vector2Like, y: number = 0): void {
    this.centerX += typeof x === 'number' ? x : x.x;
    this.centerY += typeof x === 'number' ? y : x.y;
  }

  /** Adds to the rotation. */
  rotate(angle: AngleLike): void {
    this.setRotation(this.rotation + toDegrees(angle));
  }

  /** Multiplies the size: a factor above 1 shows more of the world, so that things look smaller. */
  zoom(factor: number): void {
    this.setSize(this.width * factor, this.height * factor);
  }

  /** The projection from the world to -1..1, y up. Pass `out` to have it filled instead of a new one. */
  getTransform(out: Transform = new Transform()): Transform {
    const radians = radians32(this.rotation);
    const cos = f32(Math.cos(radians));
    const sin = f32(Math.sin(radians));
    const x = f32(this.centerX);
    const y = f32(this.centerY);
    const scaleX = f32(2 / f32(this.width));
    const scaleY = f32(-2 / f32(this.height));
    // Turn about the centre, then bring the centre to (0, 0).
    const shiftX = dot32(scaleX, dot32(-x, cos, -y, sin, x), -scaleX, x, 0);
    const shiftY = dot32(scaleY, dot32(x, sin, -y, cos, y), -scaleY, y, 0);
    return out.setAffine(scaleX * cos, scaleX * sin, shiftX, -scaleY * sin, scaleY * cos, shiftY);
  }

  /** The projection from -1..1 back to the world. */
  getInverseTransform(): Transform {
    return this.getTransform().getInverse();
  }

  /** An independent copy. */
  clone(): View {
    return new View().assign(this);
  }

  /** @internal */
  assign(other: View): this {
    this.centerX = other.centerX;
    this.centerY = other.centerY;
    this.width = other.width;
    this.height = other.height;
    this.rotation = other.rotation;
    this.viewport = other.viewport;
    this.scissor = other.scissor;
    return this;
  }

  /** Whether both show the same thing in the same place. */
  equals(other: View): boolean {
    return (
      this.centerX === other.centerX &&
      this.centerY === other.centerY &&
      this.width === other.width &&
      this.height === other.height &&
      this.rotation === other.rotation &&
      this.viewport.equals(other.viewport) &&
      this.scissor.equals(other.scissor)
    );
  }
}
