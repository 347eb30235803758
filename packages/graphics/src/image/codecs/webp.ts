import createDecoder, { type WebPModule } from '@jsquash/webp/codec/dec/webp_dec.js';
import { ByteReader, concatenate, textBytes } from '../byte-reader.js';
import { copyArea } from '../copy-area.js';
import { checkSize, corrupt, createRaster, truncated, type Raster } from '../raster.js';
import { WasmCodec, withEmscripten } from '../wasm-codec.js';
import { webpDecoderWasm } from '../wasm-files.js';

const RIFF_HEADER_SIZE = 12;
const ANIMATED = 0x02;
const HAS_ALPHA = 0x10;

const codec = new WasmCodec(webpDecoderWasm, withEmscripten<WebPModule>(createDecoder));

const readUint24 = (reader: ByteReader): number => reader.uint16() | (reader.uint8() << 16);

function findChunk(bytes: Uint8Array, name: string): Uint8Array | undefined {
  const reader = new ByteReader(bytes, 'little-endian', RIFF_HEADER_SIZE);
  while (reader.remaining > 0) {
    const found = reader.text(4);
    const data = reader.bytes(reader.uint32());
    if (found === name) return data;
    reader.position += data.length % 2;
  }
  return undefined;
}

function formatChunk(name: string, ...parts: Uint8Array[]): Uint8Array {
  const chunk = concatenate([textBytes(name), new Uint8Array(4), ...parts]);
  new DataView(chunk.buffer).setUint32(4, chunk.length - 8, true);
  return chunk;
}

/** Plain files cannot pass 16384 pixels a side, so the limit holds for them by itself. */
function decodeStill(bytes: Uint8Array): Promise<Raster> {
  return codec.run((decoder) => {
    const image = decoder.decode(bytes as Uint8Array<ArrayBuffer>);
    if (!image) throw corrupt('the compressed pixels are damaged');
    return { width: image.width, height: image.height, pixels: new Uint8Array(image.data.buffer) };
  });
}

/** The decoder knows only still files, so the first frame is wrapped as one. */
async function decodeFirstFrame(bytes: Uint8Array, width: number, height: number): Promise<Raster> {
  const frame = findChunk(bytes, 'ANMF');
  if (!frame) throw corrupt('there is no frame');
  const reader = new ByteReader(frame, 'little-endian');
  const [destX, destY] = [readUint24(reader) * 2, readUint24(reader) * 2];
  const header = formatChunk('VP8X', Uint8Array.of(HAS_ALPHA, 0, 0, 0), reader.bytes(6));
  reader.skip(4); // Duration and blending.
  const still = await decodeStill(
    formatChunk('RIFF', textBytes('WEBP'), header, reader.bytes(reader.remaining)),
  );

  const raster = createRaster(width, height);
  copyArea(still, raster, { left: 0, top: 0, width, height, destX, destY }, false);
  return raster;
}

/** Decodes a WebP file; of an animated one, the first frame. */
export async function decode(bytes: Uint8Array): Promise<Raster> {
  const reader = new ByteReader(bytes, 'little-endian', 4);
  if (reader.uint32() > reader.remaining) throw truncated();
  reader.skip(4);
  if (reader.text(4) !== 'VP8X') return decodeStill(bytes);

  reader.skip(4);
  const flags = reader.uint32();
  const [width, height] = [readUint24(reader) + 1, readUint24(reader) + 1];
  checkSize(width, height);
  return flags & ANIMATED ? decodeFirstFrame(bytes, width, height) : decodeStill(bytes);
}
