import { SfmlError } from '@sfml-ts/system';
import { storageOf } from '../../samples/channel-maps.js';
import type { SampleFormat } from '../../samples/format.js';
import { MemoryWriter } from '../memory-writer.js';
import { BitWriter } from './bit-writer.js';
import { channelMaskField, codedSampleRates, frameCrc, headerCrc, stereoModes } from './flac-format.js';
import { SubframeEncoder } from './subframe-encoder.js';

const blockSize = 4096;
const bitDepth = 16;
const codes = { blockOf4096: 12, sizeFollows: 7, depthOf16: 4, rateInHertzFollows: 13 };

function writeCodedNumber(bits: BitWriter, value: number): void {
  if (value < 0x80) return bits.write(value, 8);
  let following = 1;
  while (value >= 2 ** (6 + 5 * following)) following++;
  bits.write((0xff80 >> following) | Math.floor(value / 64 ** following), 8);
  while (following-- > 0) bits.write(0x80 | (Math.floor(value / 64 ** following) & 0x3f), 8);
}

function writeText(bits: BitWriter, text: string): void {
  for (const letter of text) bits.write(letter.charCodeAt(0), 8);
}

/** Writes 16-bit FLAC, with fixed predictors and the best stereo mode for each block. */
export class FlacWriter extends MemoryWriter {
  private format!: SampleFormat;
  private storage!: ReturnType<typeof storageOf>;
  private bits!: BitWriter;
  private channels: SubframeEncoder[] = [];
  private readonly mid = new SubframeEncoder(blockSize, bitDepth);
  private readonly side = new SubframeEncoder(blockSize, bitDepth + 1);
  /** Audio frames in the block that is being filled, and in those before it. */
  private filled = 0;
  private frameCount = 0;

  protected begin(format: SampleFormat): void {
    if (format.channelCount > 8) {
      throw new SfmlError('UNSUPPORTED_FORMAT', `FLAC holds at most 8 channels, not ${format.channelCount}`);
    }
    this.format = format;
    this.storage = storageOf(format.channelMap);
    this.channels = format.channelMap.map(() => new SubframeEncoder(blockSize, bitDepth));
    this.bits = new BitWriter(3 * blockSize * format.channelCount);
  }

  protected encode(samples: Int16Array): void {
    const { channels } = this;
    const { order } = this.storage;
    for (let frame = 0; frame < samples.length; frame += channels.length) {
      for (let channel = 0; channel < channels.length; channel++) {
        channels[channel].samples[this.filled] = samples[frame + order[channel]];
      }
      if (++this.filled === blockSize) this.writeFrame();
    }
  }

  protected finish(): Uint8Array {
    if (this.filled > 0) this.writeFrame();
    const { bits, format, storage } = this;
    writeText(bits, 'fLaC');
    bits.write(storage.isUsual ? 0x80 : 0, 8);
    bits.write(34, 24);
    bits.write(blockSize, 16);
    bits.write(blockSize, 16);
    // The sizes of the frames and, further on, the MD5 sum are optional, and zero says so.
    bits.write(0, 48);
    bits.write(format.sampleRate, 20);
    bits.write(format.channelCount - 1, 3);
    bits.write(bitDepth - 1, 5);
    bits.write(this.frameCount, 36);
    writeText(bits, '\0'.repeat(16));

    if (!storage.isUsual) {
      const field = `${channelMaskField}=0x${storage.mask.toString(16).toUpperCase()}`;
      const count = (value: number): string => `${String.fromCharCode(value)}\0\0\0`;
      const comments = count(0) + count(1) + count(field.length) + field;
      bits.write(0x84, 8);
      bits.write(comments.length, 24);
      writeText(bits, comments);
    }
    return bits.take();
  }

  private chooseSubframes(count: number): { mode: number; subframes: SubframeEncoder[] } {
    const { channels, mid, side } = this;
    for (const channel of channels) channel.analyze(count);
    const independent = { mode: channels.length - 1, subframes: channels };
    if (channels.length !== 2) return independent;

    const [left, right] = channels;
    for (let index = 0; index < count; index++) {
      mid.samples[index] = (left.samples[index] + right.samples[index]) >> 1;
      side.samples[index] = left.samples[index] - right.samples[index];
    }
    mid.analyze(count);
    side.analyze(count);
    const size = ({ subframes }: typeof independent): number => subframes[0].bitCount + subframes[1].bitCount;
    return [
      { mode: stereoModes.leftSide, subframes: [left, side] },
      { mode: stereoModes.sideRight, subframes: [side, right] },
      { mode: stereoModes.midSide, subframes: [mid, side] },
    ].reduce((best, choice) => (size(choice) < size(best) ? choice : best), independent);
  }

  private writeFrame(): void {
    const { bits, filled: count } = this;
    const { sampleRate } = this.format;
    const { mode, subframes } = this.chooseSubframes(count);
    const listed = codedSampleRates.indexOf(sampleRate);
    const rateCode = listed > 0 ? listed : sampleRate <= 0xffff ? codes.rateInHertzFollows : 0;

    bits.write(0xfff8, 16);
    bits.write(count === blockSize ? codes.blockOf4096 : codes.sizeFollows, 4);
    bits.write(rateCode, 4);
    bits.write(mode, 4);
    bits.write(codes.depthOf16 << 1, 4);
    writeCodedNumber(bits, this.frameCount / blockSize);
    if (count !== blockSize) bits.write(count - 1, 16);
    if (rateCode === codes.rateInHertzFollows) bits.write(sampleRate, 16);
    bits.write(headerCrc.of(bits.bytes, 0, bits.length), 8);

    for (const subframe of subframes) subframe.write(bits);
    bits.align();
    bits.write(frameCrc.of(bits.bytes, 0, bits.length), 16);
    this.emit(bits.take());
    this.frameCount += count;
    this.filled = 0;
  }
}
