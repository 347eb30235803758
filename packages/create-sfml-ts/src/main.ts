#!/usr/bin/env node
import path from 'node:path';
import { createInterface } from 'node:readline/promises';
import { parseArgs } from 'node:util';
import { scaffold } from './scaffold.js';

const usage = `Usage: create-sfml-ts <folder> [--from <tarballs>]

Makes a game in a new or empty folder.

  --from <tarballs>  take sfml-ts from a folder of packed tarballs, in place of the registry`;

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { from: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) console.log(usage);
  else await create(positionals, values.from);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}

async function create(positionals: string[], from: string | undefined): Promise<void> {
  const folder = positionals[0] ?? (process.stdin.isTTY ? await askForFolder() : undefined);
  if (!folder || positionals.length > 1) throw new Error(usage);
  await scaffold(folder, from);

  const relative = path.relative('.', folder) || '.';
  console.log(`Made a game in ${path.resolve(folder)}. Next:

  cd ${/^[\w./\\-]+$/.test(relative) ? relative : JSON.stringify(relative)}
  npm install
  npm run dev      # in the browser
  npm run native   # in a native window
  npm run build    # a static site in dist/`);
}

async function askForFolder(): Promise<string> {
  const terminal = createInterface(process.stdin, process.stdout);
  const answer = await terminal.question('Folder for the game (my-game): ');
  terminal.close();
  return answer.trim() || 'my-game';
}
