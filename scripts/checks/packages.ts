// Packs every package as a release would, and has publint and attw look at the tarballs.
import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { fail } from '../setup/run.mjs';
import { packAll } from '../setup/tarballs.mjs';

const attw = fileURLToPath(new URL('../node_modules/@arethetypeswrong/cli/dist/index.js', import.meta.url));
const folder = await mkdtemp(path.join(tmpdir(), 'sfml-packages-'));
const problems: string[] = [];
const tarballs = await packAll(folder);

for (const [name, file] of Object.entries(tarballs)) {
  const tarball = new Uint8Array(await readFile(file)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
  problems.push(...messages.map((message) => `${name}: ${formatMessage(message, pkg)}`));
  // The scaffolder is a command, with nothing to import.
  if (!pkg.exports) continue;
  await promisify(execFile)(process.execPath, [
    attw,
    file,
    '--profile=esm-only',
    '--no-definitely-typed',
  ]).catch(({ stdout, stderr }) => problems.push(`${name}: ${stdout}${stderr}`));
}

await rm(folder, { recursive: true });
if (problems.length > 0) fail(problems.join('\n'));
console.log(`${Object.keys(tarballs).join(', ')} pass publint and attw.`);
