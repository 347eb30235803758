import { err, SfmlError, Time } from '@sfml-ts/system';
import { messageOf } from '@sfml-ts/system/internal';
import { StreamPlayback, type Feed } from '../engine/stream-playback.js';
import { isPromise, TaskQueue } from '../engine/task-queue.js';
import { checkWholeFrames, frameAt, makeFormat, noFormat, timeAt } from '../samples/format.js';
import type { SoundChannel } from '../samples/sound-channel.js';
import { defaultSecondsAhead } from './buffer-feed.js';
import { SoundSource } from './sound-source.js';
import type { Status as SourceStatus } from './status.js';
import { Transport } from './transport.js';

/**
 * The base of sources that make or fetch their samples as they play. Call `initialize`, and supply
 * `onGetData` and `onSeek`. The hooks may be async; none is called before the one before has finished.
 *
 * @example
 * ```ts
 * class Noise extends SoundStream {
 *   constructor() {
 *     super();
 *     this.initialize(1, 44100);
 *   }
 *   protected onGetData(data: SoundStream.Chunk) {
 *     data.samples = Int16Array.from({ length: 2048 }, () => (Math.random() - 0.5) * 8000);
 *     return true;
 *   }
 *   protected onSeek() {}
 * }
 * new Noise().play();
 * ```
 */
export abstract class SoundStream extends SoundSource {
  /** What `onLoop` gives to end the stream instead. */
  static readonly NoLoop = -1;

  /** @internal */
  protected readonly sourceTransport: Transport = new Transport({
    className: this.constructor.name,
    cue: (frame) => this.cueStream(timeAt(frame, this.streamState.format.sampleRate)),
    start: (start, effect) => {
      if (this.streamState.format !== noFormat)
        return new StreamPlayback(start, this.makeStreamFeed(), effect);
      err('Failed to play the audio stream: it has not been opened or initialized');
      return undefined;
    },
  });

  /** @internal */
  protected readonly streamState = {
    format: noFormat,
    secondsAhead: defaultSecondsAhead,
    /** Known only for music, which can also go on from anywhere. */
    frameCount: Infinity,
    hooks: new TaskQueue(),
  };

  /** How many channels the stream has, or 0 before `initialize`. */
  getChannelCount(): number {
    this.sourceTransport.use();
    return this.streamState.format.channelCount;
  }

  /** How many frames the stream has in a second, or 0 before `initialize`. */
  getSampleRate(): number {
    this.sourceTransport.use();
    return this.streamState.format.sampleRate;
  }

  /** The speaker of each channel. */
  getChannelMap(): readonly SoundChannel[] {
    this.sourceTransport.use();
    return this.streamState.format.channelMap;
  }

  /** Moves to the nearest frame, through `onSeek`. A stopped stream will start there. */
  setPlayingOffset(timeOffset: Time): void {
    const frame = frameAt(timeOffset, this.getSampleRate());
    this.sourceTransport.seek(Math.min(frame, this.streamState.frameCount));
  }

  /** How far the stream has played, which is behind how far it has been read. */
  getPlayingOffset(): Time {
    return timeAt(this.sourceTransport.use().getFrame(), this.streamState.format.sampleRate);
  }

  /**
   * Sets how far ahead of what is heard the stream is read, from 20 ms to 60 s. That is the longest stall of
   * this thread that it plays through, and the delay of a synthesiser or an effect. It starts at 1 s.
   */
  setBufferDuration(duration: Time): void {
    this.sourceTransport.use();
    this.streamState.secondsAhead = Math.min(Math.max(frameAt(duration, 1e6) / 1e6, 0.02), 60);
  }

  /** How far ahead of what is heard the stream is read. */
  getBufferDuration(): Time {
    this.sourceTransport.use();
    return timeAt(this.streamState.secondsAhead, 1);
  }

  /** Says what the samples mean, and stops the stream. The channel map defaults to that of WAV files. */
  protected initialize(channelCount: number, sampleRate: number, channelMap?: readonly SoundChannel[]): void {
    const format = makeFormat(channelCount, sampleRate, channelMap);
    this.sourceTransport.use().halt();
    this.streamState.format = format;
  }

  /**
   * Puts the next whole frames in `data.samples`, and gives false if they are the last. They are copied, so
   * the array can be used again. With nothing to give yet, wait, or leave the samples empty and give true.
   */
  protected abstract onGetData(data: SoundStream.Chunk): boolean | Promise<boolean>;

  /** Moves the source, so that `onGetData` goes on from there. Stopping seeks to zero. */
  protected abstract onSeek(timeOffset: Time): void | Promise<void>;

  /**
   * Called when a looping stream has run out. Moves to the start of the loop and gives that place, counted in
   * samples, or `SoundStream.NoLoop`. Unless overridden, it seeks to zero.
   */
  protected onLoop(): number | Promise<number> {
    const seeking = this.onSeek(Time.Zero);
    return isPromise(seeking) ? seeking.then(() => 0) : 0;
  }

  private cueStream(timeOffset: Time): void {
    this.streamState.hooks
      .run(() => this.onSeek(timeOffset))
      .catch((error: unknown) => err(`Failed to seek in the audio stream: ${messageOf(error)}`));
  }

  private makeStreamFeed(): Feed {
    const state = this.streamState;
    const { format, hooks } = state;
    const isFinite = state.frameCount !== Infinity;
    return {
      format,
      isFinite,
      get secondsAhead(): number {
        return state.secondsAhead;
      },
      read: async () => {
        const chunk: SoundStream.Chunk = { samples: new Int16Array(0) };
        const hasMore = await hooks.run(() => this.onGetData(chunk));
        if (typeof hasMore !== 'boolean')
          throw new SfmlError('INVALID_ARGUMENT', 'onGetData must give true or false');
        checkWholeFrames(chunk.samples, format.channelCount);
        return { samples: chunk.samples.slice(), isLast: !hasMore };
      },
      loop: async () => {
        const offset = await hooks.run(() => this.onLoop());
        return offset >= 0 ? Math.floor(offset / format.channelCount) : undefined;
      },
      unloop: async (frame) => {
        if (isFinite) await hooks.run(() => this.onSeek(timeAt(frame, format.sampleRate)));
        return isFinite;
      },
    };
  }
}

export declare namespace SoundStream {
  /** What a stream can be doing. */
  type Status = SourceStatus;
  /** What `onGetData` fills. */
  interface Chunk {
    /** Interleaved samples. */
    samples: Int16Array;
  }
}
