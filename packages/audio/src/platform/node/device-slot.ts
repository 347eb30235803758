import type { MessagePort } from 'node:worker_threads';

/** What the mixer's thread starts with. */
export interface WorkerSetup {
  readonly port: MessagePort;
  readonly slot: SharedArrayBuffer;
  readonly kernelUrl: string;
  readonly koffiPath: string;
  readonly libraryPath: string;
}

const [lockCell, deviceCell, rateCell, queueCell] = [0, 1, 2, 3];

/** Tells the mixer's thread which device to feed, under a lock, so that none is closed in mid-call. */
export class DeviceSlot {
  private readonly cells: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(16)) {
    this.cells = new Int32Array(memory);
  }

  /** SDL's id, or 0 for none. */
  get device(): number {
    return Atomics.load(this.cells, deviceCell);
  }

  get sampleRate(): number {
    return Atomics.load(this.cells, rateCell);
  }

  /** How many frames to keep in SDL's queue. */
  get queueFrames(): number {
    return Atomics.load(this.cells, queueCell);
  }

  /** Once this returns, the device that was there is no longer in use. */
  set(device: number, sampleRate = this.sampleRate, queueFrames = this.queueFrames): void {
    this.lock();
    Atomics.store(this.cells, deviceCell, device);
    Atomics.store(this.cells, rateCell, sampleRate);
    Atomics.store(this.cells, queueCell, queueFrames);
    this.unlock();
  }

  lock(): void {
    while (Atomics.compareExchange(this.cells, lockCell, 0, 1) !== 0) {
      // The lock is held for one call into SDL, so whoever holds it for seconds has died with it.
      if (Atomics.wait(this.cells, lockCell, 1, 2000) === 'timed-out') return;
    }
  }

  unlock(): void {
    Atomics.store(this.cells, lockCell, 0);
    Atomics.notify(this.cells, lockCell);
  }
}
