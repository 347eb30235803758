import { Crc } from '../crc.js';

export const headerCrc = new Crc(8, 0x07);
export const frameCrc = new Crc(16, 0x8005);

/** The sample rates that a frame header has a code for. Code 0 refers to the stream's header. */
export const codedSampleRates = [
  0, 88200, 176400, 192000, 8000, 16000, 22050, 24000, 32000, 44100, 48000, 96000,
];

/** The channel codes in which one of two channels holds their difference. */
export const stereoModes = { leftSide: 8, sideRight: 9, midSide: 10 };

/** The coefficients of the fixed predictors, by order. */
export const fixedPredictors = [[], [1], [2, -1], [3, -3, 1], [4, -6, 4, -1]];

/** The comment that names a layout other than the usual one. */
export const channelMaskField = 'WAVEFORMATEXTENSIBLE_CHANNEL_MASK';

/** What the STREAMINFO block says. A count of 0 means that it is not known. */
export interface StreamInfo {
  readonly maxBlockSize: number;
  readonly maxFrameBytes: number;
  readonly sampleRate: number;
  readonly channelCount: number;
  readonly bitDepth: number;
  readonly frameCount: number;
}
