import { copyChannel } from '../mixer/track.js';

/** Rounds and clips a sample whose full scale is 1. */
export function toInt16(sample: number): number {
  // Truncating a positive number is much quicker than Math.round.
  const shifted = sample * 32768 + 32768.5;
  if (shifted >= 65535) return 32767;
  if (shifted > 0) return (shifted | 0) - 32768;
  return shifted <= 0 ? -32768 : 0;
}

/** Writes the first `frameCount` floats of each channel to `target` as interleaved 16-bit samples. */
export function interleave(
  channels: readonly Float32Array[],
  frameCount: number,
  target: Int16Array = new Int16Array(frameCount * channels.length),
  offset = 0,
): Int16Array {
  const stride = channels.length;
  for (let channel = 0; channel < stride; channel++) {
    const source = channels[channel];
    for (let frame = 0, to = offset + channel; frame < frameCount; frame++, to += stride) {
      target[to] = toInt16(source[frame]);
    }
  }
  return target;
}

/** One array for each channel. Mono is not copied. */
export function splitChannels(samples: Int16Array, channelCount: number): Int16Array[] {
  if (channelCount === 1) return [samples];
  return Array.from({ length: channelCount }, (_, channel) => {
    const frames = new Int16Array(samples.length / channelCount);
    copyChannel(samples, channel, channelCount, frames, 0, frames.length);
    return frames;
  });
}

/** Scales 16-bit samples to a full scale of 1. */
export function toFloats(samples: Int16Array): Float32Array {
  const floats = new Float32Array(samples.length);
  for (let index = 0; index < samples.length; index++) floats[index] = samples[index] / 32768;
  return floats;
}

/** Rounds and clips samples whose full scale is 1. */
export function fromFloats(floats: Float32Array): Int16Array {
  return interleave([floats], floats.length);
}

/** Joins typed arrays into a new one. */
export function concatenate<T extends Int16Array | Float32Array | Uint8Array>(
  kind: new (length: number) => T,
  parts: readonly ArrayLike<number>[],
): T {
  const whole = new kind(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
