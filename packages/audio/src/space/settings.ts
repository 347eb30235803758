import { largest, openCone, type Cone, type Point } from './arguments.js';

/** How one source sounds, and where it is. */
export class SourceSettings {
  pitch = 1;
  pan = 0;
  volume = 100;
  isSpatialized = true;
  isRelative = false;
  position: Point = { x: 0, y: 0, z: 0 };
  direction: Point = { x: 0, y: 0, z: -1 };
  velocity: Point = { x: 0, y: 0, z: 0 };
  cone: Cone = openCone;
  dopplerFactor = 1;
  directionalFactor = 1;
  minDistance = 1;
  maxDistance = largest;
  minGain = 0;
  maxGain = 1;
  attenuation = 1;

  copy(other: SourceSettings): void {
    const { position, direction, velocity } = other;
    Object.assign(this, other, {
      position: { ...position },
      direction: { ...direction },
      velocity: { ...velocity },
    });
  }
}

/** Where and how the one listener hears. */
export const listenerSettings = {
  volume: 100,
  position: { x: 0, y: 0, z: 0 },
  direction: { x: 0, y: 0, z: -1 },
  up: { x: 0, y: 1, z: 0 },
  velocity: { x: 0, y: 0, z: 0 },
  cone: openCone,
};
