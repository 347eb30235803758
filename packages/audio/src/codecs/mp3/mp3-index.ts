import type { ByteSource } from '../byte-source.js';
import { findFrame, isAlike, parseHeader, type Mp3Frame } from './mp3-frames.js';

/** The index remembers where every so-manyth frame is. */
const landmarkSpacing = 32;
/** Shorter files are quick to walk through, which is surer than arithmetic. */
const leastBytesToCompute = 1 << 20;
const probeCount = 8;

/** Finds MPEG frames by number. They carry none, so it walks through their headers, as far as it must. */
export class Mp3Index {
  /** Whether the data ends in the middle of a frame. Known once that has been reached. */
  isCutOff = false;

  private readonly landmarks: number[];
  /** Set if all frames are of one bit rate, so that their places can be computed. */
  private constantCount: number | undefined;

  constructor(
    private readonly source: ByteSource,
    private readonly first: Mp3Frame,
    private readonly end: number,
  ) {
    this.landmarks = [first.position];
  }

  /** The whole frame at `position`, or the next after whatever else is there. */
  async frameFrom(position: number): Promise<Mp3Frame | undefined> {
    const { source, end } = this;
    for (let from = position; from < end;) {
      const header = from === position ? parseHeader(await source.read(from, 4), 0) : undefined;
      const frame =
        header && isAlike(header, this.first)
          ? { ...header, position }
          : await findFrame(source, from, end, end);
      if (!frame) break;
      if (frame.position + frame.byteCount > end) {
        this.isCutOff = true;
        break;
      }
      if (isAlike(frame, this.first)) return frame;
      from = frame.position + frame.byteCount;
    }
    return undefined;
  }

  /** Checks whether a long file has a constant bit rate, by looking for frames where it would put them. */
  async probe(): Promise<void> {
    const byteCount = this.end - this.first.position;
    if (byteCount < leastBytesToCompute) return;
    const count = Math.round(byteCount / this.meanFrameBytes());
    for (let probe = 1; probe <= probeCount; probe++) {
      const frame = await this.computedFrame(Math.floor(((count - 1) * probe) / probeCount));
      if (!frame || (probe === probeCount && frame.position + frame.byteCount !== this.end)) return;
    }
    this.constantCount = count;
  }

  async countFrames(): Promise<number> {
    return this.constantCount ?? (await this.walkTo(Infinity)).number;
  }

  /** Where a frame, or one a little before it, is. */
  async find(number: number): Promise<{ number: number; position: number }> {
    const computed = this.constantCount === undefined ? undefined : await this.computedFrame(number);
    return computed
      ? { number, position: computed.position }
      : this.walkTo(number - (number % landmarkSpacing));
  }

  private meanFrameBytes(): number {
    const { duration, bitRate, sampleRate } = this.first;
    return (duration * bitRate) / (8 * sampleRate);
  }

  private async computedFrame(number: number): Promise<Mp3Frame | undefined> {
    // Encoders differ in which frames get the byte of padding.
    const start = Math.max(0, this.first.position + Math.round(number * this.meanFrameBytes()) - 2);
    const bytes = await this.source.read(start, 8);
    for (let offset = 0; offset <= 4; offset++) {
      const header = parseHeader(bytes, offset);
      if (header?.bitRate === this.first.bitRate && isAlike(header, this.first))
        return { ...header, position: start + offset };
    }
    return undefined;
  }

  private async walkTo(target: number): Promise<{ number: number; position: number }> {
    const { landmarks, first, end } = this;
    const known = Math.min(target / landmarkSpacing, landmarks.length - 1);
    let number = known * landmarkSpacing;
    let position = landmarks[known];
    let bytes: Uint8Array = new Uint8Array(0);
    let bytesStart = 0;

    while (number < target) {
      // Nearly every header is in the bytes at hand, and waiting for each would take most of the time.
      const header = parseHeader(bytes, position - bytesStart);
      if (header && isAlike(header, first) && position + header.byteCount <= end) {
        position += header.byteCount;
      } else {
        const frame = await this.frameFrom(position);
        if (!frame) break;
        bytesStart = position = frame.position + frame.byteCount;
        bytes = await this.source.read(position, 128 << 10);
      }
      if (++number === landmarks.length * landmarkSpacing) landmarks.push(position);
    }
    return { number, position };
  }
}
