/** What the graphics package needs from the system that it runs on. */
export interface Platform {
  /**
   * Expands a zlib stream until `target` is full, and gives the number of bytes written. Whatever follows,
   * the checksum included, is ignored. Rejects if the stream is damaged before that.
   */
  inflate(stream: Uint8Array<ArrayBuffer>, target: Uint8Array<ArrayBuffer>): Promise<number>;
  /** Compresses bytes into a zlib stream. */
  deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array>;
}

/** The length of the header that stands before the deflate data in a zlib stream. */
export const ZLIB_HEADER_SIZE = 2;
