import type { SampleFormat } from '../../samples/format.js';

/** A codec whose packets travel in Ogg, and whose granules count frames. */
export interface OggCodec {
  readonly format: SampleFormat;
  /** How many decoded frames come before the sound. */
  readonly preSkip: number;
  /** How many frames a decoder that starts in mid-stream needs to settle. */
  readonly preRoll: number;
  /** Whether it takes a WebAssembly heap. */
  readonly isHeavy: boolean;
  /** How many frames these packets give after a `reset`. */
  countFrames(packets: readonly Uint8Array[]): number;
  /** Forgets what was decoded. It comes before the first `decode`. */
  reset(): void | Promise<void>;
  /** Gives interleaved samples, which last until the next call. */
  decode(packets: readonly Uint8Array[]): Int16Array;
  /** Frees what `reset` took. */
  release(): void;
}
