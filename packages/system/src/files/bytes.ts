import { describeValue } from '../errors/failures.js';
import { SfmlError } from '../errors/sfml-error.js';

/** Bytes in memory: an `ArrayBuffer`, or any typed array, `DataView` or `Buffer`. */
export type BytesLike = ArrayBuffer | ArrayBufferView;

/** A plain `Uint8Array` over the same memory. Never a `Buffer`, whose `slice` does not copy. */
export function toBytes(data: BytesLike): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  // `instanceof` would refuse a buffer from another frame or VM context.
  if (/^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(data))) {
    return new Uint8Array(data);
  }
  const message = `Expected an ArrayBuffer or a typed array, not ${describeValue(data)}.`;
  throw new SfmlError('INVALID_ARGUMENT', message);
}
