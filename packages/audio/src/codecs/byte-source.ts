import { MemoryInputStream, SfmlError, type InputStream } from '@sfml-ts/system';

const windowBytes = 64 << 10;
/** Bit readers fetch whole words, and so look a little past what they need. */
export const spareBytes = 8;

/** A stream whose bytes a `ByteSource` can use where they are. */
export class OpenMemoryStream extends MemoryInputStream {
  constructor(readonly content: Uint8Array) {
    super(content);
  }
}

/** Reads a stream at any position, through a window, so that parsers can ask for a few bytes at a time. */
export class ByteSource {
  private window: Uint8Array = new Uint8Array(spareBytes).subarray(0, 0);
  private windowStart = 0;

  private constructor(
    private readonly stream: InputStream,
    readonly size: number,
  ) {}

  static async open(stream: InputStream): Promise<ByteSource> {
    const size = await stream.getSize();
    if (!Number.isSafeInteger(size) || size < 0)
      throw new SfmlError('IO', 'the stream does not know its size');
    return new ByteSource(stream, size);
  }

  /** Gives `length` bytes, or fewer at the end. They stay valid, and their buffer has `spareBytes` more. */
  async read(position: number, length: number): Promise<Uint8Array> {
    const start = Math.min(position, this.size);
    const end = Math.min(start + length, this.size);
    if (this.stream instanceof OpenMemoryStream && end + spareBytes <= this.size) {
      return this.stream.content.subarray(start, end);
    }
    if (start < this.windowStart || end > this.windowStart + this.window.length) {
      await this.move(start, Math.min(Math.max(windowBytes, 2 * (end - start)), this.size - start));
    }
    return this.window.subarray(start - this.windowStart, end - this.windowStart);
  }

  private async move(start: number, length: number): Promise<void> {
    const next = new Uint8Array(length + spareBytes).subarray(0, length);
    const kept =
      start < this.windowStart ? next.subarray(0, 0) : this.window.subarray(start - this.windowStart);
    next.set(kept);

    const from = start + kept.length;
    if (kept.length < length && (await this.stream.seek(from)) !== from) {
      throw new SfmlError('IO', `the stream cannot seek to byte ${from}`);
    }
    for (let done = kept.length; done < length;) {
      const count = await this.stream.read(next.subarray(done));
      if (!(count > 0))
        throw new SfmlError('IO', `the stream failed at byte ${start + done} of ${this.size}`);
      done += count;
    }
    this.window = next;
    this.windowStart = start;
  }
}

/** Bytes as Latin-1 text. */
export function textAt(bytes: Uint8Array, offset: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + length));
}

/** A view for reading numbers. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The length of the ID3v2 tag that starts with these ten bytes, or 0 if none does. */
export function id3Length(head: Uint8Array): number {
  if (head.length < 10 || textAt(head, 0, 3) !== 'ID3') return 0;
  const footer = head[5] & 0x10 ? 10 : 0;
  return 10 + footer + head.subarray(6, 10).reduce((size, byte) => (size << 7) | (byte & 0x7f), 0);
}

/** Where the file proper starts. Taggers put ID3 before formats other than MP3 too. */
export async function skipId3Tags(source: ByteSource): Promise<number> {
  let position = 0;
  for (let length; (length = id3Length(await source.read(position, 10))) > 0;) position += length;
  return position;
}

/** The error for a file that breaks its format's rules. */
export function corrupt(cause: string): SfmlError {
  return new SfmlError('CORRUPT', cause);
}

/** The error for a file that ends too early to give any sound. */
export function cutOff(): SfmlError {
  return corrupt('it is cut off before its first sample');
}
