import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { launchChromium, programArguments, servePage } from '@sfml-ts/testing';
import { expect, onTestFinished, test } from 'vitest';
import { countOnFourThreads } from './four-counters.fixture.js';

test('four threads lose no count', async () => {
  expect(await countOnFourThreads()).toBe(20_000);
});

test('the same task, run four times at once, does lose counts without a mutex', async () => {
  const { default: run } = await import('./tasks.fixture.js');
  const argument = { mutex: { lock() {}, unlock() {} }, counter: new Int32Array(1), rounds: 5000 };
  await Promise.all([1, 2, 3, 4].map(() => run(['countInMemory', argument])));
  expect(argument.counter[0]).toBeLessThan(20_000);
});

test("it holds among a thread's own threads too, and the program then ends by itself", async () => {
  const program = programArguments(new URL('./program.fixture.ts', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, program);
  expect(stdout).toBe('all\nis\nprinted\n40000\n');
});

test('four threads lose no count on a cross-origin isolated page', async () => {
  const headers = {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  const site = await servePage(new URL('./isolated-page.fixture.ts', import.meta.url), { headers });
  const browser = await launchChromium();
  onTestFinished(async () => void (await Promise.all([browser.close(), site.close()])));
  const page = await browser.newPage();
  await page.goto(site.url);
  await expect.poll(() => page.title(), { timeout: 50_000 }).not.toBe('');
  expect(await page.title()).toBe('20000');
});
