import { SfmlError } from '@sfml-ts/system';
import { Notification } from '../../engine/notification.js';
import type { DeviceOutput, OutputListener } from '../../engine/output.js';
import type { Command } from '../../mixer/protocol.js';
import { findDefaultDevice, findDeviceId, listDevices, unnamedDevice } from './devices.js';
import { connectMixer } from './mixer-node.js';

type Context = AudioContext & { setSinkId?(id: string): Promise<void> };

/** The events in which a browser may let sound start. */
const gestures = ['pointerdown', 'pointerup', 'touchend', 'keydown', 'click'];

/** An `AudioContext` with the mixer in a worklet. */
export class WebOutput implements DeviceOutput {
  private readonly context: Context;
  private readonly listening = new AbortController();
  /** Commands that came before the worklet did. */
  private backlog: Command[] = [];
  private post: ((command: Command) => void) | undefined;
  private chosen: string | undefined;
  private defaultName = unnamedDevice;
  private phase: 'starting' | 'running' | 'interrupted' = 'starting';
  private neededGesture = false;

  constructor(
    private readonly listener: OutputListener,
    device: string | undefined,
    latency: number,
  ) {
    if (typeof AudioContext === 'undefined')
      throw new SfmlError('UNAVAILABLE', 'Web Audio is not available here');
    // The hint is the length of one buffer, and about three lie between the page and the device.
    this.context = new AudioContext({ latencyHint: latency / 3 });
    const { signal } = this.listening;
    const fail = (error: unknown): void => void (signal.aborted || listener.onFailure(error));

    connectMixer(this.context, (report) => listener.onReport(report), fail).then((post) => {
      this.post = post;
      for (const command of this.backlog) post(command);
      this.backlog = [];
    }, fail);

    this.context.addEventListener('statechange', () => this.onStateChange(), { signal });
    for (const type of gestures) addEventListener(type, () => this.onGesture(), { signal, capture: true });
    document.addEventListener('visibilitychange', () => this.resumeInterrupted(), { signal });
    navigator.mediaDevices?.addEventListener('devicechange', () => void this.onDeviceChange(), { signal });
    void findDefaultDevice('playback').then((name) => (this.defaultName = name ?? unnamedDevice));
    // The caller that wants to know of a failure asks for the device itself.
    if (device !== undefined) this.setDevice(device).catch(() => {});
    // Safari waits to be asked, even after a gesture.
    if (navigator.userActivation?.hasBeenActive) this.resume();
    this.onStateChange();
  }

  getSampleRate(): number {
    return this.context.sampleRate;
  }

  send(command: Command): void {
    if (this.post) this.post(command);
    else this.backlog.push(command);
  }

  poll(): void {}

  setKeepAlive(): void {}

  getDevice(): string {
    return this.chosen ?? this.defaultName;
  }

  isDefault(): boolean {
    return this.chosen === undefined;
  }

  async setDevice(name: string | undefined): Promise<void> {
    const id = await findDeviceId('playback', name);
    if (this.context.setSinkId) await this.context.setSinkId(id);
    else if (id !== '') throw new SfmlError('UNAVAILABLE', 'this browser plays only on the default device');
    this.chosen = name;
  }

  isBlocked(): boolean {
    return this.context.state !== 'running';
  }

  close(): void {
    this.listening.abort();
    this.context.close().catch(() => {});
    if (this.phase !== 'starting') this.listener.onNotification(Notification.DeviceStopped);
  }

  private onGesture(): void {
    if (!this.isBlocked()) return;
    this.neededGesture = true;
    this.listener.onUnblocking();
    this.resume();
  }

  private resumeInterrupted(): void {
    if (this.phase === 'interrupted') this.resume();
  }

  private resume(): void {
    // A refusal leaves the context as it was, for the next gesture.
    this.context.resume().catch(() => {});
  }

  private onStateChange(): void {
    const { phase, listener } = this;
    if (this.context.state === 'running') {
      this.phase = 'running';
      if (phase === 'interrupted') listener.onNotification(Notification.DeviceInterruptionEnded);
      if (phase === 'starting' && this.neededGesture) listener.onNotification(Notification.DeviceUnlocked);
      if (phase === 'starting') listener.onNotification(Notification.DeviceStarted);
    } else if (phase === 'running') {
      this.phase = 'interrupted';
      listener.onNotification(Notification.DeviceInterruptionBegan);
      this.resume();
    }
  }

  private async onDeviceChange(): Promise<void> {
    const previous = this.getDevice();
    const devices = await listDevices('playback');
    this.defaultName = devices.find((device) => device.isDefault)?.name ?? unnamedDevice;
    if (this.listening.signal.aborted) return;
    // A context whose device has gone stays suspended, and ignores a request for another.
    if (this.chosen !== undefined && !devices.some((device) => device.name === this.chosen)) {
      this.listener.onDeviceRemoved();
    } else if (this.getDevice() !== previous) {
      this.listener.onNotification(Notification.DeviceRerouted);
    }
  }
}
