import { rmSync } from 'node:fs';
import { mkdtemp, realpath } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { packAll } from '../../../scripts/setup/tarballs.mjs';
import { makeMedia } from './program.fixture.js';
import { commitWorkingTree } from './repository.fixture.js';

/** Makes what the test files share, outside the checkout: tarballs, a git repository and media files. */
export default async function setup(project: TestProject) {
  const scratch = await realpath(await mkdtemp(path.join(tmpdir(), 'sfml e2e é-')));
  // A teardown would not run after a failed set-up, or Ctrl+C.
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const [tarballs] = await Promise.all([
    packAll(path.join(scratch, 'tarballs')),
    commitWorkingTree(path.join(scratch, 'repository')),
    makeMedia(path.join(scratch, 'media')),
  ]);
  project.provide('scratch', scratch);
  project.provide('tarballs', tarballs);
}

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string;
    tarballs: Record<string, string>;
  }
}
