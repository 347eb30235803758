import { platform } from '#platform';
import { err, SfmlError } from '@sfml-ts/system';
import { messageOf } from '@sfml-ts/system/internal';
import { isPromise, TaskQueue } from '../engine/task-queue.js';
import type { Capture, Timer } from '../platform/platform.js';

/** A recorder's hooks. */
export interface CaptureHooks {
  onProcessSamples(samples: Int16Array): boolean | Promise<boolean>;
  onStop(): void | Promise<void>;
}

/** One recording, from the moment that `onStart` agreed until `onStop`. */
export class CaptureSession {
  /** Set once the session has been told to stop; resolves when `onStop` has finished. */
  stopped: Promise<void> | undefined;

  private readonly calls = new TaskQueue();
  private timer: Timer;
  private isProcessing = false;
  private wantsSamples = true;

  constructor(
    public capture: Capture,
    private readonly hooks: CaptureHooks,
    interval: number,
  ) {
    this.timer = platform.repeat(() => this.tick(), interval);
  }

  /** Whether a hook is running, or waits its turn. */
  isInHooks(): boolean {
    return !this.calls.isIdle();
  }

  setInterval(interval: number): void {
    if (this.stopped) return;
    this.timer.cancel();
    this.timer = platform.repeat(() => this.tick(), interval);
  }

  /** Goes on from another device. */
  switchTo(capture: Capture): void {
    if (this.stopped) return capture.close();
    const previous = this.capture;
    const rest = previous.read();
    this.capture = capture;
    previous.close();
    this.deliver(rest);
  }

  /** With hooks that are not async, the last samples and `onStop` come before this returns. */
  stop(): Promise<void> {
    if (this.stopped) return this.stopped;
    let finish = (): void => {};
    this.stopped = new Promise((resolve) => (finish = resolve));
    this.timer.cancel();
    const rest = this.capture.read();
    this.capture.close();
    this.deliver(rest);
    void this.calls
      .run(() => this.hooks.onStop())
      .catch(report)
      .then(finish);
    return this.stopped;
  }

  private tick(): void {
    if (this.capture.isLost()) {
      err(`Recording has stopped: the capture device "${this.capture.device}" is gone`);
      void this.stop();
    } else if (!this.isProcessing) {
      // While a slow hook is busy, the samples wait with the device.
      this.deliver(this.capture.read());
    }
  }

  private deliver(samples: Int16Array): void {
    if (samples.length === 0) return;
    const settle = (wantsMore: boolean): void => {
      if (typeof wantsMore !== 'boolean') {
        report(new SfmlError('INVALID_ARGUMENT', 'onProcessSamples must give true or false'));
      }
      this.isProcessing = false;
      this.wantsSamples = wantsMore === true;
      if (!this.wantsSamples) void this.stop();
    };
    const fail = (error: unknown): void => {
      report(error);
      settle(false);
    };

    void this.calls.run(() => {
      if (!this.wantsSamples) return undefined;
      this.isProcessing = true;
      try {
        const answer = this.hooks.onProcessSamples(samples);
        return isPromise(answer) ? answer.then(settle, fail) : settle(answer);
      } catch (error) {
        return fail(error);
      }
    });
  }
}

function report(error: unknown): void {
  err(`Failed to process captured audio: ${messageOf(error)}`);
}
