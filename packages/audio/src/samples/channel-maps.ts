import { SoundChannel } from './sound-channel.js';

/** The speakers of the bits of a WAV channel mask, lowest first. FLAC uses the same mask. */
function maskOrder(): SoundChannel[] {
  return [
    SoundChannel.FrontLeft,
    SoundChannel.FrontRight,
    SoundChannel.FrontCenter,
    SoundChannel.LowFrequencyEffects,
    SoundChannel.BackLeft,
    SoundChannel.BackRight,
    SoundChannel.FrontLeftOfCenter,
    SoundChannel.FrontRightOfCenter,
    SoundChannel.BackCenter,
    SoundChannel.SideLeft,
    SoundChannel.SideRight,
    SoundChannel.TopCenter,
    SoundChannel.TopFrontLeft,
    SoundChannel.TopFrontCenter,
    SoundChannel.TopFrontRight,
    SoundChannel.TopBackLeft,
    SoundChannel.TopBackCenter,
    SoundChannel.TopBackRight,
  ];
}

/** By channel count: mono, stereo, 3.0, quadraphonic, 5.0, 5.1, 6.1 and 7.1. */
const usualMasks = [0, 0x4, 0x3, 0x7, 0x33, 0x37, 0x3f, 0x70f, 0x63f];
/** By channel count: where in the usual layout each channel of Vorbis and Opus belongs. */
const vorbisOrders = ['', '0', '01', '021', '0123', '02134', '021453', '0215643', '02167453'];

/** The layout that a channel mask names. Channels beyond its bits are unspecified. */
export function channelMapOfMask(mask: number, channelCount: number): SoundChannel[] {
  if (channelCount === 1) return [SoundChannel.Mono];
  const named = maskOrder().filter((_, bit) => mask & (1 << bit));
  return Array.from({ length: channelCount }, (_, index) => named[index] ?? SoundChannel.Unspecified);
}

/** The layout of WAV and FLAC files that name none. */
export function defaultChannelMap(channelCount: number): SoundChannel[] {
  return channelMapOfMask(usualMasks[channelCount] ?? 0, channelCount);
}

/** The layout of Vorbis and Opus. */
export function vorbisChannelMap(channelCount: number): SoundChannel[] {
  const usual = defaultChannelMap(channelCount);
  const order: string | undefined = vorbisOrders[channelCount];
  return order ? Array.from(order, (digit) => usual[Number(digit)]) : usual;
}

/** How a file with a channel mask stores a layout: the mask, and which of the given channels goes where. */
export function storageOf(channelMap: readonly SoundChannel[]): {
  mask: number;
  isUsual: boolean;
  order: number[];
} {
  const speakers = maskOrder();
  const bits = channelMap.map((channel) => speakers.indexOf(channel));
  const order = bits.map((_, index) => index);
  const usualMask = usualMasks[bits.length] ?? 0;
  if (bits.length === 1 || bits.includes(-1) || new Set(bits).size < bits.length) {
    return { mask: usualMask, isUsual: true, order };
  }
  const mask = bits.reduce((sum, bit) => sum | (1 << bit), 0);
  return { mask, isUsual: mask === usualMask, order: order.sort((a, b) => bits[a] - bits[b]) };
}
