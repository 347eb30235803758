import { SfmlError } from '@sfml-ts/system';
import { corrupt, cutOff, textAt, type ByteSource } from '../byte-source.js';
import { VorbisCodec } from '../vorbis/vorbis-codec.js';
import type { OggCodec } from './ogg-codec.js';
import { nextPage, previousPage, type OggPage } from './ogg-pages.js';
import { OpusCodec } from './opus-codec.js';
import { PacketReader } from './packet-reader.js';

/** One audio stream. Files that were joined end to end hold several, one after another. */
export interface OggLink {
  readonly codec: OggCodec;
  readonly serial: number;
  /** Where its first page is, and how many packets come before the audio. */
  readonly start: number;
  readonly headerCount: number;
  /** Where the page on which its first audio packet ends is. */
  readonly dataStart: number;
  readonly end: number;
  /** The granule of the first frame of sound. */
  readonly origin: number;
  /** The frame that decoding from the first packet starts with: 0, or less if some are to be dropped. */
  readonly firstFrame: number;
  readonly frameCount: number;
  /** Whether its last page says that it is the last. */
  readonly isWhole: boolean;
}

const isVorbis = (page: OggPage): boolean => textAt(page.body, 0, 7) === '\x01vorbis';
const isOpus = (page: OggPage): boolean => textAt(page.body, 0, 8) === 'OpusHead';

/** The pages that open the streams of a link: besides the audio there may be video or an index. */
async function readOpeningPages(source: ByteSource, start: number): Promise<OggPage[]> {
  const pages: OggPage[] = [];
  for (let page = await nextPage(source, start, source.size); page?.isFirst;) {
    pages.push(page);
    page = await nextPage(source, page.end, source.size);
  }
  return pages;
}

/** Where the next link starts. Only a file that ends in another stream has to be walked through. */
async function findEnd(source: ByteSource, opening: OggPage[]): Promise<number> {
  const from = opening[opening.length - 1].end;
  const final = await previousPage(source, from, source.size, () => true);
  if (!final || opening.some((page) => page.serial === final.serial)) return source.size;
  for (let page = await nextPage(source, from, source.size); page;) {
    if (page.isFirst) return page.start;
    page = await nextPage(source, page.end, source.size);
  }
  return source.size;
}

/** Reads the headers of the link at `start`, and measures it. */
export async function readLink(source: ByteSource, start: number): Promise<OggLink> {
  const opening = await readOpeningPages(source, start);
  if (opening.length === 0) throw corrupt('its first Ogg page is damaged or cut off');
  const head = opening.find((page) => isVorbis(page) || isOpus(page));
  if (!head)
    throw new SfmlError('UNSUPPORTED_FORMAT', 'it is an Ogg file that holds neither Vorbis nor Opus');
  const { serial } = head;
  const end = await findEnd(source, opening);

  const headerCount = isVorbis(head) ? 3 : 2;
  const reader = new PacketReader(source, serial, head.start, end);
  const packets: Uint8Array[] = [];
  let page = head;
  while (packets.length <= headerCount) {
    const next = await reader.next();
    if (!next) break;
    if (next.followsGap && packets.length < headerCount) throw corrupt('its headers are damaged');
    packets.push(...next.packets);
    page = next.page;
  }
  if (packets.length < headerCount || (packets.length === headerCount && !page.isLast)) throw cutOff();
  const codec = isVorbis(head) ? new VorbisCodec(packets[0], packets[2]) : new OpusCodec(packets[0]);

  // A first page that ends later than its packets reach was cut from a longer stream. One that ends
  // earlier asks for its first frames to be dropped, or, if it is the last page too, its last ones.
  const lead = page.granule - codec.countFrames(packets.slice(headerCount));
  const decodedFrom = page.isLast ? Math.max(lead, 0) : lead;
  const origin = Math.max(decodedFrom, 0) + codec.preSkip;
  const isTimed = (other: OggPage): boolean => other.serial === serial && other.granule !== -1;
  const last = (await previousPage(source, page.start, end, isTimed)) ?? page;
  return {
    codec,
    serial,
    start: head.start,
    headerCount,
    dataStart: page.start,
    end,
    origin,
    firstFrame: decodedFrom - origin,
    frameCount: Math.max(0, last.granule - origin),
    isWhole: last.isLast,
  };
}
