import { endianness } from 'node:os';
import { SfmlError } from '@sfml-ts/system';
import type { DeviceKind } from '../platform.js';
import { loadSdl, specBytes } from './sdl.js';

/** What to ask of a device. Playback is in floats at any rate that suits it; capture is in 16 bits. */
export interface DeviceRequest {
  readonly kind: DeviceKind;
  readonly name: string | undefined;
  readonly channelCount: number;
  readonly sampleRate: number;
  /** How many frames SDL hands over at a time. */
  readonly periodFrames: number;
}

/** A running device. */
export interface OpenDevice {
  readonly id: number;
  readonly sampleRate: number;
}

const formats = { playback: 0x8120, capture: 0x8010 };
const bigEndianFormat = 0x1000;
const allowFrequencyChange = 1;
const statusStopped = 0;

const captureFlag = (kind: DeviceKind): number => (kind === 'capture' ? 1 : 0);

/** The names of the devices; none if there is no SDL2 or no sound system. */
export function deviceNames(kind: DeviceKind): string[] {
  try {
    const sdl = loadSdl();
    const length = Math.max(0, sdl.countDevices(captureFlag(kind)));
    return Array.from({ length }, (_, index) => sdl.getDeviceName(index, captureFlag(kind)) ?? '').filter(
      Boolean,
    );
  } catch {
    return [];
  }
}

/** The default device's name. Where SDL cannot tell, the first is the best guess. */
export function defaultDeviceName(kind: DeviceKind): string | undefined {
  const names = deviceNames(kind);
  return names.length === 0 ? undefined : (loadSdl().getDefaultName(captureFlag(kind)) ?? names[0]);
}

/** Opens a device that is fed or drained through SDL's queue, and starts it. */
export function openDevice({
  kind,
  name,
  channelCount,
  sampleRate,
  periodFrames,
}: DeviceRequest): OpenDevice {
  const sdl = loadSdl();
  // Asked to open a device that is not there, ALSA fills the terminal with complaints.
  if (sdl.countDevices(captureFlag(kind)) === 0)
    throw new SfmlError('UNAVAILABLE', `there is no ${kind} device`);

  const desired = Buffer.from(new ArrayBuffer(specBytes));
  const obtained = Buffer.from(new ArrayBuffer(specBytes));
  new Int32Array(desired.buffer)[0] = sampleRate;
  new Uint16Array(desired.buffer)[2] = formats[kind] | (endianness() === 'BE' ? bigEndianFormat : 0);
  desired[6] = channelCount;
  new Uint16Array(desired.buffer)[4] = periodFrames;

  const changes = kind === 'playback' ? allowFrequencyChange : 0;
  const id = sdl.open(name ?? null, captureFlag(kind), desired, obtained, changes);
  if (id === 0) throw new SfmlError('UNAVAILABLE', sdl.getError());
  sdl.pause(id, 0);
  return { id, sampleRate: new Int32Array(obtained.buffer)[0] };
}

/** Whether a device has been unplugged. */
export function isDeviceLost(id: number): boolean {
  return loadSdl().getStatus(id) === statusStopped;
}

/** The largest period within `frames` that SDL takes: it wants a power of two. */
export function periodWithin(frames: number): number {
  return 2 ** Math.min(Math.max(Math.floor(Math.log2(frames)), 6), 13);
}
