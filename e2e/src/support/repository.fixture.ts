import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import path from 'node:path';
import { root } from '../../../scripts/setup/run.mjs';
import { sh } from './shell.fixture.js';

/** A repository of the checkout as it is now, so that what is not yet committed is tested too. */
export async function commitWorkingTree(folder: string) {
  const listing = await sh(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listing.split('\0').filter((name) => name && existsSync(path.join(root, name)))) {
    await cp(path.join(root, file), path.join(folder, file));
  }
  await sh(folder, 'git', 'init', '--quiet');
  await sh(folder, 'git', 'add', '--all');
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
  await sh(
    folder,
    'git',
    ...settings.flatMap((setting) => ['-c', setting]),
    'commit',
    '--quiet',
    '--message=Snapshot',
  );
}
