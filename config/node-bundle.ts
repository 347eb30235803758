import { existsSync } from 'node:fs';
import path from 'node:path';
import { rollup, type Plugin } from 'rollup';

const wayUpToAssets = /(?<=new URL\(["'])(?:\.\.\/)+(?=assets\/)/g;

const forNode: Plugin = {
  name: 'for-node',
  resolveId(source, importer) {
    if (source === '#platform') return path.resolve('dist/platform/node/index.js');
    return importer && !source.startsWith('.') ? { id: source, external: true } : null;
  },
  transform: (code) => code.replace(wayUpToAssets, '../../'),
};

/**
 * Joins the built files of the package in the current folder into a few, in `dist/node/`. Node takes half a
 * millisecond to import each file, which would be a third of a program's time to its first frame.
 */
export async function bundleForNode(): Promise<void> {
  const input = ['dist/index.js', 'dist/internal.js'].filter((file) => existsSync(file));
  const bundle = await rollup({
    input,
    plugins: [forNode],
    onwarn(warning) {
      if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
    },
  });
  await bundle.write({ dir: 'dist/node', minifyInternalExports: false });
}
