import { mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { readManifest, root } from './run.mjs';
import { pnpm } from './workspace.mjs';

/**
 * Packs the umbrella and every package, as they are built now. Gives each one's tarball by its name.
 * @param {string} destination
 * @returns {Promise<Record<string, string>>}
 */
export async function packAll(destination) {
  mkdirSync(destination, { recursive: true });
  const folders = ['.', ...readdirSync(path.join(root, 'packages')).map((name) => `packages/${name}`)];
  const manifests = folders.map(readManifest);
  const filters = manifests.map(({ name }) => `--filter=${name}`);
  const args = [...filters, '--config.ignore-scripts=true', 'pack', '--pack-destination', destination];
  let log = '';
  if ((await pnpm(args, { onOutput: (text) => (log += text) })) !== 0)
    throw new Error(`Packing failed.\n${log}`);
  return Object.fromEntries(
    manifests.map(({ name, version }) => [
      name,
      path.join(destination, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
    ]),
  );
}
