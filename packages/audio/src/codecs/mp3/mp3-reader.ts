import type { MPEGDecoder } from 'mpg123-decoder';
import { defaultChannelMap } from '../../samples/channel-maps.js';
import { interleave } from '../../samples/convert.js';
import { BlockReader, type Layout } from '../block-reader.js';
import { cutOff, type ByteSource } from '../byte-source.js';
import {
  findDataEnd,
  findFrame,
  parseEncoderTag,
  parseHeader,
  type EncoderTag,
  type Mp3Frame,
} from './mp3-frames.js';
import { Mp3Index } from './mp3-index.js';

/** How far into a file the first frame is looked for. */
const maxLeadingBytes = 128 << 10;
/** Every layer III decoder gives this many frames before the first that the encoder was given. */
const decoderDelay = 529;
/** A frame's data may lie 511 bytes back, which at the lowest bit rates is this many frames, with some to spare. */
const preRollFrames = 32;
const framesPerBlock = 8;

/** Reads MPEG audio, decoded by mpg123 in WebAssembly. The encoder's padding is trimmed, so loops have no gap. */
export class Mp3Reader extends BlockReader {
  override isHeavy = true;

  private index!: Mp3Index;
  private first!: Mp3Frame;
  private skippedFrames = 0;
  private position = 0;
  private decoder: MPEGDecoder | undefined;

  /** Whether MPEG frames start at or soon after `start`, even if the file ends within the first. */
  static async recognizes(source: ByteSource, start: number): Promise<boolean> {
    const header = parseHeader(await source.read(start, 4), 0);
    if (header && start + header.byteCount + 4 > source.size) return true;
    return (await findFrame(source, start, start + maxLeadingBytes, await findDataEnd(source))) !== undefined;
  }

  override close(): void {
    this.decoder?.free();
    this.decoder = undefined;
  }

  protected async readLayout(start: number): Promise<Layout> {
    const { source } = this;
    const end = await findDataEnd(source);
    const head = await findFrame(source, start, start + maxLeadingBytes, end);
    if (!head) throw cutOff();
    const tag = parseEncoderTag(await source.read(head.position, head.byteCount), head);
    const first = tag
      ? await new Mp3Index(source, head, end).frameFrom(head.position + head.byteCount)
      : head;
    if (!first) throw cutOff();
    this.first = first;
    this.index = new Mp3Index(source, first, end);
    await this.index.probe();

    const { count, isCutOff } = await this.measure(tag, end - head.position);
    const padding = tag?.padding;
    this.skippedFrames = padding ? padding.start + decoderDelay : 0;
    const trailing = padding && !isCutOff ? Math.max(0, padding.end - decoderDelay) : 0;
    const frameCount = Math.max(0, count * first.duration - this.skippedFrames - trailing);
    if (isCutOff && frameCount === 0) throw cutOff();
    if (isCutOff) this.warnOfCut();

    const { channelCount, sampleRate } = first;
    return { channelCount, sampleRate, channelMap: defaultChannelMap(channelCount), frameCount };
  }

  protected async locate(frame: number): Promise<number> {
    const { duration } = this.first;
    const wanted = Math.floor((frame + this.skippedFrames) / duration) - preRollFrames;
    const { number, position } = await this.index.find(Math.max(0, wanted));
    this.close();
    const { MPEGDecoder } = await import('mpg123-decoder');
    const decoder = new MPEGDecoder({ enableGapless: false });
    await decoder.ready;
    this.decoder = decoder;
    this.position = position;
    return number * duration - this.skippedFrames;
  }

  protected async decode(): Promise<Int16Array | undefined> {
    const frames: Uint8Array[] = [];
    for (let frame; frames.length < framesPerBlock && (frame = await this.index.frameFrom(this.position));) {
      frames.push(await this.source.read(frame.position, frame.byteCount));
      this.position = frame.position + frame.byteCount;
    }
    if (!this.decoder || frames.length === 0) return undefined;
    // The decoder gives mono as two equal channels.
    const { channelData, samplesDecoded } = this.decoder.decodeFrames(frames);
    return interleave(channelData.slice(0, this.first.channelCount), samplesDecoded);
  }

  /** Counts the MPEG frames. The tag's count saves a walk through the file, if the file is still that long. */
  private async measure(
    tag: EncoderTag | undefined,
    byteCount: number,
  ): Promise<{ count: number; isCutOff: boolean }> {
    const claimed = tag?.frameCount ?? 0;
    const smallestFrameBytes = 24;
    if (claimed > 0 && tag?.byteCount === byteCount && claimed * smallestFrameBytes <= byteCount) {
      return { count: claimed, isCutOff: false };
    }
    const count = await this.index.countFrames();
    return { count, isCutOff: this.index.isCutOff || count < claimed };
  }
}
