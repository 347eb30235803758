import { launchChromium } from '@sfml-ts/testing';
import { preview } from 'vite';
import { afterAll, onTestFinished } from 'vitest';

let browser: ReturnType<typeof launchChromium> | undefined;
afterAll(async () => (await browser)?.close());

/** Opens a page for the current test, and collects its errors and its requests. */
export async function openPage(url: string) {
  browser ??= launchChromium({
    args: ['--autoplay-policy=no-user-gesture-required', '--disable-audio-output'],
  });
  const page = await (await browser).newPage({ viewport: { width: 1440, height: 800 } });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(120_000);
  const errors: string[] = [];
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const printed = new Promise<unknown>((resolve) => {
    const addError = (text: string) => (errors.push(text), resolve(text));
    page.on('pageerror', (error) => addError(String(error.stack ?? error)));
    page.on('console', (message) => {
      if (message.type() === 'error') addError(`${message.text()} (${message.location().url})`);
      else if (message.text().startsWith('{')) resolve(JSON.parse(message.text()));
    });
  });
  await page.goto(url, { waitUntil: 'commit' });
  return { page, errors, requests, printed };
}

/** Gives the JSON that a page prints, or the text of its first error. */
export async function runInBrowser(url: string) {
  return (await openPage(url)).printed;
}

/** Serves a folder as it is, below a path as many hosts do, for the current test. */
export async function serveFolder(folder: string) {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    root: folder,
    base: '/site/',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0, cors: true },
    logLevel: 'silent',
  });
  onTestFinished(() => server.close());
  return server.resolvedUrls!.local[0];
}
