import {
  err,
  SfmlError,
  type BytesLike,
  type FileSource,
  type InputStream,
  type Time,
} from '@sfml-ts/system';
import { reportFailure } from '@sfml-ts/system/internal';
import { InputSoundFile, type OpenOptions } from '../files/input-sound-file.js';
import { frameAt, timeAt } from '../samples/format.js';
import { chunkFrames } from './buffer-feed.js';
import { SoundStream } from './sound-stream.js';
import type { Status as SourceStatus } from './status.js';

/**
 * Plays a file of any length while reading it, a second at a time.
 *
 * @example
 * ```ts
 * const music = await Music.fromFile('theme.ogg');
 * music.setLoopPoints({ offset: seconds(8), length: seconds(32) });
 * music.setLoop(true);
 * music.play();
 * ```
 */
export class Music extends SoundStream {
  private readonly musicState = {
    file: new InputSoundFile(),
    samples: new Int16Array(0),
    loopStart: 0,
    loopEnd: 0,
    /** Counts calls that open, so that the last one wins however long each takes. */
    openings: 0,
  };

  /** Opens a path or URL, or rejects with an `SfmlError`. */
  static async fromFile(file: FileSource, options?: OpenOptions): Promise<Music> {
    return Music.fromSoundFile(await InputSoundFile.fromFile(file, options));
  }

  /** Opens a file in memory, or rejects with an `SfmlError`. The bytes are not copied. */
  static async fromMemory(data: BytesLike): Promise<Music> {
    return Music.fromSoundFile(await InputSoundFile.fromMemory(data));
  }

  /** Opens a stream, or rejects with an `SfmlError`. The music goes on reading it, and never closes it. */
  static async fromStream(stream: InputStream, options?: OpenOptions): Promise<Music> {
    return Music.fromSoundFile(await InputSoundFile.fromStream(stream, options));
  }

  private static fromSoundFile(file: InputSoundFile): Music {
    const music = new Music();
    music.adoptSoundFile(file);
    return music;
  }

  /** Opens a path or URL, and stops. On failure nothing changes, and the cause goes to `err`. */
  openFromFile(file: FileSource, options?: OpenOptions): Promise<boolean> {
    return this.openSoundFile(() => InputSoundFile.fromFile(file, options));
  }

  /** Opens a file in memory, as `openFromFile` does. The bytes are not copied. */
  openFromMemory(data: BytesLike): Promise<boolean> {
    return this.openSoundFile(() => InputSoundFile.fromMemory(data));
  }

  /** Opens a stream, as `openFromFile` does. The music goes on reading it, and never closes it. */
  openFromStream(stream: InputStream, options?: OpenOptions): Promise<boolean> {
    return this.openSoundFile(() => InputSoundFile.fromStream(stream, options));
  }

  /** The length of the whole file. */
  getDuration(): Time {
    this.sourceTransport.use();
    return this.musicState.file.getDuration();
  }

  /** The part that repeats while the music loops. At first it is the whole file. */
  getLoopPoints(): Music.TimeSpan {
    const { loopStart, loopEnd } = this.musicState;
    const sampleRate = this.getSampleRate();
    return { offset: timeAt(loopStart, sampleRate), length: timeAt(loopEnd - loopStart, sampleRate) };
  }

  /**
   * Sets the part that repeats, to the nearest frames, and cut short at the end of the file. An empty part, or
   * one that starts after the end, is refused through `err`. Music that is past the part plays to the end first.
   */
  setLoopPoints({ offset, length }: Music.TimeSpan): void {
    const state = this.musicState;
    const sampleRate = this.getSampleRate();
    if (sampleRate === 0) return err('Failed to set the loop points: the music has not been opened');
    const { frameCount } = this.streamState;
    const start = frameAt(offset, sampleRate);
    const end = Math.min(start + frameAt(length, sampleRate), frameCount);
    if (offset.asMicroseconds() < 0 || start >= frameCount) {
      return err('Failed to set the loop points: the offset is outside the music');
    }
    if (end === start) return err('Failed to set the loop points: the length is less than a frame');
    if (start === state.loopStart && end === state.loopEnd) return;

    const isReadAhead = this.getLoop();
    state.loopStart = start;
    state.loopEnd = end;
    if (isReadAhead) this.sourceTransport.restart();
  }

  override setLoop(loop: boolean): void {
    const wasLooping = this.getLoop();
    super.setLoop(loop);
    if (!loop || wasLooping) return;
    // Reading ahead may have gone past the end of the loop, although playing has not.
    const { file, loopEnd } = this.musicState;
    const mayBePast = file.getSampleOffset() / this.getChannelCount() + chunkFrames > loopEnd;
    if (mayBePast && loopEnd < this.streamState.frameCount && this.sourceTransport.getFrame() < loopEnd) {
      this.sourceTransport.restart();
    }
  }

  /** Stops the music for good, and closes its file. */
  override dispose(): void {
    super.dispose();
    this.musicState.openings++;
    this.musicState.file.close();
  }

  protected async onGetData(data: SoundStream.Chunk): Promise<boolean> {
    const { file, samples, loopEnd } = this.musicState;
    const end = loopEnd * file.getChannelCount();
    const offset = file.getSampleOffset();
    const stopsAtEnd = this.sourceTransport.isLooping && offset <= end;
    const wanted = stopsAtEnd ? Math.min(samples.length, end - offset) : samples.length;

    const count = await file.read(samples.subarray(0, wanted));
    data.samples = samples.subarray(0, count);
    return count > 0 && offset + count < (stopsAtEnd ? end : file.getSampleCount());
  }

  protected onSeek(timeOffset: Time): Promise<void> {
    return this.musicState.file.seek(timeOffset);
  }

  protected override async onLoop(): Promise<number> {
    const { file, loopStart, loopEnd } = this.musicState;
    const channelCount = file.getChannelCount();
    const target = file.getSampleOffset() === loopEnd * channelCount ? loopStart * channelCount : 0;
    await file.seek(target);
    return target;
  }

  private async openSoundFile(open: () => Promise<InputSoundFile>): Promise<boolean> {
    this.sourceTransport.use();
    const opening = ++this.musicState.openings;
    return reportFailure(
      open().then((file) => {
        if (opening === this.musicState.openings) return this.adoptSoundFile(file);
        file.close();
        throw new SfmlError('ABORTED', 'Failed to open music: it was opened again or disposed meanwhile');
      }),
    );
  }

  private adoptSoundFile(file: InputSoundFile): void {
    const state = this.musicState;
    this.initialize(file.getChannelCount(), file.getSampleRate(), file.getChannelMap());
    state.file.close();
    state.file = file;
    state.samples = new Int16Array(chunkFrames * file.getChannelCount());
    state.loopStart = 0;
    state.loopEnd = this.streamState.frameCount = file.getSampleCount() / file.getChannelCount();
    // A seek or a read that was meant for the old file may still be waiting its turn.
    this.sourceTransport.stop();
  }
}

export declare namespace Music {
  /** What music can be doing. */
  type Status = SourceStatus;
  /** A stretch of time. */
  interface TimeSpan {
    /** Where it starts. */
    readonly offset: Time;
    /** How long it is. */
    readonly length: Time;
  }
}
