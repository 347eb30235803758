import { fileURLToPath } from 'node:url';

/** Arguments that make `node` run a TypeScript file, in a process of its own, on the packages' sources. */
export function programArguments(file: string | URL): string[] {
  const loader = new URL('../node_modules/tsx/dist/esm/index.mjs', import.meta.url).href;
  return ['--conditions=sfml-source', '--import', loader, file instanceof URL ? fileURLToPath(file) : file];
}
