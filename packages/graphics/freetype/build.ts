// Makes the text engines in assets/: compiles FreeType to WebAssembly, and copies HarfBuzz's beside it.
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { commands, type Tree } from '@yowasp/clang';

const here = fileURLToPath(new URL('.', import.meta.url));
const assets = path.join(here, '../assets');
const { resolve } = createRequire(import.meta.url);
const freetype = path.join(path.dirname(resolve('freetype2/package.json')), 'vendor/freetype');
const harfbuzz = resolve('harfbuzzjs/dist/harfbuzz.wasm');

const baseFiles = ['base', 'bitmap', 'debug', 'glyph', 'init', 'mm', 'stroke', 'system'];
const modules = ['autofit', 'bdf', 'cff', 'pcf', 'psaux', 'pshinter', 'psnames', 'sfnt', 'smooth'];
const sources = [
  ...baseFiles.map((name) => `src/base/ft${name}.c`),
  ...modules.map((name) => `src/${name}/${name}.c`),
  'src/gzip/ftgzip.c',
  'src/truetype/truetype.c',
  'src/type1/type1.c',
  'src/winfonts/winfnt.c',
  'ours/glue.c',
  'ours/longjmp.c',
];
const flags = [
  ['-Os', '-Iinclude', '-Iours', '-DFT2_BUILD_LIBRARY'],
  ['-DFT_CONFIG_OPTIONS_H=<options.h>', '-DFT_CONFIG_MODULES_H=<modules.h>'],
  ['-mllvm', '-enable-emscripten-sjlj', '-mexec-model=reactor'],
  // With the stack first, overflowing it traps and spares the heap.
  ['-Wl,--stack-first,-z,stack-size=524288,--max-memory=2147483648,--strip-all,--export-table'],
  ['-Wl,--export=malloc,--export=free,--export=__stack_pointer'],
].flat();

async function readTree(folder: string): Promise<Tree> {
  const tree: Tree = {};
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    tree[entry.name] = entry.isDirectory() ? await readTree(file) : await readFile(file);
  }
  return tree;
}

async function writeAsset(name: string, content: Uint8Array | string): Promise<void> {
  const file = path.join(assets, name);
  await writeFile(`${file}.partial`, content);
  await rename(`${file}.partial`, file);
}

const tree = { ...(await readTree(freetype)), ours: await readTree(here) };
const output = (await commands.clang([...flags, ...sources, '-o', 'freetype.wasm'], tree)) as Tree;

await mkdir(assets, { recursive: true });
await writeAsset('freetype.wasm', output['freetype.wasm'] as Uint8Array);
await writeAsset('harfbuzz.wasm', await readFile(harfbuzz));

const credit =
  'Portions of this software are copyright © 2024 The FreeType Project (www.freetype.org). ' +
  'All rights reserved.';
const licences = await readFile(path.join(freetype, 'LICENSE.TXT'), 'utf8');
await writeAsset('freetype.LICENSE.txt', `${credit}\nIt is used under the FreeType License.\n\n${licences}`);
await writeAsset('harfbuzz.LICENSE.txt', await readFile(path.join(harfbuzz, '../../LICENSE')));
