import { viewOf, type ByteSource } from '../byte-source.js';
import { Crc } from '../crc.js';

/** A page of an Ogg file (RFC 3533) whose checksum is right. */
export interface OggPage {
  readonly start: number;
  readonly end: number;
  readonly serial: number;
  readonly sequence: number;
  /** The codec's clock after the last packet that ends here, or -1 if none does. */
  readonly granule: number;
  readonly isContinued: boolean;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  readonly segments: Uint8Array;
  readonly body: Uint8Array;
}

const headerBytes = 27;
const scanBytes = 32 << 10;
const pageCrc = new Crc(32, 0x04c11db7);
const blankChecksum = new Uint8Array(4);

function hasCapture(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0x4f && bytes[at + 1] === 0x67 && bytes[at + 2] === 0x67 && bytes[at + 3] === 0x53;
}

async function pageAt(source: ByteSource, start: number): Promise<OggPage | undefined> {
  const head = await source.read(start, headerBytes + 255);
  if (head.length < headerBytes || !hasCapture(head, 0) || head[4] !== 0) return undefined;
  const bodyStart = headerBytes + head[26];
  const segments = head.subarray(headerBytes, bodyStart);
  const length = segments.reduce((sum, size) => sum + size, bodyStart);
  const bytes = await source.read(start, length);
  if (bytes.length < length) return undefined;

  const view = viewOf(bytes);
  const checksum = pageCrc.of(bytes, 26, length, pageCrc.of(blankChecksum, 0, 4, pageCrc.of(bytes, 0, 22)));
  if (checksum !== view.getUint32(22, true)) return undefined;
  return {
    start,
    end: start + length,
    serial: view.getUint32(14, true),
    sequence: view.getUint32(18, true),
    granule: view.getInt32(10, true) * 2 ** 32 + view.getUint32(6, true),
    isContinued: (bytes[5] & 1) !== 0,
    isFirst: (bytes[5] & 2) !== 0,
    isLast: (bytes[5] & 4) !== 0,
    segments,
    body: bytes.subarray(bodyStart),
  };
}

/** The first page that starts in a range of bytes. */
export async function nextPage(source: ByteSource, from: number, to: number): Promise<OggPage | undefined> {
  const expected = from < to ? await pageAt(source, from) : undefined;
  if (expected) return expected;
  for (let start = from + 1; start < to; start += scanBytes) {
    const bytes = await source.read(start, Math.min(scanBytes, to - start) + 3);
    for (let offset = 0; offset < bytes.length - 3; offset++) {
      const page = hasCapture(bytes, offset) && (await pageAt(source, start + offset));
      if (page) return page;
    }
  }
  return undefined;
}

/** The last page that starts in a range of bytes and is wanted. */
export async function previousPage(
  source: ByteSource,
  from: number,
  to: number,
  isWanted: (page: OggPage) => boolean,
): Promise<OggPage | undefined> {
  for (let end = to; end > from; end -= scanBytes) {
    const start = Math.max(from, end - scanBytes);
    const bytes = await source.read(start, end - start + 3);
    for (let offset = bytes.length - 4; offset >= 0; offset--) {
      const page = hasCapture(bytes, offset) && (await pageAt(source, start + offset));
      if (page && isWanted(page)) return page;
    }
  }
  return undefined;
}
