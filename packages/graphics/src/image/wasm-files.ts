// Literal addresses let bundlers find the files. scripts/build-image-codecs.mjs puts them there.
export const jpegDecoderWasm = (): URL => new URL('../../assets/jpeg_dec.wasm', import.meta.url);
export const jpegEncoderWasm = (): URL => new URL('../../assets/mozjpeg_enc.wasm', import.meta.url);
export const webpDecoderWasm = (): URL => new URL('../../assets/webp_dec.wasm', import.meta.url);
