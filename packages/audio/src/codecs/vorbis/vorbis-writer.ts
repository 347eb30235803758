import { SfmlError } from '@sfml-ts/system';
import { createOggEncoder, type WasmMediaEncoder } from 'wasm-media-encoders';
import { storageOf } from '../../samples/channel-maps.js';
import type { SampleFormat } from '../../samples/format.js';
import { MemoryWriter } from '../memory-writer.js';

/** SFML's choice: about 128 kbit/s for stereo at 44.1 kHz. */
const vbrQuality = 4;
const pieceFrames = 4096;

/** Writes Ogg Vorbis, through libvorbis in WebAssembly. */
export class VorbisWriter extends MemoryWriter {
  private encoder!: WasmMediaEncoder<'audio/ogg'>;
  private order: number[] = [];

  protected async begin({ channelCount: channels, sampleRate, channelMap }: SampleFormat): Promise<void> {
    if (channels !== 1 && channels !== 2) {
      const message = `Ogg Vorbis is written in mono and stereo only; for ${channels} channels use FLAC or WAV`;
      throw new SfmlError('UNSUPPORTED_FORMAT', message);
    }
    this.order = storageOf(channelMap).order;
    this.encoder = await createOggEncoder();
    try {
      this.encoder.configure({ channels, sampleRate, vbrQuality });
    } catch (cause) {
      throw new SfmlError('UNSUPPORTED_FORMAT', `the Vorbis encoder refuses a sample rate of ${sampleRate}`, {
        cause,
      });
    }
  }

  protected encode(samples: Int16Array): void {
    const { order } = this;
    for (let start = 0; start < samples.length; start += pieceFrames * order.length) {
      const length = Math.min(pieceFrames, (samples.length - start) / order.length);
      const channels = order.map((channel) => {
        const floats = new Float32Array(length);
        for (let frame = 0; frame < length; frame++)
          floats[frame] = samples[start + frame * order.length + channel] / 32768;
        return floats;
      });
      // The encoder's output is a view of its heap.
      this.emit(this.encoder.encode(channels).slice());
    }
  }

  protected finish(): Uint8Array {
    this.emit(this.encoder.finalize().slice());
    return new Uint8Array(0);
  }
}
