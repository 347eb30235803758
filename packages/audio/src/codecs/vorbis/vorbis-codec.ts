import { vorbisChannelMap } from '../../samples/channel-maps.js';
import { toInt16 } from '../../samples/convert.js';
import type { SampleFormat } from '../../samples/format.js';
import { checkHeader } from '../block-reader.js';
import { corrupt, textAt, viewOf } from '../byte-source.js';
import type { OggCodec } from '../ogg/ogg-codec.js';
import { demand } from './codebook.js';
import { Dct } from './dct.js';
import { maxFloorPoints } from './floor.js';
import { readSetup, type Mapping, type Mode } from './setup.js';
import { bitLength, VorbisBits } from './vorbis-bits.js';

/** One of a stream's two block sizes. */
interface Block {
  /** How many values its spectrum has: half the length of its window. */
  readonly size: number;
  readonly dct: Dct;
  /** The rising half of its window. */
  readonly slope: Float32Array;
}

interface Channel {
  /** The spectrum, and after the transform the sound. */
  values: Float32Array;
  /** The `values` of the packet before. */
  previous: Float32Array;
  readonly heights: Int32Array;
  hasFloor: boolean;
  hasResidue: boolean;
}

function makeBlock(exponent: number): Block {
  const size = 1 << (exponent - 1);
  const rise = (index: number): number => Math.sin(((index + 0.5) / size) * (Math.PI / 2)) ** 2;
  const slope = Float32Array.from({ length: size }, (_, index) => Math.sin((Math.PI / 2) * rise(index)));
  return { size, dct: new Dct(size), slope };
}

function uncouple(magnitudes: Float32Array, angles: Float32Array, count: number): void {
  for (let index = 0; index < count; index++) {
    const magnitude = magnitudes[index];
    const angle = angles[index];
    // The specification's four cases, by arithmetic: the signs are random, so branches would be slow.
    const sign = 2 * +(magnitude > 0) - 1;
    const positive = (angle + Math.abs(angle)) / 2;
    magnitudes[index] = magnitude + sign * (angle - positive);
    angles[index] = magnitude - sign * positive;
  }
}

/** A decoder for Vorbis I, after Xiph.Org's specification. */
export class VorbisCodec implements OggCodec {
  readonly format: SampleFormat;
  readonly preSkip = 0;
  /** A packet needs only the one before it, and the first after a reset gives nothing. */
  readonly preRoll = 0;
  readonly isHeavy = false;

  private readonly bits = new VorbisBits();
  private readonly modes: Mode[];
  private readonly short: Block;
  private readonly long: Block;
  private readonly channels: Channel[];
  private previous: Block | undefined;
  private output = new Int16Array(0);

  constructor(identification: Uint8Array, setup: Uint8Array) {
    const [shortExponent, longExponent] = [identification[28] & 15, identification[28] >> 4];
    const areSizesValid = shortExponent >= 6 && shortExponent <= longExponent && longExponent <= 13;
    if (identification.length < 30 || !areSizesValid)
      throw corrupt('its Vorbis identification header is invalid');
    const channelCount = identification[11];
    const sampleRate = viewOf(identification).getUint32(12, true);
    checkHeader(channelCount, sampleRate);
    this.format = { channelCount, sampleRate, channelMap: vorbisChannelMap(channelCount) };
    this.short = makeBlock(shortExponent);
    this.long = makeBlock(longExponent);

    demand(textAt(setup, 0, 7) === '\x05vorbis');
    this.bits.load(setup.subarray(7));
    this.modes = readSetup(this.bits, channelCount);
    this.channels = Array.from({ length: channelCount }, () => ({
      values: new Float32Array(this.long.size),
      previous: new Float32Array(this.long.size),
      heights: new Int32Array(maxFloorPoints),
      hasFloor: false,
      hasResidue: false,
    }));
  }

  countFrames(packets: readonly Uint8Array[]): number {
    const sizes = packets.flatMap((packet) => {
      const mode = this.readMode(packet);
      return mode ? [(mode.isLong ? this.long : this.short).size] : [];
    });
    return sizes.slice(1).reduce((sum, size, index) => sum + (sizes[index] + size) / 2, 0);
  }

  reset(): void {
    this.previous = undefined;
  }

  decode(packets: readonly Uint8Array[]): Int16Array {
    const { channels } = this;
    const capacity = packets.length * this.long.size * channels.length;
    if (this.output.length < capacity) this.output = new Int16Array(capacity);

    let length = 0;
    for (const packet of packets) {
      const mode = this.readMode(packet);
      if (!mode) continue;
      const block = mode.isLong ? this.long : this.short;
      this.synthesize(mode.mapping, block);
      const { previous } = this;
      for (let index = 0; index < channels.length; index++) {
        const channel = channels[index];
        if (previous) this.overlap(channel, previous, block, length + index);
        const spare = channel.previous;
        channel.previous = channel.values;
        channel.values = spare;
      }
      if (previous) length += ((previous.size + block.size) >> 1) * channels.length;
      this.previous = block;
    }
    return this.output.subarray(0, length);
  }

  release(): void {}

  /** Starts on a packet. One that is not audio has no mode, and is passed over. */
  private readMode(packet: Uint8Array): Mode | undefined {
    const { bits, modes } = this;
    bits.load(packet);
    if (packet.length === 0 || bits.readFlag()) return undefined;
    const mode: Mode | undefined = modes[bits.read(bitLength(modes.length - 1))];
    // The sizes of the neighbouring blocks follow, but the blocks themselves tell those.
    if (mode?.isLong) bits.read(2);
    return mode;
  }

  private synthesize({ floors, couplings, submaps }: Mapping, { size, dct }: Block): void {
    const { bits, channels } = this;
    for (let index = 0; index < channels.length; index++) {
      const channel = channels[index];
      channel.hasFloor = channel.hasResidue = floors[index].read(bits, channel.heights);
    }
    for (const { magnitude, angle } of couplings) {
      channels[magnitude].hasResidue = channels[angle].hasResidue ||= channels[magnitude].hasResidue;
    }
    for (const { residue, channels: members } of submaps) {
      const spectra = members.map((index) => channels[index].values);
      const coded = spectra.filter((_, rank) => channels[members[rank]].hasResidue);
      residue.read(bits, spectra, coded, size);
    }
    for (let step = couplings.length - 1; step >= 0; step--) {
      uncouple(channels[couplings[step].magnitude].values, channels[couplings[step].angle].values, size);
    }
    for (let index = 0; index < channels.length; index++) {
      const { values, heights, hasFloor } = channels[index];
      if (hasFloor) {
        floors[index].apply(heights, values, size);
        dct.transform(values);
      } else {
        values.fill(0, 0, size);
      }
    }
  }

  /**
   * Writes the frames between the centres of two blocks. Around the point where they meet, the older block
   * is mirrored and the newer one mirrored and negated, so each step outwards gives a frame on either side.
   */
  private overlap({ previous, values }: Channel, older: Block, newer: Block, start: number): void {
    const { output } = this;
    const stride = this.channels.length;
    const { slope, size } = older.size < newer.size ? older : newer;
    const reach = size >> 1;
    const last = newer.size - 1;
    let after = start + (older.size >> 1) * stride;
    let before = after - stride;

    for (let step = 0; step < reach; step++, before -= stride, after += stride) {
      const fading = -previous[step];
      const rising = values[last - step];
      const high = slope[reach + step];
      const low = slope[reach - 1 - step];
      output[before] = toInt16(fading * high + rising * low);
      output[after] = toInt16(fading * low - rising * high);
    }
    for (let step = reach; step < older.size >> 1; step++, before -= stride)
      output[before] = toInt16(-previous[step]);
    for (let step = reach; step < newer.size >> 1; step++, after += stride)
      output[after] = toInt16(-values[last - step]);
  }
}
