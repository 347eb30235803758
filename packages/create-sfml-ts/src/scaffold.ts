import { copyFile, cp, mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const libraries = ['@sfml-ts/audio', '@sfml-ts/graphics', '@sfml-ts/system', '@sfml-ts/window'];
const template = fileURLToPath(new URL('../template', import.meta.url));

/** Writes a game into `folder`. Everything is checked first, and no file is ever replaced. */
export async function scaffold(folder: string, tarballFolder?: string): Promise<void> {
  await checkIsEmpty(folder);
  const tarballs = tarballFolder === undefined ? undefined : await findTarballs(tarballFolder);
  const ranges = tarballs?.map((file) => `file:vendor/${path.basename(file)}`) ?? (await releasedRanges());

  await cp(template, folder, { recursive: true, force: false });
  // npm leaves files named .gitignore out of a package.
  await rename(path.join(folder, 'gitignore'), path.join(folder, '.gitignore'));
  for (const file of tarballs ?? []) {
    await mkdir(path.join(folder, 'vendor'), { recursive: true });
    await copyFile(file, path.join(folder, 'vendor', path.basename(file)));
  }

  const manifestFile = path.join(folder, 'package.json');
  const manifest = JSON.parse(await readFile(manifestFile, 'utf8'));
  const own = Object.fromEntries(libraries.map((name, index) => [name, ranges[index]]));
  const filled = {
    ...manifest,
    name: packageName(folder),
    dependencies: { ...own, ...manifest.dependencies },
  };
  await writeFile(manifestFile, `${JSON.stringify(filled, undefined, 2)}\n`);
}

async function checkIsEmpty(folder: string): Promise<void> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error.code === 'ENOTDIR' ? new Error(`"${folder}" is a file. Choose another name.`) : error;
  });
  const found = names.find((name) => name !== '.git' && name !== '.DS_Store');
  if (found) throw new Error(`"${folder}" is not empty: it holds ${found}. Choose another folder.`);
}

async function findTarballs(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  return libraries.map((library) => {
    const prefix = `${library.slice(1).replace('/', '-')}-`;
    const found = names.filter((name) => name.startsWith(prefix) && name.endsWith('.tgz'));
    if (found.length === 1) return path.join(folder, found[0]);
    throw new Error(`"${folder}" must hold one ${prefix}*.tgz, and holds ${found.length}.`);
  });
}

/** The versions that this scaffolder was released with. Packing writes them over `workspace:`. */
async function releasedRanges(): Promise<string[]> {
  const { devDependencies } = JSON.parse(await readFile(new URL('../package.json', import.meta.url), 'utf8'));
  return libraries.map((name) => devDependencies[name].replace(/^workspace:.*/, 'latest'));
}

function packageName(folder: string): string {
  const plain = path.basename(path.resolve(folder)).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/[a-z\d]+/g)?.join('-') ?? 'game';
}
