import { SfmlError } from '@sfml-ts/system';
import type { OpusDecoder } from 'opus-decoder';
import { vorbisChannelMap } from '../../samples/channel-maps.js';
import { interleave } from '../../samples/convert.js';
import type { SampleFormat } from '../../samples/format.js';
import { SoundChannel } from '../../samples/sound-channel.js';
import { checkHeader } from '../block-reader.js';
import { corrupt, viewOf } from '../byte-source.js';
import type { OggCodec } from './ogg-codec.js';

/** Opus always decodes at this rate, whatever its input had. */
const sampleRate = 48000;
/** What the decoder's input buffer holds. */
const maxPacketBytesPerChannel = 3840;

/** How many frames a packet holds, by its first two bytes (RFC 6716, section 3.1). */
function durationOf(packet: Uint8Array): number {
  if (packet.length === 0) return 0;
  const configuration = packet[0] >> 3;
  const size =
    configuration < 12
      ? [480, 960, 1920, 2880][configuration & 3]
      : configuration < 16
        ? 480 << (configuration & 1)
        : 120 << (configuration & 3);
  return size * [1, 2, 2, packet[1] & 0x3f][packet[0] & 3];
}

/** Opus in Ogg (RFC 7845), decoded by libopus in WebAssembly. */
export class OpusCodec implements OggCodec {
  readonly format: SampleFormat;
  readonly preSkip: number;
  /** The RFC's 80 ms are enough for the ear; this much gives the samples of a decoder that never stopped. */
  readonly preRoll = sampleRate / 2;
  readonly isHeavy = true;

  private readonly gain: number;
  private readonly streams: {
    streamCount: number;
    coupledStreamCount: number;
    channelMappingTable: number[];
  };
  private decoder: OpusDecoder | undefined;

  constructor(head: Uint8Array) {
    const [channelCount, family] = [head[9], head[18]];
    if (head.length < (family === 0 ? 19 : 21 + channelCount) || head.length < 19) {
      throw corrupt('its Opus header is too short');
    }
    if (head[8] >= 16 || family === 3)
      throw new SfmlError('UNSUPPORTED_FORMAT', 'its kind of Opus is not supported');
    checkHeader(channelCount, sampleRate);

    const [streamCount, coupledStreamCount] = family === 0 ? [1, channelCount - 1] : [head[19], head[20]];
    const table = family === 0 ? [0, 1].slice(0, channelCount) : [...head.subarray(21, 21 + channelCount)];
    const isMapped = (index: number): boolean => index === 255 || index < streamCount + coupledStreamCount;
    if (
      streamCount === 0 ||
      streamCount > channelCount ||
      coupledStreamCount > streamCount ||
      !table.every(isMapped)
    ) {
      throw corrupt('its Opus channel mapping is invalid');
    }
    this.streams = { streamCount, coupledStreamCount, channelMappingTable: table };
    this.preSkip = viewOf(head).getUint16(10, true);
    this.gain = 10 ** (viewOf(head).getInt16(16, true) / (20 * 256));
    const channelMap =
      family <= 1 ? vorbisChannelMap(channelCount) : table.map(() => SoundChannel.Unspecified);
    this.format = { channelCount, sampleRate, channelMap };
  }

  countFrames(packets: readonly Uint8Array[]): number {
    return packets.reduce((sum, packet) => sum + durationOf(packet), 0);
  }

  async reset(): Promise<void> {
    this.release();
    const { OpusDecoder } = await import('opus-decoder');
    const decoder = new OpusDecoder({ channels: this.format.channelCount, ...this.streams });
    await decoder.ready;
    this.decoder = decoder;
  }

  decode(packets: readonly Uint8Array[]): Int16Array {
    const limit = maxPacketBytesPerChannel * this.format.channelCount;
    const usable = packets.filter((packet) => packet.length > 0 && packet.length <= limit);
    if (!this.decoder || usable.length === 0) return new Int16Array(0);
    const { channelData, samplesDecoded } = this.decoder.decodeFrames(usable);
    const channels =
      this.gain === 1 ? channelData : channelData.map((data) => data.map((value) => value * this.gain));
    return interleave(channels, samplesDecoded);
  }

  release(): void {
    this.decoder?.free();
    this.decoder = undefined;
  }
}
