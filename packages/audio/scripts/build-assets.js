// Builds assets/: the mixer's SIMD kernel, and the self-contained scripts of its two kinds of thread.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runClang } from '@yowasp/clang';
import { build } from 'esbuild';

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

async function compileKernel() {
  // The compiler is itself WebAssembly, and runs too briefly to repay being optimised.
  setFlagsFromString('--liftoff-only');
  const flags = ['-O2', '-Wall', '-Werror', '-msimd128', '-nostdlib', '-Wl,--no-entry,--strip-all'];
  // A call with no arguments only loads the compiler, and is the one way to do that quietly.
  await runClang(null, {}, { fetchProgress() {} });
  const files = await runClang(['clang', ...flags, 'kernel.c', '-o', 'mixer.wasm'], {
    'kernel.c': await readFile(inPackage('src/mixer/kernel.c'), 'utf8'),
  });
  await writeFile(inPackage('assets/mixer.wasm'), files['mixer.wasm']);
}

function bundle(entry, outfile, platform) {
  const options = { bundle: true, format: 'esm', target: 'es2022', minify: true, platform };
  return build({ ...options, entryPoints: [inPackage(entry)], outfile: inPackage(outfile) });
}

await mkdir(inPackage('assets'), { recursive: true });
await bundle('src/platform/node/mixer-worker.ts', 'assets/mixer-worker.mjs', 'node');
await bundle('src/platform/browser/worklet.ts', 'assets/audio-worklet.js', 'browser');
await compileKernel();
