import createEncoder, { type MozJPEGModule } from '@jsquash/jpeg/codec/enc/mozjpeg_enc.js';
import { defaultOptions } from '@jsquash/jpeg/meta.js';
import { SfmlError } from '@sfml-ts/system';
import type { Raster } from '../raster.js';
import { WasmCodec, withEmscripten } from '../wasm-codec.js';
import { jpegEncoderWasm } from '../wasm-files.js';

const MAX_SIDE = 65500;

/** SFML's quality with the standard's tables, in the baseline form that every program reads. */
const options = { ...defaultOptions, quality: 90, quant_table: 0, baseline: true, progressive: false };

const codec = new WasmCodec(jpegEncoderWasm, withEmscripten<MozJPEGModule>(createEncoder));

/** Encodes a raster as a JPEG file, which has no alpha. */
export async function encode({ width, height, pixels }: Raster): Promise<Uint8Array> {
  if (Math.max(width, height) > MAX_SIDE) {
    throw new SfmlError(
      'TOO_LARGE',
      `JPEG holds at most ${MAX_SIDE} pixels a side, not ${width} x ${height}`,
    );
  }
  return codec.run((encoder) => {
    try {
      return encoder.encode(pixels, width, height, options);
    } catch (cause) {
      throw new SfmlError('TOO_LARGE', `the JPEG encoder has no room for ${width} x ${height} pixels`, {
        cause,
      });
    }
  });
}
