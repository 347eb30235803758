import { Vector3, type Vector3Like } from '@sfml-ts/system';
import { getEngine } from '../engine/engine.js';
import { assign, clamped, largest, makeCone, type Cone as SoundCone, type ConeLike } from './arguments.js';
import { listenerSettings } from './settings.js';

function edit(): typeof listenerSettings {
  getEngine().touchAll();
  return listenerSettings;
}

/**
 * The point in the scene from which all sounds are heard.
 *
 * @example
 * ```ts
 * Listener.setPosition(player.x, 0, player.y);
 * Listener.setGlobalVolume(50);
 * ```
 */
export class Listener {
  /** Scales every sound and music: 0 is silence, and 100 the default. */
  static setGlobalVolume(volume: number): void {
    edit().volume = clamped('volume', volume, 0, largest);
  }

  /** The volume that scales every sound and music. */
  static getGlobalVolume(): number {
    return listenerSettings.volume;
  }

  /** Moves the listener. It starts at (0, 0, 0). */
  static setPosition(position: Vector3Like): void;
  static setPosition(x: number, y: number, z: number): void;
  static setPosition(x: number | Vector3Like, y?: number, z?: number): void {
    assign('position', edit().position, x, y, z);
  }

  /** Where the listener is. */
  static getPosition(): Vector3 {
    return new Vector3(listenerSettings.position);
  }

  /** Sets the way that the listener faces, at first (0, 0, -1). Its length does not matter. */
  static setDirection(direction: Vector3Like): void;
  static setDirection(x: number, y: number, z: number): void;
  static setDirection(x: number | Vector3Like, y?: number, z?: number): void {
    assign('direction', edit().direction, x, y, z);
  }

  /** The way that the listener faces. */
  static getDirection(): Vector3 {
    return new Vector3(listenerSettings.direction);
  }

  /** Sets the way out of the top of the listener's head, at first (0, 1, 0). Its length does not matter. */
  static setUpVector(upVector: Vector3Like): void;
  static setUpVector(x: number, y: number, z: number): void;
  static setUpVector(x: number | Vector3Like, y?: number, z?: number): void {
    assign('up vector', edit().up, x, y, z);
  }

  /** The way out of the top of the listener's head. */
  static getUpVector(): Vector3 {
    return new Vector3(listenerSettings.up);
  }

  /** Sets the velocity for the Doppler effect, in units a second. It does not move the listener. */
  static setVelocity(velocity: Vector3Like): void;
  static setVelocity(x: number, y: number, z: number): void;
  static setVelocity(x: number | Vector3Like, y?: number, z?: number): void {
    assign('velocity', edit().velocity, x, y, z);
  }

  /** The velocity for the Doppler effect. */
  static getVelocity(): Vector3 {
    return new Vector3(listenerSettings.velocity);
  }

  /** Makes sounds quieter the further they are from the way that the listener faces. */
  static setCone(cone: ConeLike): void {
    edit().cone = makeCone(cone);
  }

  /** The listener's cone. At first it takes in every direction. */
  static getCone(): Listener.Cone {
    return listenerSettings.cone;
  }
}

export declare namespace Listener {
  /** Full gain inside `innerAngle`, `outerGain` outside `outerAngle`. */
  type Cone = SoundCone;
}
