import { SfmlError } from '@sfml-ts/system';
import { channelMapOfMask, defaultChannelMap } from '../../samples/channel-maps.js';
import type { SampleFormat } from '../../samples/format.js';
import { BlockReader, checkHeader, type Layout } from '../block-reader.js';
import { corrupt, cutOff, textAt, viewOf } from '../byte-source.js';
import { unpackerFor, wavTags, type Unpack } from './wav-samples.js';

interface WavFormat extends SampleFormat {
  readonly frameBytes: number;
  readonly unpack: Unpack;
}

const blockFrames = 4096;

/** Programs that write to a pipe cannot go back to fill in the length, and leave about 2 or 4 GiB. */
function isPlaceholder(size: number): boolean {
  return Math.abs(size - 2 ** 31) <= 0x10000 || Math.abs(size - 2 ** 32) <= 0x10000;
}

function isChunkName(bytes: Uint8Array): boolean {
  return /^[\w ]{4}$/.test(textAt(bytes, 0, 4));
}

function parseFormat(bytes: Uint8Array): WavFormat {
  if (bytes.length < 14) throw corrupt('its format chunk is too short');
  const view = viewOf(bytes);
  const channelCount = view.getUint16(2, true);
  const sampleRate = view.getUint32(4, true);
  checkHeader(channelCount, sampleRate);

  const isExtensible = view.getUint16(0, true) === wavTags.extensible && bytes.length >= 26;
  const tag = view.getUint16(isExtensible ? 24 : 0, true);
  const mask = isExtensible ? view.getUint32(20, true) : 0;
  const bits = bytes.length >= 16 ? view.getUint16(14, true) : 8;
  // The block alignment knows of padding, such as 24 bits in 4 bytes, but some programs get it wrong.
  const alignedWidth = view.getUint16(12, true) / channelCount;
  const width = bits > 16 && bits <= 32 && alignedWidth === 4 ? 4 : Math.ceil(bits / 8);

  const unpack = unpackerFor(tag, width);
  if (!unpack) {
    const encoding = `its WAV encoding (format tag ${tag}, ${bits} bits)`;
    throw new SfmlError('UNSUPPORTED_FORMAT', `${encoding} is not PCM, float, A-law or µ-law`);
  }
  const channelMap = mask === 0 ? defaultChannelMap(channelCount) : channelMapOfMask(mask, channelCount);
  return { channelCount, sampleRate, channelMap, frameBytes: width * channelCount, unpack };
}

/** Reads RIFF and RF64 WAVE files. */
export class WavReader extends BlockReader {
  private format!: WavFormat;
  private dataStart = 0;
  private position = 0;
  private samples = new Int16Array(0);

  protected async readLayout(start: number): Promise<Layout> {
    const { source } = this;
    let format: WavFormat | undefined;
    let dataSize: number | undefined;
    let wideDataSize: number | undefined;

    for (let position = start + 12; !format || dataSize === undefined;) {
      const head = await source.read(position, 8);
      if (head.length < 8) throw cutOff();
      const name = textAt(head, 0, 4);
      if (name === '\0\0\0\0') throw corrupt(`it has no ${format ? 'data' : 'format'} chunk`);
      let size = viewOf(head).getUint32(4, true);
      position += 8;

      if (name === 'data') {
        this.dataStart = position;
        size = dataSize = size === 0xffffffff ? (wideDataSize ?? size) : size;
      } else if (name === 'fmt ' || name === 'ds64') {
        if (position + size > source.size) throw cutOff();
        const body = await source.read(position, Math.min(size, 40));
        if (name === 'fmt ') format = parseFormat(body);
        else if (size >= 16) wideDataSize = Number(viewOf(body).getBigUint64(8, true));
      }
      position += size;
      // A chunk of odd size is followed by a byte of padding, which some programs leave out.
      if (size % 2 === 1 && (name === 'data' || (await this.isPadded(position)))) position++;
    }

    this.format = format;
    this.samples = new Int16Array(blockFrames * format.channelCount);
    return { ...format, frameCount: await this.countFrames(dataSize) };
  }

  protected async locate(frame: number): Promise<number> {
    this.position = this.dataStart + frame * this.format.frameBytes;
    return frame;
  }

  protected async decode(): Promise<Int16Array | undefined> {
    const { frameBytes, channelCount, unpack } = this.format;
    const bytes = await this.source.read(this.position, blockFrames * frameBytes);
    const frameCount = Math.floor(bytes.length / frameBytes);
    if (frameCount === 0) return undefined;
    this.position += frameCount * frameBytes;
    const samples = this.samples.subarray(0, frameCount * channelCount);
    unpack(viewOf(bytes), samples);
    return samples;
  }

  private async isPadded(position: number): Promise<boolean> {
    const next = await this.source.read(position, 5);
    return !isChunkName(next) || (next[0] === 0x20 && isChunkName(next.subarray(1)));
  }

  private async countFrames(declared: number): Promise<number> {
    const available = this.source.size - this.dataStart;
    const isUnknown =
      declared === 0 ? !isChunkName(await this.source.read(this.dataStart, 4)) : isPlaceholder(declared);
    const frameCount = Math.floor(
      (isUnknown ? available : Math.min(declared, available)) / this.format.frameBytes,
    );
    if (!isUnknown && declared > available) {
      if (frameCount === 0) throw cutOff();
      this.warnOfCut();
    }
    return frameCount;
  }
}
