import { joinBytes } from '../transport/byte-queue.js';

/** Where a download goes. Nothing that was there changes before `commit`. */
export interface LocalFile {
  /** How many bytes an earlier attempt left. */
  readonly resumeAt: number;
  /** Drops those bytes. */
  restart(): Promise<void>;
  /** The bytes stay valid until this resolves. */
  write(bytes: Uint8Array): Promise<void>;
  commit(): Promise<void>;
  /** It never rejects. */
  abandon(): Promise<void>;
}

/** A download that is kept in memory, and handed to `onCommit`. */
export function memoryFile(
  maxSize: number,
  onCommit: (bytes: Uint8Array<ArrayBuffer>) => Promise<void> | void,
): LocalFile {
  const parts: Uint8Array[] = [];
  let size = 0;
  return {
    resumeAt: 0,
    restart: async () => undefined,
    abandon: async () => undefined,
    async write(bytes): Promise<void> {
      size += bytes.length;
      if (size > maxSize) throw new Error(`it is over the limit of ${maxSize} bytes`);
      parts.push(bytes.slice());
    },
    commit: async () => onCommit(joinBytes(parts)),
  };
}
