/**
 * A source of bytes for `loadFromStream` and `openFromStream`. Subclass it to load from an archive, a
 * database or anything else. Each method may answer at once or with a promise, and gives -1 on error.
 *
 * @example
 * ```ts
 * class BlobStream extends InputStream {
 *   private position = 0;
 *   constructor(private readonly blob: Blob) { super(); }
 *   async read(buffer: Uint8Array) {
 *     const part = await this.blob.slice(this.position, this.position + buffer.length).arrayBuffer();
 *     buffer.set(new Uint8Array(part));
 *     this.position += part.byteLength;
 *     return part.byteLength;
 *   }
 *   seek(position: number) { return (this.position = position); }
 *   tell() { return this.position; }
 *   getSize() { return this.blob.size; }
 * }
 * ```
 */
export abstract class InputStream {
  /** Fills the start of `buffer` and moves on. Gives the count of bytes read, which is 0 at the end. */
  abstract read(buffer: Uint8Array): number | Promise<number>;

  /** Moves to `position`, counted from the start. Gives the position reached. */
  abstract seek(position: number): number | Promise<number>;

  /** The current position. */
  abstract tell(): number | Promise<number>;

  /** The count of bytes in the whole stream. */
  abstract getSize(): number | Promise<number>;
}
