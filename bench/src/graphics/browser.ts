import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { Color, Image } from '@sfml-ts/graphics';
import { launchChromium, servePage, startDisplay } from '@sfml-ts/testing';
import type { Page } from 'playwright';
import type { Comparison, Measurement, Sample } from '../harness/benchmark.js';
import { figure } from '../harness/statistics.js';
import type { PageResult } from './pages/page-benchmark.js';
import { isSamePicture } from './pictures.js';

/** Whose pages are compared with ours. */
type Rival = 'pixi' | 'bare';
type Side = 'ours' | 'theirs';

interface Sites {
  /** Opens a side's page in a tab of its own, and waits for its result. */
  visit<Result>(side: Side, query: string, read: (page: Page) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

async function openSites(name: string, rival: Rival, publicDir?: string): Promise<Sites> {
  const display = await startDisplay();
  const browser = await launchChromium({ display: display.name, headless: false });
  const serve = (side: Rival | 'ours'): ReturnType<typeof servePage> =>
    servePage(new URL(`pages/${name}-${side}.ts`, import.meta.url), { minify: true, publicDir });
  const sites = { ours: await serve('ours'), theirs: await serve(rival) };
  return {
    async visit(side, query, read) {
      const page = await browser.newPage({ viewport: { width: 820, height: 620 } });
      const devTools = await page.context().newCDPSession(page);
      await devTools.send('Performance.enable');
      await page.exposeFunction('threadTime', async () => {
        const { metrics } = await devTools.send('Performance.getMetrics');
        return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN);
      });
      await page.goto(`${sites[side].url}?${query}`);
      await page.waitForFunction('globalThis.result', undefined, { polling: 500, timeout: 300_000 });
      return read(page).finally(() => page.close());
    },
    async close() {
      await Promise.all([browser.close(), sites.ours.close(), sites.theirs.close()]);
      display.stop();
    },
  };
}

const pixelsOf = async (png: Uint8Array): Promise<Uint8Array> => (await Image.fromMemory(png)).getPixelsPtr();
const decode = (dataUrl: string): Promise<Uint8Array> =>
  pixelsOf(Buffer.from(dataUrl.split(',')[1], 'base64'));

function spritePages(
  rival: Rival,
  textures: number,
  field: 'scriptTime' | 'framesPerSecond',
): Comparison['prepare'] {
  const query = `count=20000&textures=${textures}&size=4&frames=20`;
  return async () => {
    const sites = await openSites('sprites', rival);
    const run = async (side: Side): Promise<Sample> => {
      const result = await sites.visit(side, query, (page) => page.evaluate<PageResult>('globalThis.result'));
      return { value: result[field], output: result.picture };
    };
    return {
      ours: () => run('ours'),
      theirs: () => run('theirs'),
      sameOutput: async (ours, theirs) => isSamePicture(await decode(ours), await decode(theirs)),
      close: sites.close,
    };
  };
}

/** How much of the script time is there with no library at all. */
export const againstBareLoop: Comparison = {
  id: 'bare-script',
  work: 'Chromium, 20,000 sprites, 1 texture: script time against no library',
  peer: 'A bare WebGL loop',
  unit: 'ms',
  prepare: spritePages('bare', 1, 'scriptTime'),
};

/** A sprite scene in Chromium against PixiJS: its script time, and its frame rate. */
export function againstPixi(textures: number): Comparison[] {
  const work = `Chromium, 20,000 sprites, ${textures} texture${textures === 1 ? '' : 's'}`;
  const peer = 'PixiJS 8';
  return [
    {
      id: `pixi-script-${textures}`,
      work: `${work}: script time a frame`,
      peer,
      unit: 'ms',
      target: { atMost: 0.5 },
      prepare: spritePages('pixi', textures, 'scriptTime'),
    },
    {
      id: `pixi-rate-${textures}`,
      work: `${work}: frame rate`,
      peer,
      unit: 'frames/s',
      target: { atLeast: 1 },
      prepare: spritePages('pixi', textures, 'framesPerSecond'),
    },
  ];
}

/** The gzipped kilobytes of each kind of code that a page fetched, once it shows what it should. */
async function weigh(page: Page): Promise<{ script: number; wasm: number }> {
  const picture = await Image.fromMemory(await page.locator('canvas').screenshot());
  if (!picture.getPixel(10, 10).equals(Color.Red) || !picture.getPixel(150, 50).equals(Color.Green)) {
    throw new Error(`${page.url()} does not show the sprite and the circle`);
  }
  const urls = await page.evaluate<string[]>(
    "performance.getEntriesByType('resource').map((entry) => entry.name)",
  );
  const total = async (extension: string): Promise<number> => {
    const files = [...new Set(urls)].filter((url) => url.endsWith(extension));
    const sizes = await Promise.all(
      files.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
    );
    return sizes.reduce((sum, size) => sum + size, 0) / 1000;
  };
  return { script: await total('.js'), wasm: await total('.wasm') };
}

export const pageWeight: Measurement = {
  id: 'page-weight',
  work: 'Gzipped JavaScript that a page with a PNG sprite and a circle fetches',
  target: '≤ 30 KB',
  async measure() {
    const folder = mkdtempSync(path.join(tmpdir(), 'sfml-bench-'));
    await new Image(64, 64, Color.Red).saveToFile(path.join(folder, 'sprite.png'));
    const sites = await openSites('small', 'pixi', folder);
    try {
      const ours = await sites.visit('ours', '', weigh);
      const pixi = await sites.visit('theirs', '', weigh);
      const result = `${figure(ours.script)} KB, and ${figure(ours.wasm)} KB of wasm (PixiJS 8: ${figure(pixi.script)} KB)`;
      return { result, met: ours.script <= 30 };
    } finally {
      await sites.close();
      rmSync(folder, { recursive: true });
    }
  },
};
