import { err, SfmlError, type InputStream } from '@sfml-ts/system';
import { SoundFileReader } from '../files/sound-file-reader.js';
import { maxChannelCount, maxSampleRate, type SampleFormat } from '../samples/format.js';
import { ByteSource, corrupt, skipId3Tags } from './byte-source.js';

/** What a file's header says. */
export interface Layout extends SampleFormat {
  readonly frameCount: number;
}

/** A seek forward by no more than this is quicker to decode through than to look up. */
const nearbyFrames = 8192;

/** Refuses a header whose numbers no decoder should be set up for. */
export function checkHeader(channelCount: number, sampleRate: number): void {
  if (channelCount === 0) throw corrupt('its header gives 0 channels');
  if (sampleRate === 0) throw corrupt('its header gives a sample rate of 0');
  if (channelCount > maxChannelCount) {
    throw new SfmlError('TOO_LARGE', `it has ${channelCount} channels, and the limit is ${maxChannelCount}`);
  }
  if (sampleRate > maxSampleRate) {
    throw new SfmlError('TOO_LARGE', `its sample rate is ${sampleRate}, and the limit is ${maxSampleRate}`);
  }
}

/** Makes sample-exact reads and seeks out of a codec that decodes whole blocks and seeks only roughly. */
export abstract class BlockReader extends SoundFileReader {
  onWarning = (warning: string): void => err(`Warning: a sound file ${warning}`);
  /** Whether decoding takes a WebAssembly heap. */
  isHeavy = false;

  protected source!: ByteSource;
  private channelCount = 0;
  private sampleCount = 0;
  private block: Int16Array = new Int16Array(0);
  private blockStart = 0;
  private offset = 0;
  private isLocated = false;
  private hasWarned = false;

  /** Reads the header, which is at `start`. */
  protected abstract readLayout(start: number): Promise<Layout>;

  /** Prepares to decode from `frame` or earlier, and gives the frame that the next block starts with. */
  protected abstract locate(frame: number): Promise<number>;

  /** The next block, which may be empty and lasts until the next call, or `undefined` at the end. */
  protected abstract decode(): Promise<Int16Array | undefined>;

  async open(stream: InputStream): Promise<SoundFileReader.Info> {
    this.source = await ByteSource.open(stream);
    const { frameCount, channelCount, sampleRate, channelMap } = await this.readLayout(
      await skipId3Tags(this.source),
    );
    this.channelCount = channelCount;
    this.sampleCount = frameCount * channelCount;
    this.offset = 0;
    this.isLocated = false;
    return { sampleCount: this.sampleCount, channelCount, sampleRate, channelMap };
  }

  /** The work waits for the next read, which may never come. */
  seek(sampleOffset: number): void {
    this.offset = sampleOffset;
    const ahead = sampleOffset - this.blockStart;
    if (ahead < 0 || ahead > this.block.length + nearbyFrames * this.channelCount) this.isLocated = false;
  }

  async read(samples: Int16Array): Promise<number> {
    const wanted = Math.min(samples.length, this.sampleCount - this.offset);
    let done = 0;
    while (done < wanted) {
      const at = this.offset - this.blockStart;
      if (this.isLocated && at < this.block.length) {
        const part = this.block.subarray(at, at + wanted - done);
        samples.set(part, done);
        done += part.length;
        this.offset += part.length;
      } else if (!(await this.advance())) {
        this.warnOfDamage();
        break;
      }
    }
    return done;
  }

  protected warnOfCut(): void {
    this.warn('is cut off; what there is of it will be used');
  }

  protected warnOfDamage(): void {
    this.warn('is damaged; the parts that cannot be decoded are left out');
  }

  protected warn(warning: string): void {
    if (!this.hasWarned) this.onWarning(warning);
    this.hasWarned = true;
  }

  private async advance(): Promise<boolean> {
    const { isLocated, channelCount } = this;
    // Should the stream fail in between, the next read finds its place afresh.
    this.isLocated = false;
    const start = isLocated
      ? this.blockStart + this.block.length
      : (await this.locate(Math.floor(this.offset / channelCount))) * channelCount;
    const block = await this.decode();
    this.block = block ?? new Int16Array(0);
    // Damage can put the first block that decodes after the place that was asked for.
    this.blockStart = Math.min(start, this.offset);
    this.isLocated = true;
    return block !== undefined;
  }
}
