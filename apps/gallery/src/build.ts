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
await Promise.all(samples.map(({ name }) => mkdir(path.join(site, name))));
// Pictures are taken in processes of their own, meanwhile.
await Promise.all([takePictures(), writePages()]);
console.log(`Wrote ${samples.length} samples and the API reference to ${site}.`);

async function writePages(): Promise<void> {
  for (const sample of samples) {
    await writeFile(path.join(site, sample.name, 'index.html'), await samplePage(sample));
    const outDir = path.join(site, sample.name, 'play');
    if (sample.runsInBrowser)
      await build({ root: sample.folder, base: './', logLevel: 'error', build: { outDir } });
  }
  await buildReference(path.join(site, 'api'));
}

async function takePictures(): Promise<void> {
  for (const sample of samples.filter(({ runsInBrowser }) => runsInBrowser)) {
    await takePicture(sample, path.join(site, sample.name, 'picture.png'));
  }
}

/** Runs the sample on Node, unseen, unheard and alone. */
async function takePicture({ name, folder }: Sample, screenshot: string): Promise<void> {
  const env = {
    DISPLAY: undefined,
    WAYLAND_DISPLAY: undefined,
    SDL_AUDIODRIVER: 'dummy',
    NODE_OPTIONS: `--import=${new URL('private-network.mjs', import.meta.url)}`,
  };
  const status = await runNatively(folder, { frames: 120, screenshot, rest: [] }, env);
  if (status !== 0) throw new Error(`${name} ended with status ${status} before its picture was taken.`);
}
