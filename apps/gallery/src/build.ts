// Writes the site to dist/. Every link in it is relative, so it can be hosted under any path.
import { cp, mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { runNatively } from '../../../scripts/launcher/native.mjs';
import { indexPage, samplePage } from './pages.js';
import { buildReference } from './reference.js';
import { findSamples, type Sample } from './samples.js';

const site = fileURLToPath(new URL('../dist', import.meta.url));
const samples = findSamples();

await rm(site, { recursive: true, force: true });
await cp(new URL('../static', import.meta.url), site, { recursive: true });
await writeFile(path.join(site, 'index.html'), indexPage(samples));
for (const sample of samples) await addSample(sample, path.join(site, sample.name));
await buildReference(path.join(site, 'api'));
console.log(`Wrote ${samples.length} samples and the API reference to ${site}.`);

async function addSample(sample: Sample, folder: string): Promise<void> {
  await mkdir(folder);
  await writeFile(path.join(folder, 'index.html'), await samplePage(sample));
  if (!sample.runsInBrowser) return;
  const outDir = path.join(folder, 'play');
  await Promise.all([
    takePicture(sample, path.join(folder, 'picture.png')),
    build({ root: sample.folder, base: './', logLevel: 'error', build: { outDir } }),
  ]);
}

/** Runs the sample on Node, unseen and unheard. */
async function takePicture({ name, folder }: Sample, screenshot: string): Promise<void> {
  const env = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined, SDL_AUDIODRIVER: 'dummy' };
  const status = await runNatively(folder, { frames: 120, screenshot, rest: [] }, env);
  if (status !== 0) throw new Error(`${name} ended with status ${status} before its picture was taken.`);
}
