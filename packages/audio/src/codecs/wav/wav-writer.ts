import { storageOf } from '../../samples/channel-maps.js';
import type { SampleFormat } from '../../samples/format.js';
import { viewOf } from '../byte-source.js';
import { MemoryWriter } from '../memory-writer.js';
import { wavTags } from './wav-samples.js';

/** What follows the format tag in the GUID of an extensible format. */
const guidTail = [0, 0, 0, 0, 0x10, 0, 0x80, 0, 0, 0xaa, 0, 0x38, 0x9b, 0x71];

const text = (name: string): number[] => Array.from(name, (letter) => letter.charCodeAt(0));
const uint16 = (value: number): number[] => [value & 0xff, (value >>> 8) & 0xff];
const uint32 = (value: number): number[] => [...uint16(value), ...uint16(value >>> 16)];

/** Writes 16-bit PCM, in the extensible format if the speakers need naming. */
export class WavWriter extends MemoryWriter {
  private format!: SampleFormat;
  private storage!: ReturnType<typeof storageOf>;
  private dataBytes = 0;

  protected begin(format: SampleFormat): void {
    this.format = format;
    this.storage = storageOf(format.channelMap);
  }

  protected encode(samples: Int16Array): void {
    const { order } = this.storage;
    const bytes = new Uint8Array(samples.byteLength);
    const view = viewOf(bytes);
    for (let frame = 0; frame < samples.length; frame += order.length) {
      for (let channel = 0; channel < order.length; channel++) {
        view.setInt16(2 * (frame + channel), samples[frame + order[channel]], true);
      }
    }
    this.dataBytes += bytes.length;
    this.emit(bytes);
  }

  protected finish(): Uint8Array {
    const { channelCount, sampleRate } = this.format;
    const isExtensible = channelCount > 2 || !this.storage.isUsual;
    const extension = [uint16(22), uint16(16), uint32(this.storage.mask), uint16(wavTags.pcm), guidTail];
    const format = [
      uint16(isExtensible ? wavTags.extensible : wavTags.pcm),
      uint16(channelCount),
      uint32(sampleRate),
      uint32(2 * channelCount * sampleRate),
      uint16(2 * channelCount),
      uint16(16),
      ...(isExtensible ? extension : []),
    ].flat();
    const chunks = [
      text('WAVEfmt '),
      uint32(format.length),
      format,
      text('data'),
      uint32(this.dataBytes),
    ].flat();
    return Uint8Array.from([text('RIFF'), uint32(chunks.length + this.dataBytes), chunks].flat());
  }
}
