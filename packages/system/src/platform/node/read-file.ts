import { open, type FileHandle } from 'node:fs/promises';
import { SfmlError } from '../../errors/sfml-error.js';
import { fileInMemory, maxUnseekableBytes, type RandomAccessFile } from '../../files/random-access-file.js';
import { readToEnd, type ReadOptions } from '../../files/transfer.js';

// One read of 2 GiB or more is refused.
const longestRead = 2 ** 30;

/** Reads all of a file, pipe or device. */
export async function readLocalFile(path: string, options: ReadOptions): Promise<Uint8Array<ArrayBuffer>> {
  const handle = await open(path);
  try {
    return await readHandle(handle, await sizeOf(handle), options);
  } finally {
    await handle.close();
  }
}

/** Opens a file for reading anywhere. What cannot seek is read into memory. */
export async function openLocalFile(path: string, signal?: AbortSignal): Promise<RandomAccessFile> {
  const handle = await open(path);
  const close = (): void => void handle.close().catch(() => {});
  try {
    const size = await sizeOf(handle);
    if (size !== undefined) return { size, close, read: (buffer, at) => readExactly(handle, buffer, at) };
    const bytes = await readHandle(handle, size, { maxBytes: maxUnseekableBytes, signal });
    close();
    return fileInMemory(bytes);
  } catch (error) {
    close();
    throw error;
  }
}

/** Pipes, devices and the files in /proc claim a size of 0 whatever they hold. */
async function sizeOf(handle: FileHandle): Promise<number | undefined> {
  const status = await handle.stat();
  if (status.isDirectory()) throw new SfmlError('IO', 'it is a directory');
  return status.isFile() && status.size > 0 ? status.size : undefined;
}

function readHandle(
  handle: FileHandle,
  size: number | undefined,
  options: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const read = async (buffer: Uint8Array): Promise<number> =>
    (await handle.read(buffer, 0, buffer.length, null)).bytesRead;
  return readToEnd(read, size, options);
}

async function readExactly(handle: FileHandle, buffer: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < buffer.length;) {
    const length = Math.min(buffer.length - done, longestRead);
    const { bytesRead } = await handle.read(buffer, done, length, position + done);
    if (bytesRead === 0) throw new SfmlError('IO', 'the file became shorter while it was open');
    done += bytesRead;
  }
}
