import { id3Length, textAt, viewOf, type ByteSource } from '../byte-source.js';

/** What the four bytes that start an MPEG audio frame say. */
export interface FrameHeader {
  readonly byteCount: number;
  /** How many audio frames it decodes to. */
  readonly duration: number;
  readonly bitRate: number;
  readonly sampleRate: number;
  readonly channelCount: number;
  /** Where an encoder's tag would be, if this frame held one in place of sound. */
  readonly tagOffset: number;
}

/** A frame and where it is. */
export interface Mp3Frame extends FrameHeader {
  readonly position: number;
}

/** What an encoder says of the file in its first frame. */
export interface EncoderTag {
  readonly frameCount: number | undefined;
  readonly byteCount: number | undefined;
  /** The silence that the encoder added at either end, in audio frames. */
  readonly padding: { readonly start: number; readonly end: number } | undefined;
}

/** In kbit/s: MPEG-1 layers I to III, then MPEG-2 layer I, and its layers II and III. */
const bitRates = [
  [0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448],
  [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  [0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256],
  [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
];
const sampleRates = [44100, 48000, 32000];
/** By the version bits: MPEG-2.5, none, MPEG-2 and MPEG-1. */
const rateDivisors = [4, 0, 2, 1];
const scanBytes = 32 << 10;
/** Sync words turn up in any data, so a frame is believed only at the head of a run of this many. */
const convincingRun = 4;

/** The header at `at`, if there is a valid one. Frames of a free bit rate have no stated size, and do not count. */
export function parseHeader(bytes: Uint8Array, at: number): FrameHeader | undefined {
  if (at + 4 > bytes.length || bytes[at] !== 0xff || bytes[at + 1] < 0xe0) return undefined;
  const divisor = rateDivisors[(bytes[at + 1] >> 3) & 3];
  const layer = 4 - ((bytes[at + 1] >> 1) & 3);
  if (divisor === 0 || layer === 4) return undefined;
  const isFirstVersion = divisor === 1;
  const bitRate = 1000 * bitRates[isFirstVersion ? layer - 1 : layer === 1 ? 3 : 4][bytes[at + 2] >> 4];
  const sampleRate = sampleRates[(bytes[at + 2] >> 2) & 3] / divisor;
  if (!bitRate || !sampleRate) return undefined;

  const duration = layer === 1 ? 384 : layer === 2 || isFirstVersion ? 1152 : 576;
  const slot = layer === 1 ? 4 : 1;
  const slots = Math.floor((duration * bitRate) / (8 * slot * sampleRate)) + ((bytes[at + 2] >> 1) & 1);
  const channelCount = bytes[at + 3] >> 6 === 3 ? 1 : 2;
  const sideBytes = isFirstVersion ? [17, 32] : [9, 17];
  return {
    byteCount: slots * slot,
    duration,
    bitRate,
    sampleRate,
    channelCount,
    tagOffset: 4 + sideBytes[channelCount - 1],
  };
}

/** Whether two frames can belong to one stream. */
export function isAlike(a: FrameHeader, b: FrameHeader): boolean {
  return a.sampleRate === b.sampleRate && a.duration === b.duration;
}

/** Whether a run of frames starts here. One that ends the data exactly may be short. */
async function startsRun(
  source: ByteSource,
  first: Mp3Frame,
  end: number,
  isExpected: boolean,
): Promise<boolean> {
  let position = first.position + first.byteCount;
  for (let count = 1; count < convincingRun && position !== end; count++) {
    if (position + 4 > end) return isExpected && count > 1;
    const next = parseHeader(await source.read(position, 4), 0);
    if (!next || !isAlike(first, next)) return false;
    position += next.byteCount;
  }
  return position !== end || isExpected || position > first.position + first.byteCount;
}

/** The first believable frame that starts from `from` and before `to`, in data that ends at `end`. */
export async function findFrame(
  source: ByteSource,
  from: number,
  to: number,
  end: number,
): Promise<Mp3Frame | undefined> {
  // Files that were joined end to end have tags in the middle.
  const first = from + id3Length(await source.read(from, 10));
  for (let start = first; start < to; start += scanBytes) {
    const bytes = await source.read(start, Math.min(scanBytes, to - start) + 3);
    for (let offset = 0; offset < bytes.length - 3; offset++) {
      const header = parseHeader(bytes, offset);
      const frame = header && { ...header, position: start + offset };
      if (frame && (await startsRun(source, frame, end, frame.position === first))) return frame;
    }
  }
  return undefined;
}

/** Where the frames end: before any ID3v1 and APE tags. */
export async function findDataEnd(source: ByteSource): Promise<number> {
  let end = source.size;
  if (end >= 128 && textAt(await source.read(end - 128, 3), 0, 3) === 'TAG') end -= 128;
  const footer = await source.read(Math.max(0, end - 32), 32);
  if (footer.length < 32 || textAt(footer, 0, 8) !== 'APETAGEX') return end;
  const headerBytes = footer[23] & 0x80 ? 32 : 0;
  return Math.max(0, end - viewOf(footer).getUint32(12, true) - headerBytes);
}

/** Reads a Xing, Info or VBRI tag, if the frame is one. */
export function parseEncoderTag(frame: Uint8Array, { tagOffset }: FrameHeader): EncoderTag | undefined {
  const view = viewOf(frame);
  if (textAt(frame, 36, 4) === 'VBRI')
    return { frameCount: undefined, byteCount: undefined, padding: undefined };
  if (!['Xing', 'Info'].includes(textAt(frame, tagOffset, 4)) || frame.length < tagOffset + 16)
    return undefined;

  const flags = frame[tagOffset + 7];
  let at = tagOffset + 8;
  const field = (flag: number, size: number): number | undefined =>
    flags & flag ? (at += size) - size : undefined;
  const [countAt, bytesAt] = [field(1, 4), field(2, 4), field(4, 100), field(8, 4)];
  // LAME's extension, which FFmpeg writes too, starts with the encoder's name.
  const both = at + 24 <= frame.length && frame[at] !== 0 ? view.getUint32(at + 20) & 0xffffff : undefined;
  return {
    frameCount: countAt && view.getUint32(countAt),
    byteCount: bytesAt && view.getUint32(bytesAt),
    padding: both === undefined ? undefined : { start: both >> 12, end: both & 0xfff },
  };
}
