import { platform } from '#platform';
import { err } from '@sfml-ts/system';
import { messageOf, now } from '@sfml-ts/system/internal';
import { endedPosition, type Command, type Report } from '../mixer/protocol.js';
import { splitChannels } from '../samples/convert.js';
import type { SampleData } from '../samples/format.js';
import { BufferPlayback } from './buffer-playback.js';
import { Notification } from './notification.js';
import type { DeviceOutput, Output, OutputListener } from './output.js';
import type { Playback } from './playback.js';
import { SilentOutput } from './silent-output.js';
import type { StreamPlayback } from './stream-playback.js';

/** Joins the sources on this thread to whichever output is in use. */
export class Engine implements OutputListener {
  /** Seconds from `play()` to the device. */
  latency = 0.035;
  notify: ((notification: Notification) => void) | undefined;

  /** The playbacks that this thread must keep fed. */
  readonly streams = new Set<StreamPlayback>();

  private output: Output | undefined;
  private device: DeviceOutput | undefined;
  /** Holding them here is what lets a sound play on when its object is dropped. */
  private readonly playbacks = new Map<number, Playback>();
  private readonly touched: Playback[] = [];
  private isListenerTouched = false;
  private isFlushDue = false;
  private awaitedCount = 0;
  private uploads = new WeakMap<SampleData, number>();
  private nextBuffer = 1;
  private readonly forgotten = new FinalizationRegistry<number>((buffer) => {
    this.output?.send({ type: 'removeBuffer', buffer });
  });
  /** When each sound that was played while the browser blocked it would have ended. */
  private readonly blockedEnds = new WeakMap<Playback, number>();
  /** Why there is no sound. It is told once, when something is played. */
  private untoldFailure: string | undefined;

  /** The output in use. The first call opens the default device. */
  open(): Output {
    if (this.output) return this.output;
    try {
      return this.useDevice(undefined);
    } catch (error) {
      return this.fallSilent(error);
    }
  }

  getDevice(): DeviceOutput | undefined {
    return this.device;
  }

  getOutput(): Output | undefined {
    return this.output;
  }

  getSampleRate(): number {
    return this.open().getSampleRate();
  }

  /** Opens a device afresh. If that throws, the old output stays. */
  useDevice(name: string | undefined): DeviceOutput {
    const device = platform.openOutput(this, name, this.latency);
    this.use(device, device);
    return device;
  }

  /** Opens a device afresh, or falls silent. */
  reopen(name: string | undefined): void {
    try {
      this.useDevice(name);
    } catch (error) {
      this.onFailure(error);
    }
  }

  useSilence(): Output {
    return this.use(new SilentOutput((report) => this.onReport(report)));
  }

  /** Moves everything that is playing to another output. */
  use(output: Output, device?: DeviceOutput): Output {
    const previous = this.output;
    this.output = output;
    this.device = device;
    this.untoldFailure = undefined;
    this.uploads = new WeakMap();
    previous?.close();
    output.setKeepAlive(this.awaitedCount > 0);
    for (const playback of [...this.playbacks.values()]) playback.owner.restart();
    return output;
  }

  /** Sends a command now, not at the end of the task, which may be a long frame away. */
  send(command: Command): void {
    this.flush();
    this.open().send(command);
  }

  /** Gives the mixer its copy of some samples, once, and gives their id. */
  upload(data: SampleData): number {
    this.open();
    let buffer = this.uploads.get(data);
    if (buffer === undefined) {
      this.uploads.set(data, (buffer = this.nextBuffer++));
      this.forgotten.register(data, buffer);
      this.send({ type: 'addBuffer', buffer, channels: splitChannels(data.samples, data.channelCount) });
    }
    return buffer;
  }

  /** Stops whatever plays these samples, and frees the mixer's copy. */
  discard(data: SampleData): void {
    for (const playback of this.playbacks.values()) if (playback.getData() === data) playback.owner.stop();
    const buffer = this.uploads.get(data);
    if (buffer !== undefined) this.send({ type: 'removeBuffer', buffer });
    this.uploads.delete(data);
  }

  add(playback: Playback): void {
    this.playbacks.set(playback.id, playback);
    this.updateKeepAlive(playback);
    this.tellFailure();
    if (playback instanceof BufferPlayback && this.device?.isBlocked()) {
      const { samples, channelCount, sampleRate } = playback.getData();
      this.blockedEnds.set(playback, now() + (1000 * samples.length) / channelCount / sampleRate);
    }
  }

  remove(playback: Playback): void {
    this.playbacks.delete(playback.id);
    this.send({ type: 'stop', voice: playback.id });
    this.updateKeepAlive(playback);
  }

  updateKeepAlive(playback: Playback): void {
    const isAwaited = this.playbacks.has(playback.id) && !playback.isPaused && playback.hasEnd();
    if (isAwaited === playback.isAwaited) return;
    playback.isAwaited = isAwaited;
    this.awaitedCount += isAwaited ? 1 : -1;
    if (this.awaitedCount === (isAwaited ? 1 : 0)) this.output?.setKeepAlive(isAwaited);
  }

  /** Notes that a source's settings changed. All the changes of one task go out as one message. */
  touch(playback: Playback): void {
    if (playback.isTouched) return;
    playback.isTouched = true;
    this.touched.push(playback);
    this.flushSoon();
  }

  touchAll(): void {
    if (this.playbacks.size === 0) return;
    this.isListenerTouched = true;
    this.flushSoon();
  }

  readonly flush = (): void => {
    if (!this.isFlushDue) return;
    if (this.isListenerTouched) for (const playback of this.playbacks.values()) this.touch(playback);
    this.isListenerTouched = this.isFlushDue = false;

    let length = 0;
    for (const playback of this.touched) length += 2 + playback.controlCount;
    const values = new Float64Array(length);
    let at = 0;
    for (const playback of this.touched) {
      playback.isTouched = false;
      values[at++] = playback.id;
      values[at++] = playback.controlCount;
      playback.writeControls(values, at);
      at += playback.controlCount;
    }
    this.touched.length = 0;
    this.output?.send({ type: 'adjust', values });
  };

  /** Brings statuses and offsets up to date, for programs that ask without ever waiting. */
  poll(): void {
    this.output?.poll();
  }

  onReport(report: Report): void {
    for (let at = 0; at < report.length; at += 2) {
      const playback = this.playbacks.get(report[at]);
      if (report[at + 1] === endedPosition) playback?.owner.stop();
      else playback?.onProgress(report[at + 1]);
    }
  }

  onNotification(notification: Notification): void {
    // The callback may well change the device, which must not happen in the middle of a change.
    const { notify } = this;
    if (notify) queueMicrotask(() => notify(notification));
  }

  wantsNotifications(): boolean {
    return this.notify !== undefined;
  }

  /** Every shot of an attract mode would go off at once, so of the overdue sounds only the last is kept. */
  onUnblocking(): void {
    const isOverdue = (playback: Playback): boolean =>
      playback.isAwaited && (this.blockedEnds.get(playback) ?? Infinity) < now();
    for (const playback of [...this.playbacks.values()].filter(isOverdue).slice(0, -1)) playback.owner.stop();
  }

  onDeviceRemoved(): void {
    this.reopen(undefined);
    this.onNotification(Notification.DeviceRerouted);
  }

  onFailure(error: unknown): void {
    this.fallSilent(error);
    if (this.playbacks.size > 0) this.tellFailure();
  }

  private fallSilent(error: unknown): Output {
    const output = this.useSilence();
    this.untoldFailure = messageOf(error);
    return output;
  }

  private tellFailure(): void {
    const failure = this.untoldFailure;
    this.untoldFailure = undefined;
    if (failure !== undefined) err(`Failed to open the audio device, so sounds play in silence: ${failure}`);
  }

  private flushSoon(): void {
    if (!this.isFlushDue) queueMicrotask(this.flush);
    this.isFlushDue = true;
  }
}

let engine: Engine | undefined;

/** The one engine. Making it opens nothing. */
export function getEngine(): Engine {
  return (engine ??= new Engine());
}
