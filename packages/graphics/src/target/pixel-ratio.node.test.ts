import { launchChromium, servePage } from '@sfml-ts/testing';
import { afterAll, expect, test } from 'vitest';

const site = await servePage(new URL('pixel-ratio.fixture.ts', import.meta.url));
const browser = await launchChromium({ display: process.env.DISPLAY });
afterAll(() => Promise.all([site.close(), browser.close()]));

test.each([1, 1.5, 2])(
  'at a pixel ratio of %d the picture is sharp, and clicks map to the world',
  async (ratio) => {
    const page = await browser.newPage({ deviceScaleFactor: ratio });
    await page.goto(site.url);
    const read = async (name: string) => (await page.waitForFunction(`globalThis.${name}`)).jsonValue();
    expect(await read('drawn')).toEqual({
      size: { x: 200 * ratio, y: 100 * ratio },
      colors: 2,
      redPixels: 10 * ratio * 20 * ratio,
      inTexture: 0xff0000ff,
    });

    for (const cssScale of [1, 3]) {
      await page.evaluate(
        `document.querySelector('canvas').style.cssText += ';transform-origin:0 0;scale:${cssScale}'`,
      );
      await page.evaluate('globalThis.clicked = undefined');
      const corner = (await page.locator('canvas').boundingBox())!;
      await page.mouse.click(corner.x + 155 * cssScale, corner.y + 40 * cssScale);
      expect(await read('clicked')).toEqual({ x: expect.closeTo(11, 4), y: expect.closeTo(4, 4) });
    }
    await page.close();
  },
);
