// What the other sfml-ts packages share. It is no public API, and may change in any release.
export {
  abortError,
  describeValue,
  disposedError,
  messageOf,
  reportFailure,
  throwIfAborted,
  withContext,
} from './errors/failures.js';
export { toBytes } from './files/bytes.js';
export { describeFile, fileExtension } from './files/file-source.js';
export type { ReadOptions } from './files/transfer.js';
export { readFileBytes, writeFileBytes } from './files/whole-file.js';
export { toDegrees } from './math/angle.js';
export { openFileStream } from './streams/file-input-stream.js';
export { readStreamBytes } from './streams/read-stream.js';
export { now } from './time/now.js';
export { longestDelayMs, millisecondsOf, timerDelayOf } from './time/timer-delay.js';
export { yieldToEventLoop } from './time/yield.js';
