import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Color, PrimitiveType } from '@sfml-ts/graphics';
import { launchChromium, servePage } from '@sfml-ts/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { compare, isBlank, paint } from './harness/compare.js';
import { writeSceneFiles } from './harness/files.js';
import { Oracle } from './harness/oracle.js';
import { render } from './harness/render.js';
import { formatReport, type Result } from './harness/report.js';
import { scene, type Platform, type Scene } from './harness/scene.js';
import { findScene, namedScenes, randomScenes } from './scenes/index.js';
import { quad } from './scenes/props.js';

const [firstSeed, lastSeed = firstSeed] = (process.env.SFML_SEEDS ?? '1-20').split('-').map(Number);
const reportsAll = process.env.SFML_REPORT === 'all';
const reportFile = fileURLToPath(new URL('../report/index.html', import.meta.url));
const reported: Result[] = [];
rmSync(reportFile, { force: true });

const folder = mkdtempSync(path.join(tmpdir(), 'sfml-conformance-'));
await writeSceneFiles(folder);
const [oracle, site, browser] = await Promise.all([
  Oracle.start(folder),
  servePage(new URL('harness/page.ts', import.meta.url), { publicDir: folder }),
  launchChromium({ display: process.env.DISPLAY }),
]);
const page = await browser.newPage();
await page.goto(site.url);

afterAll(async () => {
  if (reported.length > 0) {
    mkdirSync(path.dirname(reportFile), { recursive: true });
    writeFileSync(reportFile, await formatReport(reported));
  }
  oracle.stop();
  await browser.close();
  await site.close();
  rmSync(folder, { recursive: true });
});

const platforms = {
  Node: (scene: Scene) =>
    render(scene, { file: (name) => path.join(folder, name), loseContext: async () => {} }),
  Chromium: async ({ name }: Scene) =>
    Buffer.from(await page.evaluate<string>(`drawScene(${JSON.stringify(name)})`), 'base64'),
};

/** SFML's picture of a window's scene in a render texture, without the alpha that no window shows. */
async function drawOffscreen(scene: Scene) {
  const pixels = await oracle.draw({ ...scene, window: false });
  return pixels.map((value, i) => (i % 4 === 3 ? 255 : value));
}

async function expectations(scene: Scene) {
  const usual = scene.expected ? paint(scene.expected) : await oracle.draw(scene);
  expect(isBlank(usual), 'the expected picture is blank').toBe(false);
  return { usual, offscreen: scene.offscreenIn && (await drawOffscreen(scene)) };
}

async function check(scene: Scene) {
  // All three draw at once, and all finish before the next scene begins.
  const [oracleRun, ...runs] = await Promise.allSettled([
    expectations(scene),
    ...Object.values(platforms).map((draw) => draw(scene)),
  ]);
  if (oracleRun.status === 'rejected') throw oracleRun.reason;
  const { usual, offscreen } = oracleRun.value;

  const problems = (Object.keys(platforms) as Platform[]).flatMap((platform, i) => {
    const run = runs[i];
    if (scene.usesGeometryShader && platform === 'Chromium') {
      const isRefused = run.status === 'rejected' && /geometry shader/i.test(String(run.reason));
      return isRefused ? [] : ['Chromium: the geometry shader was not refused'];
    }
    if (run.status === 'rejected') return [`${platform}: ${run.reason.stack}`];
    const expected = scene.offscreenIn?.includes(platform) ? offscreen! : usual;
    const comparison = compare(expected, run.value, scene.exact ?? false);
    if (reportsAll || !comparison.passes) {
      reported.push({ scene: scene.name, platform, expected, actual: run.value, comparison });
    }
    return comparison.passes ? [] : [`${platform}: ${comparison.summary}; see ${reportFile}`];
  });
  if (problems.length > 0) expect.fail(problems.join('\n'));
}

for (const scene of [...namedScenes, ...randomScenes(firstSeed, lastSeed)])
  test(scene.name, () => check(scene));

describe('C++ SFML misses the bar against itself, where the driver decides', () => {
  test.each(namedScenes.filter(({ offscreenIn }) => offscreenIn))(
    '$name, and in a render texture',
    async (scene) => {
      expect(compare(await oracle.draw(scene), await drawOffscreen(scene), false).passes).toBe(false);
    },
  );

  test('a quad changes its diagonal when another in the same draw is clipped', async () => {
    const corners = quad([20, 20, 260, 160], [Color.Red, Color.Blue]);
    const drawBeside = (left: number) =>
      oracle.draw(
        scene('quads', ({ target }) => {
          target.draw([...corners, ...quad([left, 0, 5, 5], [Color.Transparent])], PrimitiveType.Quads);
        }),
      );
    expect(compare(await drawBeside(1), await drawBeside(-1), false).passes).toBe(false);
  });
});

describe('unaltered SFML 2.5.1 misses the bar, where a later version corrected it', () => {
  test.each([
    'an outline of fractional thickness',
    'outlined italic text',
    'outlined bold text with lines',
    'the bounds of outlined text grow by the thickness, rounded up',
    'a needle cut off at the default mitre limit of 10',
    'the outline of a right triangle',
    'a viewport that passes the edge',
  ])('%s', async (name) => {
    const corrected = findScene(name);
    const unaltered = scene(name, (stage) => corrected.draw({ ...stage, placeOutlinesAs26: () => {} }));
    expect(compare((await expectations(corrected)).usual, await oracle.draw(unaltered), false).passes).toBe(
      false,
    );
  });
});

describe('the suite itself', () => {
  test('has over 230 scenes, each with a name of its own', () => {
    expect(namedScenes.length).toBeGreaterThan(230);
    expect(new Set(namedScenes.map(({ name }) => name)).size).toBe(namedScenes.length);
  });

  test('fails a scene that C++ SFML cannot replay in full', async () => {
    const limited = scene('limited', ({ CircleShape }) => new CircleShape(5).setMiterLimit(2));
    await expect(oracle.draw(limited)).rejects.toThrow('setMiterLimit');
    const stencilled = scene('stencilled', ({ target }) => target.clearStencil(1));
    await expect(oracle.draw(stencilled)).rejects.toThrow('no such call');
    const computed = scene('computed', ({ target }) => void (target.getSize().x + 1));
    await expect(oracle.draw(computed)).rejects.toThrow('cannot compute');
  });
});
