import { existsSync, readFileSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import commonJsPlugin from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { rollup, type Plugin } from 'rollup';
import { modules } from '../modules.js';
import { readManifest } from '../setup/run.mjs';
import { failOnWarning, output } from './output.js';

const folder = path.join(output, 'browser');
// Its types describe the CommonJS build, where the plugin is a property.
const commonJs = commonJsPlugin as unknown as typeof commonJsPlugin.default;

const assetUrl = /new URL\(\s*(['"])([^'"]+)\1,\s*import\.meta\.url\s*\)/g;

/** Carries along each file that the code finds by `new URL('x', import.meta.url)`. */
const carryAssets: Plugin = {
  name: 'carry-assets',
  transform(code, id) {
    return code.replace(assetUrl, (whole, _quote, relative: string) => {
      const file = path.resolve(path.dirname(id), relative);
      if (!existsSync(file)) return whole;
      const source = readFileSync(file);
      return `new URL(import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: path.basename(file), source })})`;
    });
  },
};

const minify: Plugin = {
  name: 'minify',
  renderChunk: async (code) =>
    (await transform(code, { minify: true, format: 'esm', target: 'es2022' })).code,
};

/** Builds the files for a plain `<script type="module">`: no bare imports, and codecs loaded on demand. */
export async function buildBrowserBundle(): Promise<void> {
  const entries = modules.map((name) => [name, path.join(output, name, 'lib/index.js')]);
  const bundle = await rollup({
    input: { sfml: path.join(output, 'index.js'), ...Object.fromEntries(entries) },
    plugins: [nodeResolve({ browser: true, preferBuiltins: false }), commonJs(), carryAssets, minify],
    onwarn: failOnWarning,
  });
  await bundle.write({ dir: folder, chunkFileNames: 'part-[name]-[hash].js' });
  await writeFile(path.join(folder, 'LICENSES.txt'), await licencesOf(bundle.watchFiles));
}

/** Minifying drops the notices that other people's licences ask us to keep. */
async function licencesOf(files: string[]): Promise<string> {
  const homes = files.map((file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0]);
  const sections = [...new Set(homes)].sort().map(async (home) => {
    if (!home) return '';
    const { name, version, license } = readManifest(home);
    const notices = (await readdir(home)).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    const texts = await Promise.all(notices.map((file) => readFile(path.join(home, file), 'utf8')));
    return [`=== ${name} ${version} (${license}) ===`, ...texts, ''].join('\n\n');
  });
  const preface =
    'These files hold code of the packages below. Notices for the wasm files are in ../*/assets/.\n\n';
  return preface + (await Promise.all(sections)).join('');
}
