import { SfmlError, type Time } from '@sfml-ts/system';
import { describeValue } from '@sfml-ts/system/internal';
import { BufferPlayback } from '../engine/buffer-playback.js';
import { StreamPlayback } from '../engine/stream-playback.js';
import { frameAt, timeAt } from '../samples/format.js';
import { BufferFeed } from './buffer-feed.js';
import { SoundBuffer } from './sound-buffer.js';
import { SoundSource } from './sound-source.js';
import type { Status as SourceStatus } from './status.js';
import { Transport } from './transport.js';

/**
 * Plays a `SoundBuffer`. Sounds are light: any number can share a buffer and play at once.
 *
 * @example
 * ```ts
 * const shot = new Sound(await SoundBuffer.fromFile('shot.wav'));
 * shot.setPitch(0.9 + Math.random() * 0.2);
 * shot.play();
 * ```
 */
export class Sound extends SoundSource {
  /** @internal */
  protected readonly sourceTransport: Transport = new Transport({
    className: 'Sound',
    cue(): void {},
    start: (start, effect) => {
      const data = this.soundBuffer?.getData();
      if (!data || data.samples.length === 0) return undefined;
      const frame = Math.min(start.frame, data.samples.length / data.channelCount);
      if (!effect) return new BufferPlayback({ ...start, frame }, data);
      return new StreamPlayback({ ...start, frame }, new BufferFeed(data, frame), effect);
    },
  });
  private soundBuffer: SoundBuffer | undefined;

  /** Makes a stopped sound, with a buffer or without. */
  constructor(buffer?: SoundBuffer) {
    super();
    if (buffer !== undefined) this.setBuffer(buffer);
  }

  /** Stops the sound, and gives it other samples to play. */
  setBuffer(buffer: SoundBuffer): void {
    if (!(buffer instanceof SoundBuffer)) {
      throw new SfmlError('INVALID_ARGUMENT', `A Sound needs a SoundBuffer, not ${describeValue(buffer)}.`);
    }
    this.resetBuffer();
    this.soundBuffer = buffer;
  }

  /** The buffer that the sound plays. */
  getBuffer(): SoundBuffer | undefined {
    this.sourceTransport.use();
    return this.soundBuffer;
  }

  /** Stops the sound, and takes its buffer away. */
  resetBuffer(): void {
    this.sourceTransport.use().stop();
    this.soundBuffer = undefined;
  }

  /** Moves to the nearest frame within the sound. A stopped sound will start there. */
  setPlayingOffset(timeOffset: Time): void {
    const data = this.getBuffer()?.getData();
    if (!data || data.samples.length === 0) return;
    const frameCount = data.samples.length / data.channelCount;
    this.sourceTransport.seek(Math.min(frameAt(timeOffset, data.sampleRate), frameCount));
  }

  /** How far the sound has played. */
  getPlayingOffset(): Time {
    return timeAt(this.sourceTransport.use().getFrame(), this.soundBuffer?.getSampleRate() ?? 0);
  }

  /** A stopped sound with the same buffer and settings, but not the effect, whose state cannot be shared. */
  clone(): Sound {
    const copy = new Sound(this.getBuffer());
    copy.sourceTransport.settings.copy(this.sourceTransport.settings);
    copy.setLoop(this.getLoop());
    return copy;
  }

  override dispose(): void {
    super.dispose();
    this.soundBuffer = undefined;
  }
}

export declare namespace Sound {
  /** What a sound can be doing. */
  type Status = SourceStatus;
}
