import { ByteReader } from '../byte-reader.js';
import { corrupt, createRaster, unsupported, type Raster } from '../raster.js';

enum Packing {
  None,
  Runs,
  Mixed,
}

/** Channels that are stored together in each row. */
interface ChannelGroup {
  readonly packing: Packing;
  /** The offsets within an RGBA pixel. */
  readonly channels: readonly number[];
}

function readGroups(reader: ByteReader): ChannelGroup[] {
  const groups: ChannelGroup[] = [];
  for (let hasMore = true; hasMore;) {
    const [isChained, depth, packing, mask] = reader.bytes(4);
    if (depth !== 8 || packing > Packing.Mixed) throw unsupported(`packing ${packing} at ${depth} bits`);
    const channels = [0, 1, 2, 3].filter((channel) => mask & (0x80 >> channel));
    if (channels.length === 0 || groups.length === 4) throw corrupt('the list of channels is damaged');
    groups.push({ packing, channels });
    hasMore = isChained !== 0;
  }
  return groups;
}

function readRow(reader: ByteReader, { packing, channels }: ChannelGroup, row: Uint8Array): void {
  for (let at = 0; at < row.length;) {
    const left = (row.length - at) / 4;
    let count = left;
    let repeats = false;
    if (packing === Packing.Runs) {
      count = Math.min(reader.uint8(), left);
      repeats = true;
    } else if (packing === Packing.Mixed) {
      const code = reader.uint8();
      repeats = code >= 128;
      count = code === 128 ? reader.uint16() : repeats ? code - 127 : code + 1;
      if (count > left) throw corrupt('a run passes the end of its row');
    }

    const samples = reader.bytes(channels.length * (repeats ? 1 : count));
    for (let i = 0; i < count; i++, at += 4) {
      const first = repeats ? 0 : i * channels.length;
      for (let c = 0; c < channels.length; c++) row[at + channels[c]] = samples[first + c];
    }
  }
}

/** Decodes a Softimage PIC file. */
export function decode(bytes: Uint8Array): Raster {
  const reader = new ByteReader(bytes, 'big-endian');
  reader.skip(88); // Signature, version and comment.
  if (reader.text(4) !== 'PICT') throw corrupt('the header is damaged');
  const [width, height] = [reader.uint16(), reader.uint16()];
  reader.skip(8); // Aspect ratio and fields.
  const groups = readGroups(reader);

  const raster = createRaster(width, height);
  for (let y = 0; y < height; y++) {
    const row = raster.pixels.subarray(y * width * 4, (y + 1) * width * 4).fill(255);
    for (const group of groups) readRow(reader, group, row);
  }
  return raster;
}
