import { channelMapOfMask, defaultChannelMap } from '../../samples/channel-maps.js';
import { BlockReader, checkHeader, type Layout } from '../block-reader.js';
import { corrupt, cutOff } from '../byte-source.js';
import { FlacBits } from './flac-bits.js';
import { channelMaskField, type StreamInfo } from './flac-format.js';
import { FlacFrameDecoder, hasSync, type FlacFrame } from './flac-frame.js';

interface PlacedFrame extends FlacFrame {
  readonly position: number;
}

const blockTypes = { streamInfo: 0, comments: 4 };
const scanBytes = 32 << 10;

function parseStreamInfo(bytes: Uint8Array): StreamInfo {
  if (bytes.length < 34) throw corrupt('its STREAMINFO block is too short');
  const bits = new FlacBits(bytes);
  const [, maxBlockSize, , maxFrameBytes, sampleRate, channels, depth, frameCount] = [
    16, 16, 24, 24, 20, 3, 5, 36,
  ].map((width) => bits.unsigned(width));
  checkHeader(channels + 1, sampleRate);
  if (maxBlockSize === 0) throw corrupt('its header gives a block size of 0');
  return {
    maxBlockSize,
    maxFrameBytes,
    sampleRate,
    channelCount: channels + 1,
    bitDepth: depth + 1,
    frameCount,
  };
}

function findChannelMask(comments: Uint8Array): number {
  const match = new RegExp(`${channelMaskField}=(0x[0-9a-f]{1,8})`, 'i').exec(
    new TextDecoder().decode(comments),
  );
  return Number(match?.[1] ?? 0);
}

/** Reads native FLAC (RFC 9639). Frames carry their numbers, so it seeks by bisection and needs no seek table. */
export class FlacReader extends BlockReader {
  private decoder!: FlacFrameDecoder;
  private maxFrameBytes = 0;
  private dataStart = 0;
  private dataEnd = 0;
  /** The number of the first audio frame, which is not 0 in a piece cut from a longer stream. */
  private origin = 0;
  private position = 0;

  protected async readLayout(start: number): Promise<Layout> {
    const { info, mask } = await this.readMetadata(start + 4);
    const { channelCount, sampleRate } = info;
    this.decoder = new FlacFrameDecoder(info);
    const uncompressedBytes = (info.maxBlockSize * channelCount * (info.bitDepth + 1)) >>> 3;
    this.maxFrameBytes = Math.max(info.maxFrameBytes, 2 * uncompressedBytes + 64);

    // The header's count is missing from a file that was piped, and too high in one that was cut off.
    const first = await this.findFrame(this.dataStart, this.source.size);
    const last = first && (await this.findLastFrame(first));
    if (!first && (info.frameCount > 0 || this.dataStart < this.source.size)) throw cutOff();
    if (first && first.position > this.dataStart) this.warnOfDamage();
    this.origin = first?.first ?? 0;
    this.dataEnd = last ? last.position + last.byteCount : 0;
    const frameCount = last ? last.first + last.count - this.origin : 0;
    if (frameCount < 0) throw corrupt('its frames are out of order');
    if (frameCount + this.origin < info.frameCount) this.warnOfCut();

    const channelMap = mask === 0 ? defaultChannelMap(channelCount) : channelMapOfMask(mask, channelCount);
    return { channelCount, sampleRate, channelMap, frameCount };
  }

  protected async locate(frame: number): Promise<number> {
    let best = { position: this.dataStart, first: this.origin };
    for (
      let low = this.dataStart, high = frame === 0 ? low : this.dataEnd;
      high - low > this.maxFrameBytes / 4;
    ) {
      const middle = Math.floor((low + high) / 2);
      const found = await this.findFrame(middle, high);
      if (found && found.first - this.origin <= frame) low = (best = found).position;
      else high = middle;
    }
    this.position = best.position;
    return Math.max(0, best.first - this.origin);
  }

  protected async decode(): Promise<Int16Array | undefined> {
    if (this.position >= this.dataEnd) return undefined;
    let frame = this.decoder.decode(await this.source.read(this.position, this.maxFrameBytes));
    if (!frame) {
      this.warnOfDamage();
      const next = await this.findFrame(this.position + 1, this.dataEnd);
      if (!next) return undefined;
      this.position = next.position;
      frame = next;
    }
    this.position += frame.byteCount;
    return this.decoder.getSamples(frame.count);
  }

  private async readMetadata(start: number): Promise<{ info: StreamInfo; mask: number }> {
    const { source } = this;
    let info: StreamInfo | undefined;
    let mask = 0;
    let position = start;
    for (let isLast = false; !isLast;) {
      const head = await source.read(position, 4);
      const length = (head[1] << 16) | (head[2] << 8) | head[3];
      position += 4;
      if (position + length > source.size) throw cutOff();
      const type = head[0] & 0x7f;
      if (type === blockTypes.streamInfo)
        info = parseStreamInfo(await source.read(position, Math.min(length, 34)));
      if (type === blockTypes.comments && info && info.channelCount > 1) {
        mask = findChannelMask(await source.read(position, length));
      }
      isLast = head[0] >= 0x80;
      position += length;
    }
    if (!info) throw corrupt('it has no STREAMINFO block');
    this.dataStart = position;
    return { info, mask };
  }

  private async frameAt(position: number): Promise<PlacedFrame | undefined> {
    const frame = this.decoder.decode(await this.source.read(position, this.maxFrameBytes));
    return frame && { ...frame, position };
  }

  /** The first sound frame that starts in a range of bytes. */
  private async findFrame(from: number, to: number): Promise<PlacedFrame | undefined> {
    for (let start = from; start < to; start += scanBytes) {
      const bytes = await this.source.read(start, Math.min(scanBytes, to - start) + 1);
      for (let offset = 0; offset < bytes.length - 1; offset++) {
        const frame = hasSync(bytes, offset) && (await this.frameAt(start + offset));
        if (frame) return frame;
      }
    }
    return undefined;
  }

  private async findLastFrame(first: PlacedFrame): Promise<PlacedFrame> {
    for (let end = this.source.size; end > first.position; end -= scanBytes) {
      const start = Math.max(first.position, end - scanBytes);
      const bytes = await this.source.read(start, end - start + 1);
      for (let offset = bytes.length - 2; offset >= 0; offset--) {
        const frame = hasSync(bytes, offset) && (await this.frameAt(start + offset));
        if (frame) return frame;
      }
    }
    return first;
  }
}
