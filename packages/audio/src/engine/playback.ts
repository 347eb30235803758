import { controlCount, loopControl, pitchControl } from '../mixer/protocol.js';
import type { SampleFormat } from '../samples/format.js';
import type { SourceSettings } from '../space/settings.js';
import { spatialize } from '../space/spatialize.js';
import type { Engine } from './engine.js';

/** The source on whose behalf a playback runs. */
export interface PlaybackOwner {
  readonly settings: SourceSettings;
  readonly isLooping: boolean;
  /** The playback came to its end, or has nothing left to play. */
  stop(): void;
  /** Starts a new playback from where this one is. */
  restart(): void;
}

/** What all playbacks are made from. */
export interface PlaybackStart {
  readonly engine: Engine;
  readonly owner: PlaybackOwner;
  readonly frame: number;
  readonly isPaused: boolean;
}

let nextId = 1;

/**
 * The main thread's side of one voice, from its start to its stop. Every seek makes a new one, so that a
 * late report about the old voice finds nobody.
 */
export abstract class Playback {
  readonly id = nextId++;
  readonly engine: Engine;
  readonly owner: PlaybackOwner;
  readonly controlCount: number;
  isPaused: boolean;
  /** Whether the mixer's copy of the controls is out of date. */
  isTouched = false;
  /** Whether the process waits for it. */
  isAwaited = false;
  protected isOver = false;
  /** With the Doppler effect. */
  protected pitch = 1;
  /** As the mixer last reported it. */
  protected position = 0;

  protected constructor(
    start: PlaybackStart,
    readonly format: SampleFormat,
  ) {
    this.engine = start.engine;
    this.owner = start.owner;
    this.isPaused = start.isPaused;
    this.controlCount = controlCount(format.channelCount);
  }

  /** The frame of the source that is playing. */
  abstract getFrame(): number;

  /** Whether it is known to end by itself. */
  abstract hasEnd(): boolean;

  /** The samples in memory that it plays, if it does. */
  abstract getData(): object | undefined;

  writeControls(controls: Float64Array, offset: number): void {
    spatialize(this.owner.settings, this.format.channelMap, controls, offset);
    controls[offset + loopControl] = this.owner.isLooping ? 1 : 0;
    this.pitch = controls[offset + pitchControl];
  }

  onProgress(position: number): void {
    this.position = position;
  }

  onLoopChanged(): void {
    this.engine.touch(this);
    this.engine.updateKeepAlive(this);
  }

  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    this.engine.send({ type: 'setPaused', voice: this.id, isPaused });
    this.engine.updateKeepAlive(this);
  }

  stop(): void {
    this.isOver = true;
    this.engine.remove(this);
  }

  protected startVoice(buffer: number | undefined): void {
    const { channelCount, sampleRate } = this.format;
    const { id: voice, position, isPaused } = this;
    const controls = new Float64Array(this.controlCount);
    this.writeControls(controls, 0);
    this.engine.send({
      type: 'start',
      voice,
      buffer,
      channelCount,
      sampleRate,
      position,
      isPaused,
      controls,
    });
    this.engine.add(this);
  }
}
