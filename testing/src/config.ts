import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { defaultClientConditions } from 'vite';
import type { ViteUserConfig } from 'vitest/config';
import type { BrowserCommand } from 'vitest/node';
import { chromiumOptions } from './chromium.js';

/** What one package's tests need. */
export interface TestOptions {
  /** Start Xvfb and a window manager for the run. */
  display?: boolean;
  /** Also run in Chromium. */
  browser?: boolean;
  /** False runs test files in one process and one page, which halves the time. They must then clean up. */
  isolate?: boolean;
  /** Functions that run on Node when a test in Chromium calls them. */
  commands?: Record<string, BrowserCommand<never[]>>;
  /** CommonJS dependencies, which Vite must convert before Chromium can import them. */
  commonJs?: string[];
  globalSetup?: string[];
}

const sibling = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/**
 * The vitest preset. `x.test.ts` runs on Node and in Chromium, `x.node.test.ts` and `x.browser.test.ts` on
 * one of them. Packages resolve to their sources.
 */
export function testConfig(options: TestOptions = {}): ViteUserConfig {
  const {
    display = false,
    browser = true,
    isolate = true,
    commands,
    commonJs = [],
    globalSetup = [],
  } = options;
  const shared = {
    include: ['src/**/*.test.ts'],
    isolate,
    setupFiles: [sibling('seed-setup.js')],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  };
  const node = {
    ssr: { resolve: { conditions: ['sfml-source', 'node'] } },
    test: { ...shared, name: 'node', exclude: ['**/*.browser.test.ts'], execArgv: ['--expose-gc'] },
  };
  const chromium = (): ViteUserConfig => ({
    resolve: { conditions: ['sfml-source', ...defaultClientConditions] },
    // Discovering a dependency mid-run would reload the page under the tests.
    optimizeDeps: { noDiscovery: true, include: commonJs },
    test: {
      ...shared,
      name: 'chromium',
      exclude: ['**/*.node.test.ts'],
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        api: { host: '127.0.0.1' },
        viewport: { width: 1024, height: 768 },
        provider: playwright({ launchOptions: chromiumOptions(display) }),
        instances: [{ browser: 'chromium' }],
        commands,
      },
    },
  });
  return {
    test: {
      globalSetup: [...(display ? [sibling('display-setup.js')] : []), ...globalSetup],
      projects: browser ? [node, chromium()] : [node],
    },
  };
}
