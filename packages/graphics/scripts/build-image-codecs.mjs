// Makes the image codecs' wasm in assets/: compiles our JPEG decoder, and copies the others with their licences.
import { copyFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { commands } from '@yowasp/clang';

const copied = {
  'mozjpeg_enc.wasm': '@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm',
  'mozjpeg.LICENSE.txt': '@jsquash/jpeg/codec/LICENSE.codec.md',
  'webp_dec.wasm': '@jsquash/webp/codec/dec/webp_dec.wasm',
  'webp.LICENSE.txt': '@jsquash/webp/codec/LICENSE.codec.md',
  'jsquash.LICENSE.txt': '@jsquash/jpeg/LICENSE',
};

const flags = [
  ['-O3', '-msimd128', '-mbulk-memory', '-nostdlib', '-fno-strict-aliasing'],
  ['-Wl,--no-entry,--stack-first,--strip-all,--export=__heap_base'],
].flat();

const { resolve } = createRequire(import.meta.url);
const assets = new URL('../assets/', import.meta.url);
await mkdir(assets, { recursive: true });
for (const [name, source] of Object.entries(copied)) await copyFile(resolve(source), new URL(name, assets));

const folder = new URL('jpeg/', import.meta.url);
const files = {};
for (const name of await readdir(folder)) files[name] = await readFile(new URL(name, folder));
const sources = Object.keys(files).filter((name) => name.endsWith('.c'));
const output = await commands.clang([...flags, ...sources.sort(), '-o', 'jpeg.wasm'], files);
await writeFile(new URL('jpeg_dec.wasm', assets), output['jpeg.wasm']);
