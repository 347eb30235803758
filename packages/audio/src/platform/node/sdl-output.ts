import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import { kernelUrl } from '../../engine/load-kernel.js';
import { Notification } from '../../engine/notification.js';
import type { DeviceOutput, OutputListener } from '../../engine/output.js';
import type { Command, Report } from '../../mixer/protocol.js';
import { DeviceSlot, type WorkerSetup } from './device-slot.js';
import { defaultDeviceName, isDeviceLost, openDevice, periodWithin } from './devices.js';
import { closeAtExit, loadSdl } from './sdl.js';

const preferredSampleRate = 48000;
/** Milliseconds between looks at whether the device is still there. */
const watchInterval = 250;
/** Milliseconds that the system may hold frames after SDL has let go of them. */
const systemDelay = 60;

/** An SDL device that this thread opens and closes, and that a worker thread keeps fed. */
export class SdlOutput implements DeviceOutput {
  private readonly slot = new DeviceSlot();
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly watcher: NodeJS.Timeout;
  private readonly cancelCloseAtExit: () => void;
  /** The device that was asked for by name, if one was. */
  private chosen: string | undefined;
  private lastDefault: string | undefined;
  private draining: NodeJS.Timeout | undefined;
  private isKeptAlive = false;
  private isClosed = false;

  constructor(
    private readonly listener: OutputListener,
    device: string | undefined,
    private readonly latency: number,
  ) {
    this.open(device);
    this.cancelCloseAtExit = closeAtExit(() => this.closeDevice());

    const { koffiPath, libraryPath } = loadSdl();
    const { port1, port2 } = new MessageChannel();
    const slot = this.slot.memory;
    const workerData: WorkerSetup = {
      port: port2,
      slot,
      kernelUrl: kernelUrl().href,
      koffiPath,
      libraryPath,
    };
    const script = new URL('../../../assets/mixer-worker.mjs', import.meta.url);
    // The program's loaders and flags would only slow the thread's start.
    this.worker = new Worker(script, { workerData, transferList: [port2], execArgv: [] });
    this.worker.on('error', (error) => this.isClosed || listener.onFailure(error)).unref();
    this.port = port1.on('message', (report: Report) => listener.onReport(report));
    this.port.unref();
    this.watcher = setInterval(() => this.watch(), watchInterval).unref();
    listener.onNotification(Notification.DeviceStarted);
  }

  getSampleRate(): number {
    return this.slot.sampleRate;
  }

  send(command: Command): void {
    this.port.postMessage(command);
  }

  poll(): void {
    for (let next; !this.isClosed && (next = receiveMessageOnPort(this.port));) {
      this.listener.onReport(next.message as Report);
    }
  }

  setKeepAlive(keepAlive: boolean): void {
    if (keepAlive === this.isKeptAlive) return;
    this.isKeptAlive = keepAlive;
    clearTimeout(this.draining);
    if (keepAlive) this.worker.ref();
    // The end of the last sound is still on its way to the speakers.
    else this.draining = setTimeout(() => this.worker.unref(), 1000 * this.latency + systemDelay);
  }

  getDevice(): string | undefined {
    return this.slot.device === 0 ? undefined : (this.chosen ?? defaultDeviceName('playback'));
  }

  isDefault(): boolean {
    return this.chosen === undefined;
  }

  async setDevice(name: string | undefined): Promise<void> {
    if (name === this.chosen && this.slot.device !== 0) return;
    const hadDevice = this.slot.device !== 0;
    this.open(name);
    if (hadDevice) this.listener.onNotification(Notification.DeviceStopped);
    this.listener.onNotification(Notification.DeviceStarted);
  }

  isBlocked(): boolean {
    return false;
  }

  close(): void {
    this.isClosed = true;
    this.cancelCloseAtExit();
    clearInterval(this.watcher);
    clearTimeout(this.draining);
    if (this.slot.device !== 0) this.listener.onNotification(Notification.DeviceStopped);
    this.closeDevice();
    // With its port closed, the thread has nothing left to wait for, and ends by itself.
    this.port.close();
    this.worker.unref();
  }

  /** Opens the new device before closing the old one, so that a failure changes nothing. */
  private open(name: string | undefined): void {
    const periodFrames = periodWithin((this.latency * preferredSampleRate) / 3);
    const request = { name, channelCount: 2, sampleRate: preferredSampleRate, periodFrames };
    const { id, sampleRate } = openDevice({ kind: 'playback', ...request });
    this.closeDevice();
    this.slot.set(
      id,
      sampleRate,
      Math.max(Math.round(this.latency * sampleRate) - periodFrames, periodFrames),
    );
    this.chosen = name;
    this.lastDefault = name === undefined ? defaultDeviceName('playback') : undefined;
  }

  private closeDevice(): void {
    const { device } = this.slot;
    this.slot.set(0);
    if (device !== 0) loadSdl().close(device);
  }

  private watch(): void {
    if (this.slot.device !== 0 && isDeviceLost(this.slot.device)) {
      this.closeDevice();
      this.listener.onNotification(Notification.DeviceStopped);
    }
    if (this.slot.device === 0) return this.recover();

    // The system moves a stream on the default device by itself; only the news of it takes asking.
    if (this.chosen !== undefined || !this.listener.wantsNotifications()) return;
    const previous = this.lastDefault;
    this.lastDefault = defaultDeviceName('playback');
    if (previous !== this.lastDefault) {
      this.listener.onNotification(Notification.DeviceRerouted);
    }
  }

  private recover(): void {
    try {
      this.open(undefined);
    } catch {
      // There is no other device yet.
      return;
    }
    this.listener.onNotification(Notification.DeviceRerouted);
    this.listener.onNotification(Notification.DeviceStarted);
  }
}
