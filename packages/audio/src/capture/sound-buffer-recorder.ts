import { concatenate } from '../samples/convert.js';
import { checkSampleCount, makeFormat } from '../samples/format.js';
import { SoundBuffer } from '../sources/sound-buffer.js';
import { SoundRecorder } from './sound-recorder.js';

/**
 * Records into a `SoundBuffer`.
 *
 * @example
 * ```ts
 * const recorder = new SoundBufferRecorder();
 * if (await recorder.start()) {
 *   await sleep(seconds(3));
 *   recorder.stop();
 *   await recorder.getBuffer().saveToFile('memo.ogg');
 * }
 * ```
 */
export class SoundBufferRecorder extends SoundRecorder {
  private recordedParts: Int16Array[] = [];
  private recordedCount = 0;
  private recordedBuffer = new SoundBuffer();

  /** The last recording, which is empty until it stops. Each recording has a buffer of its own. */
  getBuffer(): SoundBuffer {
    return this.recordedBuffer;
  }

  protected override onStart(): boolean | Promise<boolean> {
    this.recordedCount = 0;
    this.recordedBuffer = new SoundBuffer();
    return true;
  }

  protected onProcessSamples(samples: Int16Array): boolean | Promise<boolean> {
    checkSampleCount((this.recordedCount += samples.length));
    this.recordedParts.push(samples);
    return true;
  }

  protected override onStop(): void | Promise<void> {
    const samples = concatenate(Int16Array, this.recordedParts);
    this.recordedParts = [];
    this.recordedBuffer = SoundBuffer.adopt({
      ...makeFormat(this.getChannelCount(), this.getSampleRate()),
      samples,
    });
  }
}
