import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, defaultClientConditions, preview } from 'vite';

/** A page on loopback. */
export interface ServedPage {
  readonly url: string;
  close(): Promise<void>;
}

/** What a page may need beside its script. */
export interface PageOptions {
  /** HTML for the body. */
  body?: string;
  /** Response headers, such as those for cross-origin isolation. */
  headers?: Record<string, string>;
  /** A folder served as it is. */
  publicDir?: string;
  minify?: boolean;
}

/** Bundles a module with the packages' sources, and serves a page that runs it. */
export async function servePage(entry: string | URL, options: PageOptions = {}): Promise<ServedPage> {
  const input = entry instanceof URL ? fileURLToPath(entry) : entry;
  const outDir = await mkdtemp(path.join(tmpdir(), 'sfml-page-'));
  const shared = { configFile: false, logLevel: 'error', root: path.dirname(input) } as const;
  await build({
    ...shared,
    publicDir: options.publicDir ?? false,
    resolve: { conditions: ['sfml-source', ...defaultClientConditions] },
    worker: { format: 'es' },
    build: {
      outDir,
      minify: options.minify ?? false,
      modulePreload: false,
      rolldownOptions: { input, output: { entryFileNames: 'page.js' } },
    },
  });
  const head = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';
  const body = `<body>${options.body ?? ''}<script type="module" src="/page.js"></script></body>`;
  await writeFile(path.join(outDir, 'index.html'), head + body);

  const server = await preview({
    ...shared,
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0, headers: options.headers },
  });
  const { port } = server.httpServer.address() as { port: number };
  return {
    url: `http://127.0.0.1:${port}/`,
    async close(): Promise<void> {
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}
