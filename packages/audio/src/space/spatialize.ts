import { firstGainControl, pitchControl } from '../mixer/protocol.js';
import { SoundChannel } from '../samples/sound-channel.js';
import type { Cone, Point } from './arguments.js';
import { listenerSettings, type SourceSettings } from './settings.js';

/** In units a second, so Doppler takes a unit for a metre. */
const speedOfSound = 343.3;
/** Keeps Doppler finite at the speed of sound. */
const leastSpeed = 1;
/** Keeps the sum of all voices finite. */
const maxGain = 1e6;

/** The listener as a source that is relative to it sees it. */
const ownFrame = {
  position: { x: 0, y: 0, z: 0 },
  direction: { x: 0, y: 0, z: -1 },
  up: { x: 0, y: 1, z: 0 },
  velocity: { x: 0, y: 0, z: 0 },
};

/** From the listener to the source, of length 1. */
const toSource: Point = { x: 0, y: 0, z: 0 };
const right: Point = { x: 0, y: 0, z: 0 };
const placement = { gain: 1, pan: 0, pitch: 1 };

function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** The cosine of the angle between `axis` and the way to the source, or `otherwise` if the axis is zero. */
function cosineTo(axis: Point, otherwise: number): number {
  const length = Math.sqrt(dot(axis, axis));
  return length === 0 ? otherwise : dot(axis, toSource) / length;
}

function coneGain({ innerAngle, outerAngle, outerGain }: Cone, cosine: number): number {
  if (innerAngle.asDegrees() >= 360) return 1;
  const inner = Math.cos(innerAngle.asRadians() / 2);
  const outer = Math.cos(outerAngle.asRadians() / 2);
  if (cosine >= inner) return 1;
  if (cosine <= outer) return outerGain;
  return outerGain + ((1 - outerGain) * (cosine - outer)) / (inner - outer);
}

function place(source: SourceSettings): void {
  const { position, direction, up, velocity } = source.isRelative ? ownFrame : listenerSettings;
  const x = source.position.x - position.x;
  const y = source.position.y - position.y;
  const z = source.position.z - position.z;
  const distance = Math.sqrt(x * x + y * y + z * z);

  const { minDistance } = source;
  const fall = source.attenuation * Math.max(0, Math.min(distance, source.maxDistance) - minDistance);
  let gain = fall === 0 ? 1 : minDistance / (minDistance + fall);

  if (distance > 1e-6) {
    toSource.x = x / distance;
    toSource.y = y / distance;
    toSource.z = z / distance;
    right.x = direction.y * up.z - direction.z * up.y;
    right.y = direction.z * up.x - direction.x * up.z;
    right.z = direction.x * up.y - direction.y * up.x;
    placement.pan = cosineTo(right, 0) * source.directionalFactor;

    gain *= coneGain(source.cone, -cosineTo(source.direction, -1));
    gain *= coneGain(listenerSettings.cone, cosineTo(direction, 1));

    const heard = speedOfSound + source.dopplerFactor * dot(velocity, toSource);
    const sent = speedOfSound + source.dopplerFactor * dot(source.velocity, toSource);
    placement.pitch = Math.max(heard, leastSpeed) / Math.max(sent, leastSpeed);
  }
  placement.gain = Math.min(Math.max(gain, source.minGain), source.maxGain);
}

/** How much of a channel goes to one side of a stereo mix, after ITU-R BS.775. */
function downmixGain(channel: SoundChannel, isRight: boolean): number {
  switch (channel) {
    case SoundChannel.FrontLeft:
      return isRight ? 0 : 1;
    case SoundChannel.FrontRight:
      return isRight ? 1 : 0;
    case SoundChannel.FrontLeftOfCenter:
    case SoundChannel.BackLeft:
    case SoundChannel.SideLeft:
    case SoundChannel.TopFrontLeft:
    case SoundChannel.TopBackLeft:
      return isRight ? 0 : Math.SQRT1_2;
    case SoundChannel.FrontRightOfCenter:
    case SoundChannel.BackRight:
    case SoundChannel.SideRight:
    case SoundChannel.TopFrontRight:
    case SoundChannel.TopBackRight:
      return isRight ? Math.SQRT1_2 : 0;
    case SoundChannel.BackCenter:
    case SoundChannel.TopBackCenter:
      return 0.5;
    case SoundChannel.LowFrequencyEffects:
      return 0;
    default:
      return Math.SQRT1_2;
  }
}

/** Boils a source's settings and the listener's down to the mixer's pitch and gains, written at `offset`. */
export function spatialize(
  source: SourceSettings,
  channelMap: readonly SoundChannel[],
  controls: Float64Array,
  offset: number,
): void {
  const isMono = channelMap.length === 1;
  placement.gain = placement.pitch = 1;
  placement.pan = 0;
  if (isMono && source.isSpatialized) place(source);

  controls[offset + pitchControl] = source.pitch * placement.pitch;
  const gain = Math.min((source.volume / 100) * (listenerSettings.volume / 100) * placement.gain, maxGain);
  const pan = Math.min(Math.max(source.pan + placement.pan, -1), 1);
  const first = offset + firstGainControl;

  if (isMono) {
    controls[first] = gain * Math.sin(((1 - pan) * Math.PI) / 4);
    controls[first + 1] = gain * Math.sin(((1 + pan) * Math.PI) / 4);
    return;
  }
  for (let index = 0; index < channelMap.length; index++) {
    controls[first + 2 * index] = gain * Math.min(1, 1 - pan) * downmixGain(channelMap[index], false);
    controls[first + 2 * index + 1] = gain * Math.min(1, 1 + pan) * downmixGain(channelMap[index], true);
  }
}
