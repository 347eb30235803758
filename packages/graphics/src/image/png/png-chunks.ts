import { ByteReader, concatenate, textBytes } from '../byte-reader.js';
import { checkSize, corrupt, unsupported } from '../raster.js';
import { crc32 } from './crc32.js';

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

export enum ColorType {
  Grey = 0,
  Rgb = 2,
  Indexed = 3,
  GreyAlpha = 4,
  Rgba = 6,
}

const layouts: Partial<Record<number, { channels: number; depths: number[] }>> = {
  [ColorType.Grey]: { channels: 1, depths: [1, 2, 4, 8, 16] },
  [ColorType.Rgb]: { channels: 3, depths: [8, 16] },
  [ColorType.Indexed]: { channels: 1, depths: [1, 2, 4, 8] },
  [ColorType.GreyAlpha]: { channels: 2, depths: [8, 16] },
  [ColorType.Rgba]: { channels: 4, depths: [8, 16] },
};

export interface PngHeader {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly colorType: ColorType;
  readonly channels: number;
  readonly isInterlaced: boolean;
}

/** The chunks that decide the pixels. Like SFML, we apply no gamma or colour profile. */
export interface PngFile extends PngHeader {
  readonly palette: Uint8Array | undefined;
  readonly transparency: Uint8Array | undefined;
  readonly compressed: Uint8Array<ArrayBuffer>;
}

const neededChunks = ['IHDR', 'PLTE', 'tRNS', 'IDAT'];

function readChunk(reader: ByteReader): { name: string; data: Uint8Array } {
  const checked = reader.bytes(4 + reader.uint32());
  const checksum = reader.uint32();
  const name = String.fromCharCode(...checked.subarray(0, 4));
  if (!/^[a-z]{4}$/i.test(name)) throw corrupt('the name of a chunk is damaged');
  if (neededChunks.includes(name)) {
    if (crc32(checked) !== checksum) throw corrupt(`the ${name} chunk fails its checksum`);
  } else if (/^[A-Z]/.test(name) && name !== 'IEND') {
    // A capital first letter marks a chunk that no reader may skip.
    throw unsupported(name === 'CgBI' ? "Apple's CgBI variant" : `the chunk ${name}`);
  }
  return { name, data: checked.subarray(4) };
}

function parseHeader(data: Uint8Array): PngHeader {
  const reader = new ByteReader(data, 'big-endian');
  const [width, height] = [reader.uint32(), reader.uint32()];
  const [depth, colorType, compression, filtering, interlace] = reader.bytes(5);
  checkSize(width, height);
  const layout = layouts[colorType];
  if (!layout?.depths.includes(depth)) throw corrupt(`there is no colour type ${colorType} of ${depth} bits`);
  if (compression || filtering || interlace > 1) throw corrupt('the header names an unknown method');
  return { width, height, depth, colorType, channels: layout.channels, isInterlaced: interlace === 1 };
}

/** Splits a file into its chunks and checks them. */
export function parsePng(bytes: Uint8Array): PngFile {
  const reader = new ByteReader(bytes, 'big-endian');
  if (reader.text(8) !== PNG_SIGNATURE) throw corrupt('the signature is damaged, as by a transfer as text');
  const first = readChunk(reader);
  if (first.name !== 'IHDR') throw corrupt('the header is missing');
  const header = parseHeader(first.data);

  let palette: Uint8Array | undefined;
  let transparency: Uint8Array | undefined;
  const parts: Uint8Array[] = [];
  while (reader.remaining > 0) {
    const { name, data } = readChunk(reader);
    if (name === 'IEND') break;
    if (name === 'PLTE') palette = data;
    else if (name === 'tRNS') transparency = data;
    else if (name === 'IDAT') parts.push(data);
  }
  return { ...header, palette, transparency, compressed: concatenate(parts) };
}

/** A chunk as it stands in a file: length, name, data and checksum. */
export function formatChunk(name: string, data: Uint8Array): Uint8Array {
  const chunk = concatenate([new Uint8Array(4), textBytes(name), data, new Uint8Array(4)]);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, data.length);
  view.setUint32(chunk.length - 4, crc32(chunk.subarray(4, -4)));
  return chunk;
}
