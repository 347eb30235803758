import type { Options } from 'tsup';

// Where threads start. Each file stands alone, so that a user's bundler need only copy it.
export default {
  entry: {
    'thread-node': 'src/platform/node/thread-entry.ts',
    'thread-browser': 'src/platform/browser/thread-entry.ts',
  },
  outDir: 'assets',
  format: 'esm',
  target: 'es2022',
  splitting: false,
  removeNodeProtocol: false,
  silent: true,
} satisfies Options;
