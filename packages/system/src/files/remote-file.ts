import { SfmlError } from '../errors/sfml-error.js';
import { download, readResponse, refuseFallbackPage, request } from './download.js';
import { fileInMemory, maxUnseekableBytes, type RandomAccessFile } from './random-access-file.js';

const blockBytes = 256 << 10;
const cachedBlocks = 8;
const limit = { maxBytes: maxUnseekableBytes };

/** A run of a file's bytes. */
interface Block {
  readonly start: number;
  readonly bytes: Uint8Array;
}

/** Opens a URL for reading by range requests. A server that ignores them is asked once, for everything. */
export async function openRemoteFile(url: URL, signal?: AbortSignal): Promise<RandomAccessFile> {
  const options = { ...limit, signal };
  if (url.protocol === 'data:') return fileInMemory(await download(url, options));

  // Browsers fail a range request that is answered with compression, which a plain one survives.
  const response = await requestRange(url, 0, blockBytes, signal).catch(() => undefined);
  // An empty file has no range to give.
  if (response && response.status !== 416) {
    const bytes = await readResponse(response, options);
    refuseFallbackPage(url, response, bytes);
    if (response.status !== 206) return fileInMemory(bytes);
    const range = contentRange(response);
    if (range?.start === 0) return new RemoteFile(url, range.size, versionOf(response), bytes);
  }
  // Another origin may hide Content-Range, and with it the size.
  return fileInMemory(await download(url, options));
}

class RemoteFile implements RandomAccessFile {
  /** The most recently used comes last. */
  private blocks: Block[];
  private readonly closing = new AbortController();

  constructor(
    private readonly url: URL,
    readonly size: number,
    private readonly version: string | null,
    head: Uint8Array,
  ) {
    this.blocks = [{ start: 0, bytes: head }];
  }

  async read(buffer: Uint8Array, position: number): Promise<void> {
    for (let done = 0; done < buffer.length;) {
      const at = position + done;
      const block = this.takeCached(at) ?? (await this.fetchBlock(at, buffer.length - done));
      this.blocks.push(block);
      if (this.blocks.length > cachedBlocks) this.blocks.shift();
      const part = block.bytes.subarray(at - block.start, position + buffer.length - block.start);
      buffer.set(part, done);
      done += part.length;
    }
  }

  close(): void {
    this.closing.abort();
    this.blocks = [];
  }

  private takeCached(position: number): Block | undefined {
    const index = this.blocks.findIndex((block) => holds(block, position));
    return index < 0 ? undefined : this.blocks.splice(index, 1)[0];
  }

  private async fetchBlock(position: number, wanted: number): Promise<Block> {
    // Whole blocks serve a reader that steps backwards as well as one that goes on.
    const start = position - (position % blockBytes);
    const blockCount = Math.min(Math.ceil((position + wanted - start) / blockBytes), 16);
    const end = Math.min(start + blockCount * blockBytes, this.size);
    const block = await this.fetchRange(start, end);
    if (holds(block, position)) return block;

    // A server may send less than it was asked for.
    const exact = await this.fetchRange(position, end);
    if (holds(exact, position)) return exact;
    throw new SfmlError('NETWORK', 'the server sent another part of the file than the one asked for');
  }

  private async fetchRange(start: number, end: number): Promise<Block> {
    const { signal } = this.closing;
    const response = await requestRange(this.url, start, end, signal);
    const changed = (): SfmlError => new SfmlError('IO', 'the file changed on the server while it was open');
    if (response.status === 416) throw changed();
    const bytes = await readResponse(response, { ...limit, signal });
    const range = response.status === 206 ? contentRange(response) : { start: 0, size: bytes.length };
    if (range?.size !== this.size || versionOf(response) !== this.version) throw changed();
    return { start: range.start, bytes };
  }
}

function holds({ start, bytes }: Block, position: number): boolean {
  return position >= start && position < start + bytes.length;
}

function requestRange(url: URL, start: number, end: number, signal?: AbortSignal): Promise<Response> {
  return request(url, { headers: { Range: `bytes=${start}-${end - 1}` }, signal });
}

function contentRange(response: Response): { start: number; size: number } | undefined {
  const match = /^bytes (\d+)-\d+\/(\d+)$/i.exec(response.headers.get('content-range') ?? '');
  return match ? { start: Number(match[1]), size: Number(match[2]) } : undefined;
}

function versionOf(response: Response): string | null {
  return response.headers.get('etag')?.replace(/^W\//, '') ?? response.headers.get('last-modified');
}
