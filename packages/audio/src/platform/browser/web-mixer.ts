import { blockFrames, Kernel } from '../../mixer/kernel.js';
import { Mixer } from '../../mixer/mixer.js';
import { reportInterval, type Report } from '../../mixer/protocol.js';

/** A mixer that fills Web Audio's buffers, and reports as it goes. */
export class WebMixer {
  readonly mixer: Mixer;
  private readonly kernel: Kernel;
  private unreportedFrames = 0;

  constructor(
    module: WebAssembly.Module,
    private readonly sampleRate: number,
    private readonly onReport: (report: Report) => void,
  ) {
    this.mixer = new Mixer(sampleRate);
    this.kernel = new Kernel(module);
  }

  /** Both arrays must come in silent. */
  fill(left: Float32Array, right: Float32Array): void {
    const { mixer, kernel } = this;
    if (mixer.isIdle()) return;
    for (let done = 0; done < left.length; done += blockFrames) {
      const count = Math.min(blockFrames, left.length - done);
      mixer.mix(kernel, count);
      for (let frame = 0; frame < count; frame++) {
        left[done + frame] = kernel.left[frame];
        right[done + frame] = kernel.right[frame];
      }
    }
    this.unreportedFrames += left.length;
    if (this.unreportedFrames < reportInterval * this.sampleRate) return;
    this.unreportedFrames = 0;
    this.onReport(mixer.report());
  }
}
