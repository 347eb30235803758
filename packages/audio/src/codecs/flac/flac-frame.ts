import { FlacBits } from './flac-bits.js';
import { frameCrc, headerCrc, stereoModes, type StreamInfo } from './flac-format.js';
import { readSubframe, type Channel } from './flac-subframe.js';

/** A FLAC frame: a block of audio frames, with its own header and checksum. */
export interface FlacFrame {
  /** The number of its first audio frame. */
  readonly first: number;
  readonly count: number;
  readonly byteCount: number;
}

const codedDepths = [0, 8, 12, -1, 16, 20, 24, 32];

/** Whether the sync code of a frame is at `offset`. */
export function hasSync(bytes: Uint8Array, offset: number): boolean {
  return bytes[offset] === 0xff && (bytes[offset + 1] & 0xfe) === 0xf8;
}

/** A number coded as UTF-8 codes characters, but of up to 36 bits. */
function readCodedNumber(bits: FlacBits): number {
  const lead = bits.unsigned(8);
  const ones = Math.clz32(~(lead << 24));
  let value = lead & (0x7f >> ones);
  for (let index = 1; index < ones; index++) value = value * 64 + (bits.unsigned(8) & 0x3f);
  return value;
}

function readBlockSize(bits: FlacBits, code: number): number {
  if (code === 6 || code === 7) return bits.unsigned(8 * (code - 5)) + 1;
  if (code <= 1) return 192 * code;
  return code <= 5 ? 144 << code : 1 << code;
}

/** Turns the two channels of a stereo mode into left and right. */
function undoStereo(mode: number, first: Channel, second: Channel, count: number): void {
  if (mode === stereoModes.leftSide) {
    for (let index = 0; index < count; index++) second[index] = first[index] - second[index];
  } else if (mode === stereoModes.sideRight) {
    for (let index = 0; index < count; index++) first[index] += second[index];
  } else {
    const isWide = first instanceof Float64Array;
    for (let index = 0; index < count; index++) {
      const side = second[index];
      const right = first[index] - (isWide ? Math.floor(side / 2) : side >> 1);
      first[index] = right + side;
      second[index] = right;
    }
  }
}

function packStereo(left: Channel, right: Channel, shift: number, samples: Int16Array, count: number): void {
  for (let index = 0; index < count; index++) {
    samples[2 * index] = left[index] >> shift;
    samples[2 * index + 1] = right[index] >> shift;
  }
}

/** Decodes the frames of one stream. */
export class FlacFrameDecoder {
  private readonly channels: Channel[];
  private readonly samples: Int16Array;

  constructor(private readonly info: StreamInfo) {
    const Samples = info.bitDepth > 30 ? Float64Array : Int32Array;
    this.channels = Array.from({ length: info.channelCount }, () => new Samples(info.maxBlockSize));
    this.samples = new Int16Array(info.maxBlockSize * info.channelCount);
  }

  /** Decodes the frame that `bytes` starts with, or gives `undefined` unless a whole, sound one is there. */
  decode(bytes: Uint8Array): FlacFrame | undefined {
    if (!hasSync(bytes, 0)) return undefined;
    try {
      return this.read(bytes);
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  /** The frame last decoded, in 16 bits. As in SFML, deeper samples lose their low bits with no rounding. */
  getSamples(count: number): Int16Array {
    const { channels, samples } = this;
    const down = Math.max(0, this.info.bitDepth - 16);
    const up = Math.max(0, 16 - this.info.bitDepth);
    const stride = channels.length;
    if (stride === 2 && up === 0) {
      packStereo(channels[0], channels[1], down, samples, count);
      return samples.subarray(0, 2 * count);
    }
    for (let channel = 0; channel < stride; channel++) {
      const source = channels[channel];
      for (let index = 0, to = channel; index < count; index++, to += stride)
        samples[to] = (source[index] >> down) << up;
    }
    return samples.subarray(0, count * stride);
  }

  private read(bytes: Uint8Array): FlacFrame | undefined {
    const { info, channels } = this;
    const bits = new FlacBits(bytes);
    const countsFrames = (bits.unsigned(16) & 1) === 1;
    const sizeCode = bits.unsigned(4);
    const rateCode = bits.unsigned(4);
    const mode = bits.unsigned(4);
    const depth = codedDepths[bits.unsigned(4) >> 1] || info.bitDepth;
    const number = readCodedNumber(bits);
    const count = readBlockSize(bits, sizeCode);
    if (rateCode >= 12) bits.position += rateCode === 12 ? 8 : 16;
    bits.position += 8;

    const isStereoMode = mode >= stereoModes.leftSide;
    const fits = mode <= stereoModes.midSide && (isStereoMode ? 2 : mode + 1) === channels.length;
    if (!fits || depth !== info.bitDepth || count === 0 || count > info.maxBlockSize) return undefined;
    if (headerCrc.of(bytes, 0, bits.position >>> 3) !== 0) return undefined;

    const side = isStereoMode ? (mode === stereoModes.sideRight ? 0 : 1) : -1;
    for (let index = 0; index < channels.length; index++) {
      readSubframe(bits, index === side ? depth + 1 : depth, channels[index], count);
    }
    const byteCount = ((bits.position + 7) >>> 3) + 2;
    if (byteCount > bytes.length || frameCrc.of(bytes, 0, byteCount) !== 0) return undefined;

    if (isStereoMode) undoStereo(mode, channels[0], channels[1], count);
    return { first: countsFrames ? number : number * info.maxBlockSize, count, byteCount };
  }
}
