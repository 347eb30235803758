// Type-checks every TypeScript block in the manual against the built packages.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fail, root } from '../setup/run.mjs';
import { checkSamples, samplesIn } from './samples.js';

const inFolder = (folder: string, recursive: boolean): string[] =>
  readdirSync(path.join(root, folder), { recursive, encoding: 'utf8' }).map((name) =>
    path.join(root, folder, name),
  );
const readmes = [root, ...inFolder('packages', false), ...inFolder('apps', false)].map((folder) =>
  path.join(folder, 'README.md'),
);
const pages = [...readmes, ...inFolder('docs', true)].filter(
  (file) => file.endsWith('.md') && existsSync(file),
);

const samples = pages.flatMap((page) => samplesIn(page, readFileSync(page, 'utf8')));
const problems = checkSamples(samples);
if (samples.length === 0) fail('No samples were found.');
if (problems.length > 0) fail(problems.join('\n'));
console.log(`${samples.length} samples in ${pages.length} pages type-check.`);
