import { platform } from '#platform';
import { err, SfmlError, type Time } from '@sfml-ts/system';
import { disposedError, reportFailure, withContext } from '@sfml-ts/system/internal';
import type { Capture } from '../platform/platform.js';
import { defaultChannelMap } from '../samples/channel-maps.js';
import { frameAt, makeFormat } from '../samples/format.js';
import type { SoundChannel } from '../samples/sound-channel.js';
import { CaptureSession } from './capture-session.js';

/** All of a recorder's fields, kept apart so that those of users' subclasses cannot collide with them. */
class RecorderState {
  device: string | undefined;
  channelCount = 1;
  sampleRate = 0;
  /** In milliseconds. */
  interval = 100;
  session: CaptureSession | undefined;
  /** Present while a `start` is under way. */
  starting: { isCancelled: boolean } | undefined;
  isDisposed = false;

  use(): this {
    if (this.isDisposed) throw disposedError('SoundRecorder');
    return this;
  }

  /** Async hooks go on after `dispose`, and need the format of their last samples. */
  useFormat(): this {
    return this.session?.isInHooks() ? this : this.use();
  }

  isRecording(): boolean {
    return this.starting !== undefined || (this.session !== undefined && !this.session.stopped);
  }

  open(device: string | undefined): Promise<Capture> {
    return platform.openCapture({ device, channelCount: this.channelCount, sampleRate: this.sampleRate });
  }
}

/**
 * The base of recorders: supply `onProcessSamples`. The hooks may be async; none is called before the one
 * before has finished.
 *
 * @example
 * ```ts
 * class Meter extends SoundRecorder {
 *   peak = 0;
 *   protected onProcessSamples(samples: Int16Array) {
 *     this.peak = samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
 *     return true;
 *   }
 * }
 * await new Meter().start();
 * ```
 */
export abstract class SoundRecorder {
  private readonly recorderState = new RecorderState();

  /** Whether there is a way to record. In a browser the user may still refuse. */
  static isAvailable(): boolean {
    return platform.canCapture();
  }

  /** The names of the capture devices. Browsers name them only once the page may use the microphone. */
  static getAvailableDevices(): Promise<string[]> {
    return platform.listDevices('capture');
  }

  /** The name of the system's default capture device, or an empty string if there is none. */
  static async getDefaultDevice(): Promise<string> {
    return (await platform.findDefaultDevice('capture')) ?? '';
  }

  /** Starts to record. Gives false if `onStart` does, or on a failure, whose cause goes to `err`. */
  async start(sampleRate = 44100): Promise<boolean> {
    const state = this.recorderState.use();
    let isStarted = false;
    await reportFailure(
      this.startRecorder(state, sampleRate).then(
        (agreed) => (isStarted = agreed),
        (error: unknown) => Promise.reject(withContext('Failed to start audio capture', error)),
      ),
    );
    return isStarted;
  }

  /** Stops recording. Unless the hooks are async, they have had the last samples when this returns. */
  stop(): Promise<void> {
    const { starting, session } = this.recorderState.use();
    if (starting) starting.isCancelled = true;
    return session?.stop() ?? Promise.resolve();
  }

  /** The sample rate of the latest recording, or 0 before the first. */
  getSampleRate(): number {
    return this.recorderState.useFormat().sampleRate;
  }

  /** Chooses a device, even while recording; an empty name is the default. On failure nothing changes. */
  async setDevice(name: string): Promise<boolean> {
    const state = this.recorderState.use();
    const device = name === '' ? undefined : name;
    const change = async (): Promise<void> => {
      if (device !== undefined && !(await platform.listDevices('capture')).includes(device)) {
        throw new SfmlError('NOT_FOUND', 'there is no such device');
      }
      const { session } = state;
      if (session && !session.stopped) session.switchTo(await state.open(device));
      state.device = device;
    };
    return reportFailure(
      change().catch((error: unknown) => {
        throw withContext(`Failed to open the capture device "${name}"`, error);
      }),
    );
  }

  /** The chosen device, or else the one last recorded from. It is empty if there is neither. */
  getDevice(): string {
    const { device, session } = this.recorderState.use();
    return device ?? session?.capture.device ?? '';
  }

  /** Chooses mono (1, the default) or stereo (2). Other counts, and changes while recording, go to `err`. */
  setChannelCount(channelCount: number): void {
    const state = this.recorderState.use();
    if (state.isRecording()) err('Failed to set the channel count: the recorder is running');
    else if (channelCount === 1 || channelCount === 2) state.channelCount = channelCount;
    else err(`Failed to set the channel count: it must be 1 or 2, not ${channelCount}`);
  }

  /** How many channels are recorded. */
  getChannelCount(): number {
    return this.recorderState.useFormat().channelCount;
  }

  /** The speaker of each channel. */
  getChannelMap(): readonly SoundChannel[] {
    return defaultChannelMap(this.getChannelCount());
  }

  /** Stops recording for good. */
  dispose(): void {
    if (this.recorderState.isDisposed) return;
    void this.stop();
    this.recorderState.isDisposed = true;
  }

  /** The same as `dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** Sets the time between calls of `onProcessSamples`, from 1 ms to 60 s. It starts at 100 ms. */
  protected setProcessingInterval(interval: Time): void {
    const state = this.recorderState.use();
    state.interval = Math.min(Math.max(frameAt(interval, 1000), 1), 60_000);
    state.session?.setInterval(state.interval);
  }

  /** Called once the device is open. Giving false calls the recording off, with no `onStop`. */
  protected onStart(): boolean | Promise<boolean> {
    return true;
  }

  /** Takes the interleaved samples since the last call, to keep. Giving false stops the recording. */
  protected abstract onProcessSamples(samples: Int16Array): boolean | Promise<boolean>;

  /** Called after the last samples, however the recording ended. */
  protected onStop(): void | Promise<void> {}

  private async startRecorder(state: RecorderState, sampleRate: number): Promise<boolean> {
    if (state.isRecording()) throw new SfmlError('INVALID_STATE', 'this recorder is already running');
    makeFormat(state.channelCount, sampleRate);
    const starting = (state.starting = { isCancelled: false });
    let capture: Capture | undefined;
    try {
      await state.session?.stopped;
      state.sampleRate = sampleRate;
      capture = await state.open(state.device);
      if (starting.isCancelled || !(await this.onStart())) return false;

      const hooks = {
        onProcessSamples: (samples: Int16Array) => this.onProcessSamples(samples),
        onStop: () => this.onStop(),
      };
      state.session = new CaptureSession(capture, hooks, state.interval);
      capture = undefined;
      if (starting.isCancelled) await state.session.stop();
      return !starting.isCancelled;
    } finally {
      capture?.close();
      state.starting = undefined;
    }
  }
}
