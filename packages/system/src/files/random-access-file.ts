/** An open file that can be read anywhere. */
export interface RandomAccessFile {
  readonly size: number;
  /** Fills `buffer` from `position`, or rejects. The range lies inside the file. */
  read(buffer: Uint8Array, position: number): Promise<void>;
  /** Frees the file. It never fails. */
  close(): void;
}

/** A file that is all in memory. */
export function fileInMemory(bytes: Uint8Array): RandomAccessFile {
  return {
    size: bytes.length,
    read: async (buffer, position) => buffer.set(bytes.subarray(position, position + buffer.length)),
    close: () => {},
  };
}

/** The most that is held in memory for a source that cannot seek: a pipe, or a server without ranges. */
export const maxUnseekableBytes = 2 ** 30;
