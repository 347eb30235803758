import { SfmlError } from '@sfml-ts/system';
import { concatenate } from '../../samples/convert.js';
import type { ByteSource } from '../byte-source.js';
import { nextPage, type OggPage } from './ogg-pages.js';

/** Enough for a comment header with large cover art. */
const maxPacketBytes = 64 << 20;

/** The packets that end on one page. */
export interface PagePackets {
  readonly page: OggPage;
  readonly packets: Uint8Array[];
  /** Whether pages before this one are missing. */
  readonly followsGap: boolean;
}

/** Puts together the packets of one logical stream. A packet whose start it has not seen is dropped. */
export class PacketReader {
  /** The pieces of the packet that the last page left open, if its start was seen. */
  private open: Uint8Array[] | undefined;
  private openBytes = 0;
  private sequence: number | undefined;

  constructor(
    private readonly source: ByteSource,
    private readonly serial: number,
    private position: number,
    private readonly end: number,
  ) {}

  /** The next page on which a whole packet ends, or `undefined` at the end. */
  async next(): Promise<PagePackets | undefined> {
    let followsGap = false;
    for (let page; (page = await nextPage(this.source, this.position, this.end));) {
      this.position = page.end;
      if (page.serial !== this.serial) continue;
      if (this.sequence !== undefined && page.sequence !== this.sequence + 1) {
        followsGap = true;
        this.open = undefined;
      }
      this.sequence = page.sequence;
      const packets = this.split(page);
      if (packets.length > 0) return { page, packets, followsGap };
    }
    return undefined;
  }

  private split({ segments, body, isContinued }: OggPage): Uint8Array[] {
    const packets: Uint8Array[] = [];
    if (!isContinued) this.startPacket();
    let start = 0;
    let end = 0;
    for (const size of segments) {
      end += size;
      if (size === 255) continue;
      const last = body.subarray(start, end);
      if (this.open)
        packets.push(this.open.length === 0 ? last : concatenate(Uint8Array, [...this.open, last]));
      this.startPacket();
      start = end;
    }
    if (end > start && this.open) {
      this.open.push(body.subarray(start, end));
      this.openBytes += end - start;
      if (this.openBytes > maxPacketBytes) {
        throw new SfmlError('TOO_LARGE', `it has a packet over the limit of ${maxPacketBytes} bytes`);
      }
    }
    return packets;
  }

  private startPacket(): void {
    this.open = [];
    this.openBytes = 0;
  }
}
