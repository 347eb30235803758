import { disposedError } from '@sfml-ts/system/internal';
import type { EffectProcessor } from '../engine/effect-stage.js';
import { getEngine } from '../engine/engine.js';
import type { Playback, PlaybackOwner, PlaybackStart } from '../engine/playback.js';
import { SourceSettings } from '../space/settings.js';
import { Status } from './status.js';

/** What a source plays. */
export interface Medium {
  readonly className: string;
  /** Starts to play, unless there is nothing to play. */
  start(start: PlaybackStart, effect: EffectProcessor | undefined): Playback | undefined;
  /** Prepares for a start at `frame`. */
  cue(frame: number): void;
}

/** The state of a source: play, pause, stop and seek, alike for sounds and streams. */
export class Transport implements PlaybackOwner {
  readonly settings = new SourceSettings();
  isLooping = false;
  effect: EffectProcessor | undefined;

  private playback: Playback | undefined;
  /** The offset while stopped or paused. */
  private heldFrame = 0;
  private isDisposed = false;

  constructor(private readonly medium: Medium) {
    // Opening a device takes longer than the first play() should.
    getEngine().open();
  }

  /** This transport, unless its source was disposed. */
  use(): this {
    if (this.isDisposed) throw disposedError(this.medium.className);
    return this;
  }

  /** The settings, about to be changed. */
  edit(): SourceSettings {
    const { playback } = this.use();
    if (playback) getEngine().touch(playback);
    return this.settings;
  }

  getStatus(): Status {
    if (this.playback) getEngine().poll();
    if (!this.playback) return Status.Stopped;
    return this.playback.isPaused ? Status.Paused : Status.Playing;
  }

  getFrame(): number {
    if (this.playback) getEngine().poll();
    return this.knownFrame();
  }

  play(): void {
    if (this.playback?.isPaused) return this.playback.setPaused(false);
    if (this.playback) this.stop();
    this.start(false);
  }

  pause(): void {
    const frame = this.getFrame();
    if (!this.playback || this.playback.isPaused) return;
    this.heldFrame = frame;
    this.playback.setPaused(true);
  }

  stop(): void {
    this.halt();
    this.medium.cue(0);
  }

  /** Stops without telling the medium, which is about to change. */
  halt(): void {
    this.playback?.stop();
    this.playback = undefined;
    this.heldFrame = 0;
  }

  /** Goes on from `frame`, with the same status. */
  seek(frame: number): void {
    const { playback } = this;
    this.halt();
    this.heldFrame = frame;
    this.medium.cue(frame);
    if (playback && !this.playback) this.start(playback.isPaused);
  }

  restart(): void {
    if (this.playback) this.seek(this.knownFrame());
  }

  setLooping(isLooping: boolean): void {
    if (isLooping === this.isLooping) return;
    if (this.playback) getEngine().poll();
    this.isLooping = isLooping;
    this.playback?.onLoopChanged();
  }

  dispose(): void {
    this.halt();
    this.isDisposed = true;
  }

  private knownFrame(): number {
    return this.playback && !this.playback.isPaused ? this.playback.getFrame() : this.heldFrame;
  }

  private start(isPaused: boolean): void {
    const start = { engine: getEngine(), owner: this, frame: this.heldFrame, isPaused };
    this.playback = this.medium.start(start, this.effect);
  }
}
