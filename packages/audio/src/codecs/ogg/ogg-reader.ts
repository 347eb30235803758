import { SfmlError } from '@sfml-ts/system';
import { BlockReader, type Layout } from '../block-reader.js';
import { cutOff } from '../byte-source.js';
import { readLink, type OggLink } from './ogg-link.js';
import { nextPage, type OggPage } from './ogg-pages.js';
import { PacketReader } from './packet-reader.js';

/** Bisection ends when the page is known to within this many bytes. */
const closeEnough = 4096;
const maxLinks = 1000;

/** Reads Vorbis and Opus from Ogg. */
export class OggReader extends BlockReader {
  private links: OggLink[] = [];
  private linkIndex = 0;
  private reader: PacketReader | undefined;
  /** Packets that have been read but not decoded. */
  private waiting: Uint8Array[] = [];
  /** The frame of the link that the next packet starts with. */
  private frame = 0;

  override close(): void {
    this.links[this.linkIndex]?.codec.release();
  }

  protected async readLayout(start: number): Promise<Layout> {
    let link = await readLink(this.source, start);
    const { format } = link.codec;
    this.links = [link];
    while (link.end < this.source.size) {
      const next = await readLink(this.source, link.end).catch((error: unknown) => {
        if (!(error instanceof SfmlError) || error.code === 'IO') throw error;
      });
      const other = next?.codec.format;
      const fits = other?.channelCount === format.channelCount && other.sampleRate === format.sampleRate;
      if (!next || !fits || this.links.length === maxLinks) {
        this.warn('goes on with a stream that cannot be joined to the ones before; it is left out');
        break;
      }
      this.links.push((link = next));
    }

    const frameCount = this.links.reduce((sum, { frameCount }) => sum + frameCount, 0);
    if (!link.isWhole && frameCount === 0) throw cutOff();
    if (!link.isWhole) this.warnOfCut();
    this.isHeavy = this.links.some(({ codec }) => codec.isHeavy);
    return { ...format, frameCount };
  }

  protected async locate(frame: number): Promise<number> {
    let index = 0;
    let before = 0;
    while (index + 1 < this.links.length && frame >= before + this.links[index].frameCount) {
      before += this.links[index++].frameCount;
    }
    await this.enter(index, frame - before);
    return before + Math.max(this.frame, 0);
  }

  protected async decode(): Promise<Int16Array | undefined> {
    const { codec, frameCount, dataStart } = this.links[this.linkIndex];
    if (this.waiting.length === 0) {
      const next = this.frame < frameCount ? await this.reader?.next() : undefined;
      if (!next) return this.enterNextLink();
      // A capture of a broadcast goes from the headers straight to the middle, and that is no damage.
      if (next.followsGap && next.page.start !== dataStart) this.warnOfDamage();
      this.waiting = next.packets;
    }

    // A page can hold seconds of sound, which is more than a seek or a frame of a game should wait for.
    const samples = codec.decode(this.waiting.splice(0, 16));
    const { channelCount } = codec.format;
    const first = this.frame;
    this.frame += samples.length / channelCount;
    return samples.subarray(
      Math.max(0, -first) * channelCount,
      Math.max(0, frameCount - first) * channelCount,
    );
  }

  private async enterNextLink(): Promise<Int16Array | undefined> {
    if (this.linkIndex + 1 === this.links.length) return undefined;
    await this.enter(this.linkIndex + 1, 0);
    return new Int16Array(0);
  }

  /** Prepares to decode a link from early enough for `frame` to come out right. */
  private async enter(index: number, frame: number): Promise<void> {
    this.close();
    this.linkIndex = index;
    const link = this.links[index];
    const { codec, serial, origin } = link;
    await codec.reset();

    const latest = frame - codec.preRoll;
    for (let granule = origin + latest, page; (page = await this.findPage(link, granule));) {
      this.reader = new PacketReader(this.source, serial, page.start, link.end);
      const first = await this.reader.next();
      // The last page's granule is trimmed, so it does not tell where its packets start.
      if (first && !first.page.isLast) {
        this.waiting = first.packets;
        this.frame = first.page.granule - origin - codec.countFrames(first.packets);
        if (this.frame <= latest) return;
      }
      granule = page.granule - 1;
    }

    this.reader = new PacketReader(this.source, serial, link.start, link.end);
    const packets: Uint8Array[] = [];
    for (let next; packets.length < link.headerCount && (next = await this.reader.next());) {
      packets.push(...next.packets);
    }
    this.waiting = packets.slice(link.headerCount);
    this.frame = link.firstFrame;
  }

  /** One of the last pages that end by `granule`, other than the link's first page of audio. */
  private async findPage(link: OggLink, granule: number): Promise<OggPage | undefined> {
    let best: OggPage | undefined;
    for (
      let low = link.dataStart + 1, high = granule > link.origin ? link.end : low;
      high - low > closeEnough;
    ) {
      const middle = Math.floor((low + high) / 2);
      let page = await nextPage(this.source, middle, high);
      while (page && (page.serial !== link.serial || page.granule === -1)) {
        page = await nextPage(this.source, page.end, high);
      }
      if (page && page.granule <= granule) low = (best = page).end;
      else high = middle;
    }
    return best;
  }
}
