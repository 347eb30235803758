/**
 * Time, vectors, angles, streams, threads, Unicode and errors.
 *
 * @module system
 */
export { err, type ErrorOutput, type ErrorSink } from './errors/err.js';
export { SfmlError, type SfmlErrorCode } from './errors/sfml-error.js';
export type { BytesLike } from './files/bytes.js';
export type { FileSource } from './files/file-source.js';
export type { TransferOptions } from './files/transfer.js';
export { Angle, degrees, radians, type AngleLike } from './math/angle.js';
export { Vector2, type Vector2Like } from './math/vector2.js';
export { Vector3, type Vector3Like } from './math/vector3.js';
export { FileInputStream } from './streams/file-input-stream.js';
export { InputStream } from './streams/input-stream.js';
export { MemoryInputStream } from './streams/memory-input-stream.js';
export { Lock } from './threads/lock.js';
export { Mutex } from './threads/mutex.js';
export { ThreadLocal } from './threads/thread-local.js';
export { Thread } from './threads/thread.js';
export { Clock } from './time/clock.js';
export { sleep } from './time/sleep.js';
export { microseconds, milliseconds, seconds, Time } from './time/time.js';
export { Utf16, Utf32, Utf8 } from './unicode/encodings.js';
export type { DecodedCharacter, Utf } from './unicode/utf.js';
