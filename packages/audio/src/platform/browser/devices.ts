import { SfmlError } from '@sfml-ts/system';
import type { DeviceKind } from '../platform.js';

/** The name of the one device that a page sees until it may use the microphone. */
export const unnamedDevice = 'Default';

interface Device {
  readonly name: string;
  readonly id: string;
  readonly isDefault: boolean;
}

/** The devices, without Chromium's aliases for the default one, and with no name twice. */
export async function listDevices(kind: DeviceKind): Promise<Device[]> {
  const all = (await navigator.mediaDevices?.enumerateDevices().catch(() => undefined)) ?? [];
  const ofKind = all.filter((info) => info.kind === (kind === 'capture' ? 'audioinput' : 'audiooutput'));
  const alias = ofKind.find((info) => info.deviceId === 'default');
  const named = ofKind.filter(
    (info) => info.label && !['', 'default', 'communications'].includes(info.deviceId),
  );
  if (named.length === 0) {
    // Safari lists no outputs, although it has one.
    const exists = ofKind.length > 0 || (kind === 'playback' && typeof AudioContext !== 'undefined');
    return exists ? [{ name: unnamedDevice, id: '', isDefault: true }] : [];
  }

  const preferred = alias ? named.find((info) => info.groupId === alias.groupId) : named[0];
  const devices = named.map((info, index) => {
    const namesakes = named.slice(0, index).filter((other) => other.label === info.label).length;
    const name = namesakes === 0 ? info.label : `${info.label} (${namesakes + 1})`;
    return { name, id: info.deviceId, isDefault: info === preferred };
  });
  // Where the alias cannot be traced to a device, it is the only name that the default has.
  return preferred ? devices : [{ name: unnamedDevice, id: '', isDefault: true }, ...devices];
}

export async function findDefaultDevice(kind: DeviceKind): Promise<string | undefined> {
  return (await listDevices(kind)).find((device) => device.isDefault)?.name;
}

/** The browser's id for a device, which is empty for the default one. */
export async function findDeviceId(kind: DeviceKind, name: string | undefined): Promise<string> {
  if (name === undefined || name === unnamedDevice) return '';
  const device = (await listDevices(kind)).find((candidate) => candidate.name === name);
  if (!device) throw new SfmlError('NOT_FOUND', 'there is no such device');
  return device.id;
}
