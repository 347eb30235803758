// `npm test [-- <folder>...]`: every test, or those of the named packages, apps or top-level folders.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fail, readManifest, root } from './setup/run.mjs';
import { runAndSummarize, setUpForTests } from './setup/test-run.mjs';

const filters = process.argv.slice(2).map((name) => {
  const folder = [`packages/${name}`, `apps/${name}`, name].find((candidate) =>
    existsSync(path.join(root, candidate, 'package.json')),
  );
  if (!folder || !readManifest(folder).scripts?.test) fail(`"${name}" is no package or app with tests.`, 2);
  return `--filter=${readManifest(folder).name}`;
});

await setUpForTests(['build', ...filters]);
process.exitCode = await runAndSummarize(['test', ...filters]);
