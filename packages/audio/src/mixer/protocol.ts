/** What the main thread tells the mixer, wherever that runs. */
export type Command =
  | { type: 'addBuffer'; buffer: number; channels: Int16Array[] }
  | { type: 'removeBuffer'; buffer: number }
  | StartCommand
  | { type: 'setPaused'; voice: number; isPaused: boolean }
  | { type: 'stop'; voice: number }
  /** For each voice that changed: its id, how many controls it has, then those. */
  | { type: 'adjust'; values: Float64Array }
  /** Gives a stream more frames, and takes back an earlier `end`. */
  | { type: 'append'; voice: number; samples: Int16Array }
  /** Takes back a stream's frames from `frame` on. */
  | { type: 'truncate'; voice: number; frame: number }
  | { type: 'end'; voice: number };

/** Starts a voice on a buffer or, without one, on a stream. */
export interface StartCommand {
  type: 'start';
  voice: number;
  buffer: number | undefined;
  channelCount: number;
  sampleRate: number;
  position: number;
  isPaused: boolean;
  controls: Float64Array;
}

/** A voice's controls: pitch, 1 if it loops, then a left and a right gain for each channel. */
export const pitchControl = 0;
export const loopControl = 1;
export const firstGainControl = 2;

/** How many controls a voice has. */
export function controlCount(channelCount: number): number {
  return firstGainControl + 2 * channelCount;
}

/** What the mixer answers: pairs of a voice's id and its position in frames, or `endedPosition`. */
export type Report = Float64Array;
export const endedPosition = -1;

/** Seconds between the reports of a mixer that runs in real time. */
export const reportInterval = 0.01;
