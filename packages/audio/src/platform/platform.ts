import type { FileSource } from '@sfml-ts/system';
import type { DeviceOutput, OutputListener } from '../engine/output.js';

export type DeviceKind = 'playback' | 'capture';

/** A repeating timer. */
export interface Timer {
  setKeepAlive(keepAlive: boolean): void;
  cancel(): void;
}

/** What to record. */
export interface CaptureRequest {
  /** `undefined` is the system's default. */
  readonly device: string | undefined;
  readonly channelCount: number;
  readonly sampleRate: number;
}

/** An open microphone, which keeps what it hears until it is read. */
export interface Capture {
  readonly device: string;
  /** The whole frames that came since the last call. */
  read(): Int16Array;
  /** Whether the device was removed, or its permission withdrawn. */
  isLost(): boolean;
  close(): void;
}

/** What differs between Node and browsers. */
export interface Platform {
  /** Starts a mixer on a thread of its own. Commands can be sent at once. Throws if there is no device. */
  openOutput(listener: OutputListener, device: string | undefined, latency: number): DeviceOutput;
  listDevices(kind: DeviceKind): Promise<string[]>;
  findDefaultDevice(kind: DeviceKind): Promise<string | undefined>;
  canCapture(): boolean;
  openCapture(request: CaptureRequest): Promise<Capture>;
  /** Rejects if it is already plain that the file could not be written. */
  checkWritable(file: FileSource): Promise<void>;
  /** Calls `finish` if the program runs out of work. The function that it gives takes that back. */
  beforeExit(finish: () => void): () => void;
  /** Calls `tick` every so many milliseconds. At first the timer keeps the process alive. */
  repeat(tick: () => void, interval: number): Timer;
}
