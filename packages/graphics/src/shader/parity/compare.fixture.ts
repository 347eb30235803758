import { execFileSync } from 'node:child_process';
import { compileCpp, launchChromium, servePage } from '@sfml-ts/testing';
import { SIZE, type Scene } from './scene.fixture.js';

export async function drawWithCpp(scenes: Scene[]) {
  const sized = (text = '') => `${Buffer.byteLength(text)} ${text}`;
  const commands = scenes.flatMap((scene) => {
    const { vertex, geometry, fragment } = scene.reference ?? scene;
    return [
      `load ${[scene.name, vertex, geometry, fragment].map(sized).join(' ')}`,
      ...(scene.uniforms ?? []).map(([name, kind, ...v]) => `set ${name} ${kind} ${v.length} ${v.join(' ')}`),
      scene.draw ?? 'strip',
    ];
  });
  const oracle = await compileCpp(new URL('oracle.fixture.cpp', import.meta.url), ['-l:libGL.so.1']);
  const output = execFileSync(oracle, { input: commands.join('\n'), stdio: 'pipe', maxBuffer: 1 << 26 });
  const bytes = SIZE * SIZE * 4;
  return scenes.map((_, index) => [...output.subarray(index * bytes, (index + 1) * bytes)]);
}

export async function drawInChromium(scenes: Scene[]): Promise<(number[] | string)[]> {
  const site = await servePage(new URL('page.fixture.ts', import.meta.url));
  const browser = await launchChromium({ display: process.env.DISPLAY });
  try {
    const page = await browser.newPage();
    await page.goto(site.url);
    await page.waitForFunction('globalThis.drawScenes');
    return JSON.parse(await page.evaluate(`JSON.stringify(drawScenes(${JSON.stringify(scenes)}))`));
  } finally {
    await browser.close();
    await site.close();
  }
}

/** The largest difference in any channel of any pixel, or the error that stands for the picture. */
export function difference(actual: number[] | string, expected: number[]) {
  if (typeof actual === 'string') return actual;
  return Math.max(...expected.map((value, index) => Math.abs(value - actual[index])));
}
