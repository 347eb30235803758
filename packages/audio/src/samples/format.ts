import { microseconds, SfmlError, type Time } from '@sfml-ts/system';
import { describeValue } from '@sfml-ts/system/internal';
import { defaultChannelMap } from './channel-maps.js';
import { SoundChannel } from './sound-channel.js';

export const maxChannelCount = 32;
export const maxSampleRate = 768_000;
/** The most samples that a `SoundBuffer` holds: 1 GiB. */
export const maxSampleCount = 2 ** 29;

/** What interleaved samples mean. */
export interface SampleFormat {
  readonly channelCount: number;
  readonly sampleRate: number;
  readonly channelMap: readonly SoundChannel[];
}

/** The format of something that holds no sound yet. */
export const noFormat: SampleFormat = { channelCount: 0, sampleRate: 0, channelMap: [] };

/** Samples that never change, so that buffers and mixers can share them. */
export interface SampleData extends SampleFormat {
  readonly samples: Int16Array;
}

function checkWhole(name: string, value: number, most: number): void {
  if (Number.isInteger(value) && value >= 1 && value <= most) return;
  const message = `the ${name} must be a whole number from 1 to ${most}, not ${describeValue(value)}`;
  throw new SfmlError('INVALID_ARGUMENT', message);
}

/** Checks a format, and supplies the usual channel map if none is given. */
export function makeFormat(
  channelCount: number,
  sampleRate: number,
  channelMap?: readonly SoundChannel[],
): SampleFormat {
  checkWhole('channel count', channelCount, maxChannelCount);
  checkWhole('sample rate', sampleRate, maxSampleRate);
  const map = channelMap ?? defaultChannelMap(channelCount);
  const isChannel = (channel: unknown): boolean => typeof channel === 'number' && channel in SoundChannel;
  if (!Array.isArray(map) || map.length !== channelCount || !map.every(isChannel)) {
    const message = `the channel map must hold one SoundChannel for each of the ${channelCount} channels`;
    throw new SfmlError('INVALID_ARGUMENT', message);
  }
  return { channelCount, sampleRate, channelMap: Object.freeze([...map]) };
}

/** Refuses what is not 16-bit samples, since floats would quietly turn into silence. */
export function checkSamples(samples: Int16Array): void {
  if (Object.prototype.toString.call(samples) === '[object Int16Array]') return;
  throw new SfmlError('INVALID_ARGUMENT', `the samples must be an Int16Array, not ${describeValue(samples)}`);
}

/** Refuses samples that end in the middle of a frame. */
export function checkWholeFrames(samples: Int16Array, channelCount: number): void {
  checkSamples(samples);
  if (samples.length % channelCount === 0) return;
  const message = `${samples.length} samples are not a whole number of frames of ${channelCount} channels`;
  throw new SfmlError('INVALID_ARGUMENT', message);
}

/** Refuses a sound that is too long for a buffer. */
export function checkSampleCount(sampleCount: number): void {
  if (sampleCount <= maxSampleCount) return;
  throw new SfmlError(
    'TOO_LARGE',
    `a sound buffer holds at most ${maxSampleCount} samples, not ${sampleCount}`,
  );
}

/** The nearest frame, so that a frame survives the way through `Time` and back. */
export function frameAt(time: Time, sampleRate: number): number {
  if (typeof time?.asMicroseconds !== 'function') {
    throw new SfmlError(
      'INVALID_ARGUMENT',
      `Expected a Time, such as seconds(1), not ${describeValue(time)}`,
    );
  }
  return Math.max(0, Math.round((time.asMicroseconds() * sampleRate) / 1e6));
}

/** When a frame plays. */
export function timeAt(frame: number, sampleRate: number): Time {
  return microseconds(sampleRate === 0 ? 0 : Math.round((frame * 1e6) / sampleRate));
}
