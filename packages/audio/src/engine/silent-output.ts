import { platform } from '#platform';
import { now } from '@sfml-ts/system/internal';
import { Mixer } from '../mixer/mixer.js';
import { reportInterval, type Command, type Report } from '../mixer/protocol.js';
import type { Timer } from '../platform/platform.js';
import type { Output } from './output.js';

const sampleRate = 48000;

/** Plays in real time to nowhere, so that statuses and offsets behave as they do with a device. */
export class SilentOutput implements Output {
  private readonly mixer = new Mixer(sampleRate);
  private timer: Timer | undefined;
  private keepAlive = false;
  private lastFrame = 0;

  constructor(private readonly onReport: (report: Report) => void) {}

  getSampleRate(): number {
    return sampleRate;
  }

  send(command: Command): void {
    if (!this.timer || this.isTickDue()) this.catchUp();
    this.mixer.handle(command);
    if (this.timer || this.mixer.isIdle()) return;
    this.timer = platform.repeat(() => this.tick(), reportInterval * 1000);
    this.timer.setKeepAlive(this.keepAlive);
  }

  poll(): void {
    if (this.timer && this.isTickDue()) this.tick();
  }

  setKeepAlive(keepAlive: boolean): void {
    this.keepAlive = keepAlive;
    this.timer?.setKeepAlive(keepAlive);
  }

  close(): void {
    this.timer?.cancel();
    this.timer = undefined;
  }

  private tick(): void {
    this.catchUp();
    const report = this.mixer.report();
    if (this.mixer.isIdle()) this.close();
    this.onReport(report);
  }

  private isTickDue(): boolean {
    return this.owedFrames() >= reportInterval * sampleRate;
  }

  private owedFrames(): number {
    return Math.floor((now() * sampleRate) / 1000) - this.lastFrame;
  }

  private catchUp(): void {
    const frames = this.owedFrames();
    this.lastFrame += frames;
    this.mixer.skip(frames);
  }
}
