import { readFile } from 'node:fs/promises';
import { launchChromium, servePage } from '@sfml-ts/testing';
import { expect, onTestFinished, test } from 'vitest';

test('saving in a browser is a download', async () => {
  const site = await servePage(new URL('./save-page.fixture.ts', import.meta.url));
  const browser = await launchChromium();
  onTestFinished(async () => void (await Promise.all([browser.close(), site.close()])));
  const page = await browser.newPage();
  const [download] = await Promise.all([page.waitForEvent('download'), page.goto(site.url)]);
  expect(download.suggestedFilename()).toBe('my shot.png');
  expect([...(await readFile(await download.path()))]).toEqual([1, 2, 255]);
});
