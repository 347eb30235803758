import type { Options } from 'tsup';
import { bundleForNode } from './node-bundle.js';

/**
 * Builds a package file for file, so that a user's bundler can drop whole unused modules and
 * `new URL('../../assets/x', import.meta.url)` means the same in `src/` and in `dist/`.
 */
export const packageBuild: Options = {
  entry: ['src/**/*.ts', '!src/**/*.test.ts', '!src/**/*.fixture.ts', '!src/**/*.d.ts'],
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  bundle: false,
  clean: true,
  silent: true,
  removeNodeProtocol: false,
};

/** The build of one of SFML's modules. */
export const moduleBuild: Options = { ...packageBuild, onSuccess: bundleForNode };
