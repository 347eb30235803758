import createDecoder, { type MozJPEGModule } from '@jsquash/jpeg/codec/dec/mozjpeg_dec.js';
import { SfmlError } from '@sfml-ts/system';
import { concatenate } from '../byte-reader.js';
import { corrupt, type Raster } from '../raster.js';
import { rasterOf, WasmCodec } from '../wasm-codec.js';
import { jpegDecoderWasm } from '../wasm-files.js';
import { Marker, readFrame } from './jpeg-segments.js';

/** libjpeg only warns of these, and makes up the pixels that are lost. */
const LOSS_WARNINGS = /premature end|bad huffman code|instead of RST/i;

const codec = new WasmCodec<MozJPEGModule>(createDecoder, jpegDecoderWasm);

/** A file that lacks only its last marker has lost nothing, and should raise no warning. */
function withEndMarker(bytes: Uint8Array): Uint8Array {
  const hasMarker = bytes.at(-2) === 0xff && bytes.at(-1) === Marker.EndOfImage;
  return hasMarker ? bytes : concatenate([bytes, Uint8Array.of(0xff, Marker.EndOfImage)]);
}

/** Decodes a JPEG file. Like SFML, it ignores the orientation that a camera may have noted. */
export async function decode(bytes: Uint8Array): Promise<Raster> {
  const frame = readFrame(bytes);
  if (frame.components.length === 4) return (await import('./cmyk-decoder.js')).decodeCmyk(bytes, frame);

  return codec.run((decoder, messages) => {
    let image: ImageData | null;
    try {
      image = decoder.decode(withEndMarker(bytes) as Uint8Array<ArrayBuffer>, false);
    } catch (cause) {
      const reason = messages.at(-1) ?? 'the compressed pixels are damaged';
      if (!/memory|Aborted/.test(reason)) throw corrupt(reason, cause);
      const size = `${frame.width} x ${frame.height}`;
      throw new SfmlError('TOO_LARGE', `the decoder has no room for ${size} pixels`, { cause });
    }
    const loss = messages.find((message) => LOSS_WARNINGS.test(message));
    if (!image || loss) throw corrupt(`the file is damaged or cut short (${loss ?? 'no picture'})`);
    return rasterOf(image);
  });
}
