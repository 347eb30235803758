import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readManifest, root } from '../../../scripts/setup/run.mjs';
import { listApps } from '../../../scripts/setup/workspace.mjs';

/** One of the apps beside this one. */
export interface Sample {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly folder: string;
  readonly runsInBrowser: boolean;
  /** `src/main.ts` comes first. */
  readonly sources: readonly { readonly name: string; readonly code: string }[];
}

/** Every app that is a program. */
export function findSamples(): Sample[] {
  return listApps()
    .filter((name) => existsSync(path.join(root, 'apps', name, 'src/main.ts')))
    .map((name) => {
      const folder = path.join(root, 'apps', name);
      const page = path.join(folder, 'index.html');
      const runsInBrowser = existsSync(page);
      const title = runsInBrowser
        ? /<title>([^<&]+)<\/title>/.exec(readFileSync(page, 'utf8'))?.[1]
        : undefined;
      return {
        name,
        title: title ?? name,
        description: readManifest(folder).description,
        folder,
        runsInBrowser,
        sources: sourcesIn(folder),
      };
    });
}

function sourcesIn(folder: string): Sample['sources'] {
  const names = ['src', 'shaders']
    .filter((part) => existsSync(path.join(folder, part)))
    .flatMap((part) =>
      readdirSync(path.join(folder, part), { recursive: true, encoding: 'utf8' })
        .sort()
        .map((name) => `${part}/${name.replaceAll(path.sep, '/')}`),
    )
    .filter((name) => /\.(ts|vert|geom|frag|glsl)$/.test(name) && !/\.(test|fixture)\./.test(name));
  return [...new Set(['src/main.ts', ...names])].map((name) => ({
    name,
    code: readFileSync(path.join(folder, name), 'utf8'),
  }));
}
