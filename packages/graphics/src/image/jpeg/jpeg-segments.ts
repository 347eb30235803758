import { ByteReader } from '../byte-reader.js';
import { checkSize, corrupt, truncated, unsupported } from '../raster.js';

export enum Marker {
  BaselineFrame = 0xc0,
  ExtendedFrame = 0xc1,
  ProgressiveFrame = 0xc2,
  HuffmanTables = 0xc4,
  LastFrame = 0xcf,
  FirstRestart = 0xd0,
  LastRestart = 0xd7,
  EndOfImage = 0xd9,
  Scan = 0xda,
  QuantizationTables = 0xdb,
  RestartInterval = 0xdd,
  Jfif = 0xe0,
  Adobe = 0xee,
}

export interface Segment {
  readonly marker: Marker;
  readonly data: Uint8Array;
  /** The offset in the file after the segment, where a scan's bits begin. */
  readonly end: number;
}

export interface FrameComponent {
  readonly id: number;
  /** The blocks across and down that it has in each unit of an interleaved scan. */
  readonly across: number;
  readonly down: number;
  readonly quantizationTable: number;
}

export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly isProgressive: boolean;
  readonly components: readonly FrameComponent[];
}

const isRestart = (code: number): boolean => code >= Marker.FirstRestart && code <= Marker.LastRestart;

/** The file's segments in order. The bits of scans, and any stray bytes, are passed over. */
export function* segmentsOf(bytes: Uint8Array): Generator<Segment, void, void> {
  const reader = new ByteReader(bytes, 'big-endian', 2);
  for (;;) {
    reader.position = bytes.indexOf(0xff, reader.position) + 1;
    if (reader.position === 0 || reader.remaining === 0) return;
    const marker = bytes[reader.position];
    if (marker === Marker.EndOfImage) return yield { marker, data: new Uint8Array(0), end: reader.position };
    if (marker === 0 || marker === 0xff || isRestart(marker)) continue;
    reader.skip(1);
    const data = reader.bytes(reader.uint16() - 2);
    yield { marker, data, end: reader.position };
  }
}

function parseFrame({ marker, data }: Segment): Frame {
  const reader = new ByteReader(data, 'big-endian');
  const [precision, height, width, count] = [
    reader.uint8(),
    reader.uint16(),
    reader.uint16(),
    reader.uint8(),
  ];
  checkSize(width, height);
  if (marker > Marker.ProgressiveFrame) throw unsupported('lossless or arithmetic coding');
  if (precision !== 8) throw unsupported(`a precision of ${precision} bits`);
  if (![1, 3, 4].includes(count)) throw unsupported(`a picture of ${count} components`);
  const components = Array.from({ length: count }, () => {
    const [id, sampling, quantizationTable] = reader.bytes(3);
    const [across, down] = [sampling >> 4, sampling & 15];
    if (across < 1 || across > 4 || down < 1 || down > 4) throw corrupt('a sampling factor is out of range');
    return { id, across, down, quantizationTable };
  });
  return { width, height, isProgressive: marker === Marker.ProgressiveFrame, components };
}

/** Finds and checks the header that gives the picture's size. */
export function readFrame(bytes: Uint8Array): Frame {
  for (const segment of segmentsOf(bytes)) {
    const { marker } = segment;
    if (marker < Marker.BaselineFrame || marker > Marker.LastFrame || marker === Marker.HuffmanTables)
      continue;
    const frame = parseFrame(segment);
    // Every block of 64 pixels takes at least a bit.
    if (frame.width * frame.height > bytes.length * 8 * 64) throw truncated();
    return frame;
  }
  throw truncated();
}
