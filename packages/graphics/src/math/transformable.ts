import { Vector2, type AngleLike, type Vector2Like } from '@sfml-ts/system';
import { toDegrees } from '@sfml-ts/system/internal';
import { wrapDegrees } from './float32.js';
import { Placement } from './placement.js';
import { Transform } from './transform.js';

/**
 * A position, rotation, scale and origin, each set on its own. Sprites, shapes and text extend it, and so can
 * a game's own entities.
 *
 * @example
 * ```ts
 * const turret = new Transformable();
 * turret.setOrigin(16, 16);
 * turret.setPosition(200, 120);
 * turret.rotate(90);
 * const muzzle = turret.getTransform().transformPoint(32, 16); // (200, 136)
 * ```
 */
export class Transformable {
  /** @internal */
  readonly sfPlacement: Placement = new Placement();

  /** Puts the origin at a point. */
  setPosition(x: number, y: number): void;
  /** Puts the origin at a point. */
  setPosition(position: Vector2Like): void;
  setPosition(x: number | Vector2Like, y: number = 0): void {
    this.sfPlacement.x = typeof x === 'number' ? x : x.x;
    this.sfPlacement.y = typeof x === 'number' ? y : x.y;
  }

  /** Sets the clockwise rotation around the origin. */
  setRotation(angle: AngleLike): void {
    this.sfPlacement.rotation = wrapDegrees(toDegrees(angle));
  }

  /** Sets the scale factors. A negative one mirrors. */
  setScale(factorX: number, factorY: number): void;
  /** Sets the scale factors. A negative one mirrors. */
  setScale(factors: Vector2Like): void;
  setScale(x: number | Vector2Like, y: number = 1): void {
    this.sfPlacement.scaleX = typeof x === 'number' ? x : x.x;
    this.sfPlacement.scaleY = typeof x === 'number' ? y : x.y;
  }

  /** Sets the local point that is positioned, and that rotation and scaling keep in place. */
  setOrigin(x: number, y: number): void;
  /** Sets the local point that is positioned, and that rotation and scaling keep in place. */
  setOrigin(origin: Vector2Like): void;
  setOrigin(x: number | Vector2Like, y: number = 0): void {
    this.sfPlacement.originX = typeof x === 'number' ? x : x.x;
    this.sfPlacement.originY = typeof x === 'number' ? y : x.y;
  }

  /** Where the origin is. */
  getPosition(): Vector2 {
    return new Vector2(this.sfPlacement.x, this.sfPlacement.y);
  }

  /** The rotation in degrees, from 0 up to 360. */
  getRotation(): number {
    return this.sfPlacement.rotation;
  }

  /** The scale factors. */
  getScale(): Vector2 {
    return new Vector2(this.sfPlacement.scaleX, this.sfPlacement.scaleY);
  }

  /** The origin, in local coordinates. */
  getOrigin(): Vector2 {
    return new Vector2(this.sfPlacement.originX, this.sfPlacement.originY);
  }

  /** Adds to the position. */
  move(offsetX: number, offsetY: number): void;
  /** Adds to the position. */
  move(offset: Vector2Like): void;
  move(x: number | Vector2Like, y: number = 0): void {
    this.sfPlacement.x += typeof x === 'number' ? x : x.x;
    this.sfPlacement.y += typeof x === 'number' ? y : x.y;
  }

  /** Adds to the rotation. */
  rotate(angle: AngleLike): void {
    this.sfPlacement.rotation = wrapDegrees(this.sfPlacement.rotation + toDegrees(angle));
  }

  /** Multiplies the scale factors. */
  scale(factorX: number, factorY: number): void;
  /** Multiplies the scale factors. */
  scale(factors: Vector2Like): void;
  scale(x: number | Vector2Like, y: number = 1): void {
    this.sfPlacement.scaleX *= typeof x === 'number' ? x : x.x;
    this.sfPlacement.scaleY *= typeof x === 'number' ? y : x.y;
  }

  /** The transform from local to world coordinates. Pass `out` to have it filled instead of a new one. */
  getTransform(out: Transform = new Transform()): Transform {
    return this.sfPlacement.writeTo(out);
  }

  /** The transform from world to local coordinates. */
  getInverseTransform(): Transform {
    return this.getTransform().getInverse();
  }

  /** An independent copy of the position, rotation, scale and origin. */
  clone(): Transformable {
    return this.copyPlacementTo(new Transformable());
  }

  /** For a subclass's `clone`: places `copy` as this object is placed, and gives it back. */
  protected copyPlacementTo<Copy extends Transformable>(copy: Copy): Copy {
    Object.assign(copy.sfPlacement, this.sfPlacement);
    return copy;
  }
}
