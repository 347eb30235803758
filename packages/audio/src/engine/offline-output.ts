import { Mixer } from '../mixer/mixer.js';
import type { Command } from '../mixer/protocol.js';
import type { Output } from './output.js';

/** A mixer on this thread, in which time passes only while it is asked for frames. */
export class OfflineOutput implements Output {
  readonly mixer: Mixer;

  constructor(private readonly sampleRate: number) {
    this.mixer = new Mixer(sampleRate);
  }

  getSampleRate(): number {
    return this.sampleRate;
  }

  send(command: Command): void {
    this.mixer.handle(command);
  }

  poll(): void {}

  setKeepAlive(): void {}

  close(): void {}
}
