import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { rollup, type Plugin } from 'rollup';
import { modules } from '../modules.js';
import { root } from '../setup/run.mjs';
import { failOnWarning, output } from './output.js';

const packages = path.join(root, 'packages');
const relay = path.join(packages, 'network/dist/platform/node/relay/main.js');
const ownPackage = /^@sfml-ts\/(\w+)(?:\/(internal))?$/;

/** Points imports of our packages at their files, and gives each package's `#platform` a name of its own. */
const linkPackages: Plugin = {
  name: 'link-packages',
  resolveId(source, importer) {
    const [, name, entry = 'index'] = ownPackage.exec(source) ?? [];
    if (name) return path.join(packages, name, 'dist', `${entry}.js`);
    if (!importer || source.startsWith('.')) return null;
    if (!source.startsWith('#')) return { id: source, external: true };
    if (source !== '#platform') this.error(`${importer} imports ${source}, which the umbrella does not map.`);
    return { id: `#platform/${path.relative(packages, importer).split(path.sep)[0]}`, external: true };
  },
};

/** Keeps one file for each module, so that a class exists once and a bundler can drop what is not used. */
export async function mergeModules(): Promise<void> {
  const entries = ['index.js', 'platform/node/index.js', 'platform/browser/index.js'];
  const bundle = await rollup({
    input: [
      relay,
      ...modules.flatMap((name) => entries.map((entry) => path.join(packages, name, 'dist', entry))),
    ],
    plugins: [linkPackages],
    treeshake: false,
    onwarn: failOnWarning,
  });
  await bundle.write({
    dir: output,
    banner: ({ facadeModuleId }) => (facadeModuleId === relay ? '#!/usr/bin/env node' : ''),
    preserveModules: true,
    preserveModulesRoot: packages,
    entryFileNames: ({ name }) => `${name.replace('/dist/', '/lib/')}.js`,
  });
}

/** Assets keep their place beside the code, so its `new URL('../../assets/x', import.meta.url)` holds. */
export async function copyAssets(): Promise<void> {
  for (const name of modules) {
    const assets = path.join(packages, name, 'assets');
    if (existsSync(assets)) await cp(assets, path.join(output, name, 'assets'), { recursive: true });
  }
}

/** Copies each package's declarations, with the other packages' names turned into relative paths. */
export async function copyDeclarations(): Promise<void> {
  for (const name of modules) {
    const built = path.join(packages, name, 'dist');
    const files = await readdir(built, { recursive: true });
    for (const file of files.filter((candidate) => candidate.endsWith('.d.ts'))) {
      const target = path.join(output, name, 'lib', file);
      const relink = (specifier: string): string => {
        const [, other, entry = 'index'] = ownPackage.exec(specifier) ?? [];
        const relative = path.relative(path.dirname(target), path.join(output, other, 'lib', `${entry}.js`));
        return `./${relative.replaceAll(path.sep, '/')}`.replace('./../', '../');
      };
      const text = await readFile(path.join(built, file), 'utf8');
      await mkdir(path.dirname(target), { recursive: true });
      await writeFile(target, text.replace(/(?<=(?:from |import\()['"])@sfml-ts\/[\w/]+/g, relink));
    }
  }
}

/** `sfml-ts` itself exports all of the modules. */
export async function writeIndex(): Promise<void> {
  const text = modules.map((name) => `export * from './${name}/lib/index.js';\n`).join('');
  await Promise.all(['index.js', 'index.d.ts'].map((file) => writeFile(path.join(output, file), text)));
}
