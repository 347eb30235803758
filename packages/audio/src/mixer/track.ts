/** The frames that a voice plays. */
export interface Track {
  /** The position at which the voice must wait or end, given that it reads `reach` frames ahead. */
  limit(reach: number): number;
  /** Whether nothing will come after the limit. */
  readonly isComplete: boolean;
  /** Copies one channel of `count` frames, or silence where there are none, and gives where they start. */
  gather(channel: number, first: number, count: number, target: Int16Array): number;
  /** Notes that the voice has come to `position`, and gives the position from which it goes on. */
  advance(position: number): number;
}

/** Copies `count` samples that lie `stride` apart. */
export function copyChannel(
  source: Int16Array,
  from: number,
  stride: number,
  target: Int16Array,
  to: number,
  count: number,
): void {
  const end = to + count;
  for (; to + 4 <= end; to += 4, from += 4 * stride) {
    target[to] = source[from];
    target[to + 1] = source[from + stride];
    target[to + 2] = source[from + 2 * stride];
    target[to + 3] = source[from + 3 * stride];
  }
  for (; to < end; to++, from += stride) target[to] = source[from];
}
