import { SfmlError, Vector3, type Vector3Like } from '@sfml-ts/system';
import type { EffectProcessor as Processor } from '../engine/effect-stage.js';
import {
  assign,
  clamped,
  largest,
  makeCone,
  type Cone as SoundCone,
  type ConeLike,
} from '../space/arguments.js';
import { Status as SourceStatus } from './status.js';
import type { Transport } from './transport.js';

/**
 * What sounds and streams have in common. Only mono sources have a place in the scene; others play as they are.
 *
 * @example
 * ```ts
 * function placeEngine(source: SoundSource, x: number, speed: number) {
 *   source.setPosition(x, 0, -5);
 *   source.setPitch(1 + speed / 100);
 * }
 * ```
 */
export abstract class SoundSource {
  /** What a source can be doing. */
  static readonly Status = SourceStatus;

  /**
   * All the state is in here, under a name that the fields of users' subclasses will not collide with.
   * @internal
   */
  protected abstract readonly sourceTransport: Transport;

  /** Starts, or resumes after a pause. A source that is already playing starts again from the beginning. */
  play(): void {
    this.sourceTransport.use().play();
  }

  /** Holds a playing source where it is. */
  pause(): void {
    this.sourceTransport.use().pause();
  }

  /** Stops, and goes back to the beginning. */
  stop(): void {
    this.sourceTransport.use().stop();
  }

  /** Whether the source is stopped, paused or playing. */
  getStatus(): SoundSource.Status {
    return this.sourceTransport.use().getStatus();
  }

  /** Says whether to start again, with no gap, on reaching the end. It can change while playing. */
  setLoop(loop: boolean): void {
    this.sourceTransport.use().setLooping(Boolean(loop));
  }

  /** Whether the source starts again on reaching the end. */
  getLoop(): boolean {
    return this.sourceTransport.use().isLooping;
  }

  /** Scales speed and pitch together: 2 is an octave up, and 1 the default. */
  setPitch(pitch: number): void {
    this.sourceTransport.edit().pitch = clamped('pitch', pitch, 0, largest);
  }

  /** The factor on speed and pitch. */
  getPitch(): number {
    return this.sourceTransport.use().settings.pitch;
  }

  /** Sets the linear volume: 0 is silence, 100 the default, and more amplifies. */
  setVolume(volume: number): void {
    this.sourceTransport.edit().volume = clamped('volume', volume, 0, largest);
  }

  /** The linear volume, on which 100 leaves the sound as it is. */
  getVolume(): number {
    return this.sourceTransport.use().settings.volume;
  }

  /** Shifts the sound between left (-1) and right (1), on top of what its position does. */
  setPan(pan: number): void {
    this.sourceTransport.edit().pan = clamped('pan', pan, -1, 1);
  }

  /** The shift between left (-1) and right (1). */
  getPan(): number {
    return this.sourceTransport.use().settings.pan;
  }

  /** Says whether position, cone and velocity count. They do by default. */
  setSpatializationEnabled(enabled: boolean): void {
    this.sourceTransport.edit().isSpatialized = enabled;
  }

  /** Whether position, cone and velocity count. */
  isSpatializationEnabled(): boolean {
    return this.sourceTransport.use().settings.isSpatialized;
  }

  /** Moves the source. It starts at (0, 0, 0). */
  setPosition(position: Vector3Like): void;
  setPosition(x: number, y: number, z: number): void;
  setPosition(x: number | Vector3Like, y?: number, z?: number): void {
    assign('position', this.sourceTransport.edit().position, x, y, z);
  }

  /** Where the source is. */
  getPosition(): Vector3 {
    return new Vector3(this.sourceTransport.use().settings.position);
  }

  /** Sets the way that the cone points, at first (0, 0, -1). */
  setDirection(direction: Vector3Like): void;
  setDirection(x: number, y: number, z: number): void;
  setDirection(x: number | Vector3Like, y?: number, z?: number): void {
    assign('direction', this.sourceTransport.edit().direction, x, y, z);
  }

  /** The way that the cone points. */
  getDirection(): Vector3 {
    return new Vector3(this.sourceTransport.use().settings.direction);
  }

  /** Makes the source quieter the further the listener is from the way that it points. */
  setCone(cone: ConeLike): void {
    this.sourceTransport.edit().cone = makeCone(cone);
  }

  /** The source's cone. At first it takes in every direction. */
  getCone(): SoundSource.Cone {
    return this.sourceTransport.use().settings.cone;
  }

  /** Sets the velocity for the Doppler effect, in units a second. It does not move the source. */
  setVelocity(velocity: Vector3Like): void;
  setVelocity(x: number, y: number, z: number): void;
  setVelocity(x: number | Vector3Like, y?: number, z?: number): void {
    assign('velocity', this.sourceTransport.edit().velocity, x, y, z);
  }

  /** The velocity for the Doppler effect. */
  getVelocity(): Vector3 {
    return new Vector3(this.sourceTransport.use().settings.velocity);
  }

  /** Scales the Doppler effect: 0 turns it off, and the default 1 takes a unit for a metre. */
  setDopplerFactor(factor: number): void {
    this.sourceTransport.edit().dopplerFactor = clamped('Doppler factor', factor, 0, largest);
  }

  /** The scale of the Doppler effect. */
  getDopplerFactor(): number {
    return this.sourceTransport.use().settings.dopplerFactor;
  }

  /** Sets how strongly the position pans the source: from 0, not at all, to the default 1. */
  setDirectionalAttenuationFactor(factor: number): void {
    this.sourceTransport.edit().directionalFactor = clamped('directional attenuation factor', factor, 0, 1);
  }

  /** How strongly the position pans the source. */
  getDirectionalAttenuationFactor(): number {
    return this.sourceTransport.use().settings.directionalFactor;
  }

  /** Says whether position, direction and velocity are in the listener's own frame, with +x to its right. */
  setRelativeToListener(relative: boolean): void {
    this.sourceTransport.edit().isRelative = relative;
  }

  /** Whether position, direction and velocity are in the listener's own frame. */
  isRelativeToListener(): boolean {
    return this.sourceTransport.use().settings.isRelative;
  }

  /** Sets the distance within which the source is at its loudest. It starts at 1. */
  setMinDistance(distance: number): void {
    this.sourceTransport.edit().minDistance = clamped('minimum distance', distance, 0, largest);
  }

  /** The distance within which the source is at its loudest. */
  getMinDistance(): number {
    return this.sourceTransport.use().settings.minDistance;
  }

  /** Sets the distance beyond which the source gets no quieter. At first there is none. */
  setMaxDistance(distance: number): void {
    this.sourceTransport.edit().maxDistance = clamped('maximum distance', distance, 0, largest);
  }

  /** The distance beyond which the source gets no quieter. */
  getMaxDistance(): number {
    return this.sourceTransport.use().settings.maxDistance;
  }

  /** Sets the least gain that distance and cones can leave. It starts at 0. */
  setMinGain(gain: number): void {
    this.sourceTransport.edit().minGain = clamped('minimum gain', gain, 0, largest);
  }

  /** The least gain that distance and cones can leave. */
  getMinGain(): number {
    return this.sourceTransport.use().settings.minGain;
  }

  /** Sets the most gain that distance and cones can give. It starts at 1. */
  setMaxGain(gain: number): void {
    this.sourceTransport.edit().maxGain = clamped('maximum gain', gain, 0, largest);
  }

  /** The most gain that distance and cones can give. */
  getMaxGain(): number {
    return this.sourceTransport.use().settings.maxGain;
  }

  /** Sets how fast the source fades with distance: 0 is not at all, and 1 the default. */
  setAttenuation(attenuation: number): void {
    this.sourceTransport.edit().attenuation = clamped('attenuation', attenuation, 0, largest);
  }

  /** How fast the source fades with distance. */
  getAttenuation(): number {
    return this.sourceTransport.use().settings.attenuation;
  }

  /**
   * Passes the source's frames through a function before pitch, volume and position apply, or stops doing so.
   * The function runs on this thread, ahead of what is heard. Setting it again drops what it has made ahead.
   */
  setEffectProcessor(effectProcessor: SoundSource.EffectProcessor | undefined): void {
    const transport = this.sourceTransport.use();
    if (effectProcessor !== undefined && typeof effectProcessor !== 'function') {
      throw new SfmlError('INVALID_ARGUMENT', 'The effect processor must be a function or undefined.');
    }
    if (!effectProcessor && !transport.effect) return;
    transport.effect = effectProcessor;
    transport.restart();
  }

  /** Stops the source for good. A source that is merely dropped plays to its end. */
  dispose(): void {
    this.sourceTransport.dispose();
  }

  /** The same as `dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }
}

export declare namespace SoundSource {
  /** What a source can be doing. */
  type Status = SourceStatus;
  /** Full gain inside `innerAngle`, `outerGain` outside `outerAngle`. */
  type Cone = SoundCone;
  /** A function that changes a source's frames. */
  type EffectProcessor = Processor;
}
