import { platform } from '#platform';
import { SfmlError, microseconds, type Time, type TransferOptions } from '@sfml-ts/system';
import { reportFailure, withContext } from '@sfml-ts/system/internal';
import { checkSampleCount, frameAt, makeFormat } from '../samples/format.js';
import { SoundBuffer } from '../sources/sound-buffer.js';
import { getEngine } from './engine.js';
import { Notification } from './notification.js';
import { OfflineOutput } from './offline-output.js';
import { renderOffline } from './render.js';
import { TaskQueue } from './task-queue.js';

const renders = /* @__PURE__ */ new TaskQueue();

async function switchTo(name: string | undefined): Promise<void> {
  const engine = getEngine();
  try {
    if (name !== undefined && !(await platform.listDevices('playback')).includes(name)) {
      throw new SfmlError('NOT_FOUND', 'there is no such device');
    }
    await (engine.getDevice() ?? engine.useDevice(name)).setDevice(name);
  } catch (error) {
    const which = name === undefined ? 'the default playback device' : `the playback device "${name}"`;
    throw withContext(`Failed to open ${which}`, error);
  }
}

/**
 * Where sound goes: a device, nowhere, or a buffer. Until told otherwise it follows the system's default.
 *
 * @example
 * ```ts
 * PlaybackDevice.setDeviceToOffline({ sampleRate: 44100 });
 * sound.play();
 * const mix = await PlaybackDevice.render(seconds(2));
 * await mix.saveToFile('mix.wav');
 * ```
 */
export class PlaybackDevice {
  /** What can happen to the device. */
  static readonly Notification = Notification;

  /** The names of the devices. Browsers name them only once the page may use the microphone. */
  static getAvailableDevices(): Promise<string[]> {
    return platform.listDevices('playback');
  }

  /** The name of the system's default device, or `undefined` if there is none. */
  static getDefaultDevice(): Promise<string | undefined> {
    return platform.findDefaultDevice('playback');
  }

  /** The name of the device in use, or `undefined` if sound goes to none. */
  static getDevice(): string | undefined {
    const engine = getEngine();
    engine.open();
    return engine.getDevice()?.getDevice();
  }

  /** Whether sound follows the system's default device. */
  static isDefaultDevice(): boolean {
    const engine = getEngine();
    engine.open();
    return engine.getDevice()?.isDefault() ?? false;
  }

  /** Moves all sound to a device. On failure it stays where it was, and the cause goes to `err`. */
  static setDevice(name: string): Promise<boolean> {
    return reportFailure(switchTo(name));
  }

  /** Moves all sound to the system's default device, and follows that when it changes. */
  static setDeviceToDefault(): Promise<boolean> {
    return reportFailure(switchTo(undefined));
  }

  /** Lets sounds play in real time, unheard, with no device and no warning. It cannot fail. */
  static setDeviceToNull(): boolean {
    getEngine().useSilence();
    return true;
  }

  /** Stops time for all sounds, except during `render`. The sample rate is 44100 unless given. */
  static setDeviceToOffline({ sampleRate = 44100 }: { sampleRate?: number } = {}): void {
    getEngine().use(new OfflineOutput(makeFormat(2, sampleRate).sampleRate));
  }

  /**
   * Mixes the next stretch of whatever is playing into a stereo buffer, as fast as it can, waiting for
   * streams. Needs `setDeviceToOffline`. Progress is counted in frames.
   */
  static async render(duration: Time, options: TransferOptions = {}): Promise<SoundBuffer> {
    const engine = getEngine();
    const output = engine.getOutput();
    try {
      if (!(output instanceof OfflineOutput)) {
        throw new SfmlError('INVALID_STATE', 'call PlaybackDevice.setDeviceToOffline() first');
      }
      const format = makeFormat(2, output.getSampleRate());
      const frameCount = frameAt(duration, format.sampleRate);
      checkSampleCount(2 * frameCount);
      const samples = await renders.run(() => renderOffline(engine, output, frameCount, options));
      return SoundBuffer.adopt({ ...format, samples });
    } catch (error) {
      throw withContext('Failed to render audio', error);
    }
  }

  /** The sample rate of the mix, which is also what effect processors work at. */
  static getDeviceSampleRate(): number {
    return getEngine().getSampleRate();
  }

  /**
   * Sets the delay to aim for between `play()` and the device, from 5 ms to 1 s. It starts at 35 ms; more
   * withstands a busier machine. An open device is opened again, so set it before playing.
   */
  static setLatency(latency: Time): void {
    const engine = getEngine();
    engine.latency = Math.min(Math.max(frameAt(latency, 1e6) / 1e6, 0.005), 1);
    const device = engine.getDevice();
    if (device) engine.reopen(device.isDefault() ? undefined : device.getDevice());
  }

  /** The delay that is aimed for between `play()` and the device. */
  static getLatency(): Time {
    return microseconds(Math.round(getEngine().latency * 1e6));
  }

  /** Whether the browser holds sound back until a click or a key press. Always false on Node. */
  static isBlocked(): boolean {
    const engine = getEngine();
    engine.open();
    return engine.getDevice()?.isBlocked() ?? false;
  }

  /** Sets the function that hears of changes to the device, or removes it. */
  static setNotificationCallback(callback: PlaybackDevice.NotificationCallback | undefined): void {
    getEngine().notify = callback;
  }
}

type DeviceNotification = Notification;

export declare namespace PlaybackDevice {
  /** What can happen to the device. */
  type Notification = DeviceNotification;
  /** A function that hears of changes to the device. */
  type NotificationCallback = (notification: DeviceNotification) => void;
}
