import { execFile } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { findTool } from './tools.js';

const cache = fileURLToPath(new URL('../node_modules/.cache/cpp', import.meta.url));
const sfml = ['graphics', 'window', 'audio', 'network', 'system'].map((name) => `-lsfml-${name}`);

/** Compiles one self-contained C++ file against the system's SFML, and gives the program's path. */
export async function compileCpp(file: string | URL, flags: string[] = []): Promise<string> {
  const source = file instanceof URL ? fileURLToPath(file) : file;
  const hash = createHash('sha256')
    .update(await readFile(source))
    .update(flags.join(' '))
    .digest('hex');
  const program = path.join(cache, `${path.parse(source).name}-${hash.slice(0, 16)}`);
  if (existsSync(program)) return program;

  await mkdir(cache, { recursive: true });
  const partial = `${program}.${randomUUID()}`;
  const command = ['-std=c++17', source, '-o', partial, '-pthread', '-Wl,--as-needed', ...flags, ...sfml];
  await promisify(execFile)(findTool('g++'), command);
  await rename(partial, program);
  return program;
}
