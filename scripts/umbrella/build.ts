// Builds the `sfml-ts` package into dist/, from the built packages.
import { rm } from 'node:fs/promises';
import { buildBrowserBundle } from './browser-bundle.js';
import { checkManifest } from './manifest.js';
import { copyAssets, copyDeclarations, mergeModules, writeIndex } from './merge.js';
import { output } from './output.js';

checkManifest();
await rm(output, { recursive: true, force: true });
await Promise.all([mergeModules(), copyAssets(), copyDeclarations()]);
await writeIndex();
await buildBrowserBundle();
