import { err } from '@sfml-ts/system';
import { messageOf } from '@sfml-ts/system/internal';
import { filterIndexFor, maxStep, tapsOf } from '../mixer/filters.js';
import { blockFrames } from '../mixer/kernel.js';
import type { SampleFormat } from '../samples/format.js';
import { EffectStage, type EffectProcessor } from './effect-stage.js';
import { Playback, type PlaybackStart } from './playback.js';

/** Where a streamed playback gets its samples. */
export interface Feed {
  readonly format: SampleFormat;
  /** How many seconds to stay ahead of the mixer. */
  readonly secondsAhead: number;
  /** Whether it is known to run out. */
  readonly isFinite: boolean;
  readonly data?: object;
  /** The next whole frames, which the caller may keep. None, and not the last, means "nothing yet". */
  read(): Promise<{ samples: Int16Array; isLast: boolean }>;
  /** Goes to the start of the loop, and gives that frame, or `undefined` if the feed will not loop. */
  loop(): Promise<number | undefined>;
  /** Goes back to `frame`, where looping cut the feed short, and says whether there may be more to read from there. */
  unloop(frame: number): Promise<boolean>;
}

/** From `position` on, the stream holds the source from `frame` on. The lap before it ended at `leftAt`. */
interface Lap {
  readonly position: number;
  readonly frame: number;
  readonly leftAt: number;
}

/** Reads that may give the mixer nothing, one after another, before the event loop gets a turn. */
const maxBarrenReads = 64;

/** Keeps a voice's queue filled from a feed, far enough ahead to outlast a stall of this thread. */
export class StreamPlayback extends Playback {
  private readonly effect: EffectStage | undefined;
  /** The first is the one that is playing. */
  private readonly laps: Lap[];
  /** The source's next frame. */
  private frame: number;
  /** How many frames the mixer has been given. */
  private written = 0;
  private state: 'reading' | 'drained' | 'ended' = 'reading';
  private refusesToLoop = false;
  /** Whether looping was turned off, so that what the feed gave as its end may be only that of the loop. */
  private mayGoOn = false;
  private emptyLaps = 0;
  private isFilling = false;
  /** Whether the feed had nothing to give when it was last asked. */
  private isDry = false;
  private onFed: (() => void) | undefined;

  constructor(
    start: PlaybackStart,
    private readonly feed: Feed,
    processor: EffectProcessor | undefined,
  ) {
    const effect = processor && new EffectStage(processor, feed.format, start.engine.getSampleRate());
    super(start, effect ? { ...feed.format, sampleRate: effect.sampleRate } : feed.format);
    this.effect = effect;
    this.frame = start.frame;
    this.laps = [{ position: 0, frame: start.frame, leftAt: 0 }];
    this.startVoice(undefined);
    this.engine.streams.add(this);
    // A hook may call back into its stream, which must first learn of this playback.
    this.isFilling = true;
    queueMicrotask(() => void this.fill());
  }

  getFrame(): number {
    const [lap] = this.laps;
    const next: Lap | undefined = this.laps[1];
    const played = ((this.position - lap.position) * this.feed.format.sampleRate) / this.format.sampleRate;
    return Math.min(lap.frame + Math.floor(played), next?.leftAt ?? this.frame);
  }

  hasEnd(): boolean {
    return this.feed.isFinite && !this.owner.isLooping;
  }

  getData(): object | undefined {
    return this.feed.data;
  }

  /** A promise if the next block cannot be mixed until more has been read. */
  whenFed(): Promise<void> | undefined {
    // A higher pitch may have made the queue too short.
    if (!this.isDry) this.wake();
    if (!this.isFilling || this.isPaused) return undefined;
    if (!this.mustUnloop() && this.written - this.position >= this.framesForBlock()) return undefined;
    return new Promise((resolve) => (this.onFed = resolve));
  }

  override onProgress(position: number): void {
    this.position = Math.min(position, this.written);
    let passed = 0;
    while (passed + 1 < this.laps.length && this.laps[passed + 1].position <= this.position) passed++;
    if (passed > 0) this.laps.splice(0, passed);
    this.wake();
  }

  override onLoopChanged(): void {
    super.onLoopChanged();
    this.refusesToLoop = false;
    this.mayGoOn = !this.owner.isLooping;
    this.wake();
  }

  override stop(): void {
    super.stop();
    this.engine.streams.delete(this);
    this.onFed?.();
  }

  private step(): number {
    return Math.min((this.pitch * this.format.sampleRate) / this.engine.getSampleRate(), maxStep);
  }

  private framesForBlock(): number {
    const step = this.step();
    return (
      blockFrames * step + (step === 1 && Number.isInteger(this.position) ? 0 : tapsOf(filterIndexFor(step)))
    );
  }

  private shouldLoop(): boolean {
    return this.owner.isLooping && !this.refusesToLoop;
  }

  /** Whether looping was turned off after the next lap had been read. */
  private mustUnloop(): boolean {
    return !this.owner.isLooping && this.laps.length > 1;
  }

  private hasWork(): boolean {
    if (this.isOver) return false;
    if (this.mustUnloop()) return true;
    if (this.state === 'ended') return this.shouldLoop();
    const wanted = this.feed.secondsAhead * this.engine.getSampleRate() * this.step();
    return this.written - this.position < Math.max(wanted, 2 * this.framesForBlock());
  }

  private wake(): void {
    if (!this.isFilling && this.hasWork()) void this.fill();
  }

  private async fill(): Promise<void> {
    this.isFilling = true;
    try {
      for (let barren = 0; barren < maxBarrenReads && this.hasWork();) {
        const before = this.written;
        // With nothing to read yet, the mixer's next report brings another try.
        if (!(await this.work())) break;
        barren = this.written === before ? barren + 1 : 0;
        this.onFed?.();
      }
    } catch (error) {
      if (!this.isOver) {
        err(`Failed to play the audio stream: ${messageOf(error)}`);
        this.owner.stop();
      }
    }
    this.isFilling = false;
    this.isDry = this.hasWork();
    this.onFed?.();
  }

  private async work(): Promise<boolean> {
    if (this.mustUnloop()) await this.unloop();
    else if (this.effect?.hasInput()) this.append(this.effect.read());
    else if (this.state === 'reading') return this.read();
    else if (this.shouldLoop()) await this.loop();
    else if (this.mayGoOn) await this.goOn();
    else this.finish();
    return true;
  }

  private async read(): Promise<boolean> {
    const { samples, isLast } = await this.feed.read();
    if (this.isOver) return false;
    this.frame += samples.length / this.format.channelCount;
    if (samples.length > 0) this.emptyLaps = 0;
    if (isLast) this.state = 'drained';
    if (this.effect) this.effect.write(samples);
    else this.append(samples);
    return isLast || samples.length > 0;
  }

  private async loop(): Promise<void> {
    // A source with nothing in it would go round for ever.
    const frame = ++this.emptyLaps > 2 ? undefined : await this.feed.loop();
    if (frame === undefined) {
      this.refusesToLoop = true;
      return;
    }
    this.laps.push({ position: this.written, frame, leftAt: this.frame });
    this.frame = frame;
    this.state = 'reading';
  }

  private async unloop(): Promise<void> {
    const [{ position, leftAt }] = this.laps.splice(1);
    this.engine.send({ type: 'truncate', voice: this.id, frame: position });
    this.effect?.discardInput();
    this.written = position;
    this.frame = leftAt;
    await this.goOn();
  }

  private async goOn(): Promise<void> {
    this.mayGoOn = false;
    this.state = (await this.feed.unloop(this.frame)) ? 'reading' : 'drained';
  }

  private finish(): void {
    const tail = this.effect?.readTail();
    if (tail) return this.append(tail);
    this.state = 'ended';
    if (!this.isOver) this.engine.send({ type: 'end', voice: this.id });
  }

  private append(samples: Int16Array): void {
    if (samples.length === 0 || this.isOver) return;
    this.written += samples.length / this.format.channelCount;
    this.engine.send({ type: 'append', voice: this.id, samples });
  }
}
