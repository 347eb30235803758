import type { Capture, CaptureRequest } from '../platform.js';
import { defaultDeviceName, isDeviceLost, openDevice, periodWithin } from './devices.js';
import { closeAtExit, loadSdl } from './sdl.js';

/** A microphone. SDL's own thread queues what it hears, so a stall of this one loses nothing. */
export class SdlCapture implements Capture {
  readonly device: string;
  private readonly id: number;
  private readonly channelCount: number;
  private readonly cancelCloseAtExit: () => void;

  constructor({ device, channelCount, sampleRate }: CaptureRequest) {
    const periodFrames = periodWithin(sampleRate / 50);
    this.id = openDevice({ kind: 'capture', name: device, channelCount, sampleRate, periodFrames }).id;
    this.device = device ?? defaultDeviceName('capture') ?? '';
    this.channelCount = channelCount;
    this.cancelCloseAtExit = closeAtExit(() => this.close());
  }

  read(): Int16Array {
    const sdl = loadSdl();
    const frameCount = Math.floor(sdl.getQueuedBytes(this.id) / 2 / this.channelCount);
    const samples = new Int16Array(frameCount * this.channelCount);
    return frameCount === 0
      ? samples
      : samples.subarray(0, sdl.dequeue(this.id, samples, samples.byteLength) / 2);
  }

  isLost(): boolean {
    return isDeviceLost(this.id);
  }

  close(): void {
    this.cancelCloseAtExit();
    loadSdl().close(this.id);
  }
}
