// Copies the image codecs' wasm, with their licences, to assets/, where every bundler can find it.
import { copyFile, mkdir } from 'node:fs/promises';
import { createRequire } from 'node:module';

const files = {
  'mozjpeg_dec.wasm': '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm',
  'mozjpeg_enc.wasm': '@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm',
  'mozjpeg.LICENSE.txt': '@jsquash/jpeg/codec/LICENSE.codec.md',
  'webp_dec.wasm': '@jsquash/webp/codec/dec/webp_dec.wasm',
  'webp.LICENSE.txt': '@jsquash/webp/codec/LICENSE.codec.md',
  'jsquash.LICENSE.txt': '@jsquash/jpeg/LICENSE',
};

const { resolve } = createRequire(import.meta.url);
const assets = new URL('../assets/', import.meta.url);
await mkdir(assets, { recursive: true });
for (const [name, source] of Object.entries(files)) await copyFile(resolve(source), new URL(name, assets));
