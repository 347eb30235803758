// What runs on the browser's audio thread. The `assets` script bundles it into assets/audio-worklet.js.
import type { Command } from '../../mixer/protocol.js';
import { WebMixer } from './web-mixer.js';
import { captureProcessor, mixerProcessor } from './worklet-names.js';

declare const sampleRate: number;
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: unknown): void;

class MixerProcessor extends AudioWorkletProcessor {
  private readonly output: WebMixer;

  constructor({ processorOptions }: { processorOptions: { kernel: Uint8Array<ArrayBuffer> } }) {
    super();
    const module = new WebAssembly.Module(processorOptions.kernel);
    this.output = new WebMixer(module, sampleRate, (report) => this.port.postMessage(report));
    this.port.onmessage = ({ data }: MessageEvent<Command>) => this.output.mixer.handle(data);
  }

  process(_inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    this.output.fill(outputs[0][0], outputs[0][1]);
    return true;
  }
}

const batchFrames = 512;

/** Sends the microphone's frames to the page, interleaved. */
class CaptureProcessor extends AudioWorkletProcessor {
  private readonly batch: Float32Array;
  private length = 0;

  constructor({ channelCount }: { channelCount: number }) {
    super();
    this.batch = new Float32Array(batchFrames * channelCount);
  }

  process([channels]: Float32Array[][]): boolean {
    const frameCount = channels.length === 0 ? 0 : channels[0].length;
    for (let frame = 0; frame < frameCount; frame++) {
      for (let channel = 0; channel < channels.length; channel++)
        this.batch[this.length++] = channels[channel][frame];
      if (this.length < this.batch.length) continue;
      this.port.postMessage(this.batch);
      this.length = 0;
    }
    return true;
  }
}

registerProcessor(mixerProcessor, MixerProcessor);
registerProcessor(captureProcessor, CaptureProcessor);
