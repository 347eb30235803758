import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { compileCpp, findTool, launchChromium, servePage } from '@sfml-ts/testing';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { Text, type TextShaper } from './index.js';
import { probe, type Question } from './testing/probe.fixture.js';
import { collectFonts } from './testing/system-fonts.fixture.js';

const folder = collectFonts();
const [sfml, browser, site] = await Promise.all([
  compileCpp(new URL('testing/sfml-probe.fixture.cpp', import.meta.url)),
  launchChromium({ display: process.env.DISPLAY }),
  servePage(new URL('testing/probe.fixture.ts', import.meta.url), { publicDir: folder }),
]);
const page = await browser.newPage();
await page.goto(site.url);
await page.waitForFunction('globalThis.probe');

afterAll(async () => {
  await browser.close();
  await site.close();
  rmSync(folder, { recursive: true });
});

/** Our answers on each platform. */
async function askUs(font: string, questions: Question[]): Promise<[string, number[][]][]> {
  const inPage = page.evaluate(`probe("${font}", ${JSON.stringify(questions)}).then(JSON.stringify)`);
  const [onNode, inChromium] = await Promise.all([probe(path.join(folder, font), questions), inPage]);
  return [
    ['Node', onNode],
    ['Chromium', JSON.parse(inChromium as string)],
  ];
}

function askSfml(font: string, questions: Question[]): number[][] {
  const toWords = (question: Question) => [
    ...question.slice(0, -1),
    ...[...(question.at(-1) as string)].map((character) => character.codePointAt(0)),
  ];
  const input = [`font ${path.join(folder, font)}`, ...questions.map((one) => toWords(one).join(' '))];
  const output = execFileSync(sfml, { input: input.join('\n'), encoding: 'utf8', maxBuffer: 1 << 26 });
  const parse = (line: string) =>
    line
      .trim()
      .split(' ')
      .map((word) => Number(word) + 0);
  return output.split('\n').slice(1, -1).map(parse);
}

async function expectAnswers(font: string, questions: Question[], expected: number[][]) {
  expect(expected).toHaveLength(questions.length);
  for (const [platform, answers] of await askUs(font, questions)) {
    questions.forEach((question, index) => {
      expect(answers[index], `${platform}: ${JSON.stringify(question)}`).toEqual(expected[index]);
    });
  }
}

describe('against C++ SFML, on Node and in Chromium', () => {
  const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
  const hebrew = 'אבגדהוזחטי ';

  test.for<[string, number[], string]>([
    ['sans.ttf', [9, 16, 30], `${ascii}éßЖλ€\u0301😀𝔸\u{10ffff}`],
    ['sans.ttf', [600], '@g'],
    ['italic.ttf', [13, 48], ascii],
    ['cff.otf', [12, 31], ascii],
    ['type1.t1', [20], ascii],
    ['cjk.ttc', [14, 40], '日本語の漢字、한국어。鬱𠮷'],
    ['hebrew.woff', [24], hebrew],
    ['hebrew.woff2', [24], hebrew],
  ])('%s at %j has the same glyphs, metrics and kerning', async ([font, sizes, characters]) => {
    const questions = sizes.flatMap((size): Question[] => [
      ['metrics', size, `${characters}\0`],
      ['glyphs', size, 0, 0, characters],
      ['glyphs', size, 1, 0, characters],
      ['glyphs', size, 0, 1.5, characters],
      ['glyphs', size, 1, 3, characters],
    ]);
    await expectAnswers(font, questions, askSfml(font, questions));
  });

  test.for<[string, number, string]>([
    ['fixed.pcf.gz', 13, `${ascii}Ж`],
    ['tiny.bdf', 8, 'ab 日'],
  ])('the bitmap font %s is the same', async ([font, size, characters]) => {
    const questions: Question[] = [
      ['metrics', size, characters],
      ['glyphs', size, 0, 0, characters],
      ['glyphs', size, 1, 0, characters.replace(' ', '')],
      ['layout', size, 0, 1, 1, `${characters}\n\ta`],
    ];
    await expectAnswers(font, questions, askSfml(font, questions));
  });

  test.for(['sans.ttf', 'italic.ttf'])('random texts in %s have the same bounds and carets', async (font) => {
    const factor = fc.oneof(
      fc.constant(1),
      fc.integer({ min: -100, max: 400 }).map((value) => value / 100),
    );
    const question = fc.tuple(
      fc.constant('layout' as const),
      fc.constantFrom(11, 18, 30),
      fc.integer({ min: 0, max: 15 }),
      factor,
      factor,
      fc.string({ unit: fc.constantFrom(...'AVTWoyfj.,_1é😀\u0301\u00a0  \t\n'), maxLength: 24 }),
    );
    const questions = fc.sample(question, 200);
    await expectAnswers(font, questions, askSfml(font, questions));
  });

  test('every style draws the same picture', async () => {
    const questions = [0, 1, 2, 4, 8, 15].flatMap((style): Question[] => [
      ['picture', 18, style, 1, 1, 'AVATAR, fjy\r\n\n\tTo 😀'],
      ['picture', 22, style, 1.7, 0.85, 'Wave é\nquick'],
    ]);
    const expected = askSfml('sans.ttf', questions);
    for (const [platform, pictures] of await askUs('sans.ttf', questions)) {
      pictures.forEach((picture, index) => {
        const differing = picture.filter((red, pixel) => Math.abs(red - expected[index][pixel]) > 2);
        expect(expected[index]).toHaveLength(picture.length);
        expect(picture.some((red) => red > 200)).toBe(true);
        expect(differing.length, `${platform}: ${JSON.stringify(questions[index])}`).toBe(0);
      });
    }
  });
});

describe('against hb-shape, on Node and in Chromium', () => {
  const size = 40;
  const { Default, TopToBottom, BottomToTop } = Text.TextOrientation;
  const toPixels = (value: number) => Math.sign(value) * Math.round(Math.abs(value) / 64);

  /** Index, cluster, x and y of each visible glyph, for runs given from left to right. */
  function shapeRuns(font: string, string: string, runs: string[], flags: string[], isVertical = false) {
    const expected: number[] = [];
    let [x, y] = [0, isVertical ? 0 : size];
    for (const run of runs) {
      const options = [`--font-size=${size * 64}`, '--cluster-level=1', '--font-funcs=ot', '--language=und'];
      const output = ['-O', 'json', '--no-glyph-names', '--show-extents'];
      const unicodes = [...run].map((character) => character.codePointAt(0)!.toString(16));
      const command = [path.join(folder, font), '-u', unicodes.join(), ...options, ...output, ...flags];
      const start = [...string.slice(0, string.indexOf(run))].length;
      for (const { g, cl, dx, dy, ax, ay, w } of JSON.parse(
        String(execFileSync(findTool('hb-shape'), command)),
      )) {
        if (w !== 0) expected.push(g, start + cl, x + toPixels(dx), y - toPixels(dy));
        x += toPixels(ax);
        y -= toPixels(ay);
      }
    }
    return expected;
  }

  test.for([
    ['Arabic', 'arabic.ttf', 'السَّلَامُ عَلَيْكُمْ لا'],
    ['Hebrew', 'hebrew.ttf', 'שָׁלוֹם עוֹלָם'],
    ['Devanagari', 'devanagari.ttf', 'हिन्दी क्षत्रिय कृपया र्कि'],
    ['Thai', 'thai.ttf', 'สวัสดี น้ำ ที่ ป่า ญู'],
    ['ligatures and kerning', 'noto.ttf', 'office AVATAR waffle'],
    ['combining marks', 'noto.ttf', 'q\u0307\u0323 e\u0301 x\u0302\u0301'],
    ['characters beyond U+FFFF', 'sans.ttf', '😀 𝔸b'],
    ['Japanese', 'cjk.ttc', '「日本語」、𠮷。'],
  ])('%s', async ([, font, string]) => {
    await expectAnswers(
      font,
      [['shape', size, Default, {}, string]],
      [shapeRuns(font, string, [string], [])],
    );
  });

  test.for(['hebrew.woff', 'hebrew.woff2'])('%s shapes as the font inside it', async (font) => {
    const expected = shapeRuns('hebrew.ttf', 'שָׁלוֹם', ['שָׁלוֹם'], []);
    await expectAnswers(font, [['shape', size, Default, {}, 'שָׁלוֹם']], [expected]);
  });

  test.for<[string, Text.TextOrientation]>([
    ['ttb', TopToBottom],
    ['btt', BottomToTop],
  ])('vertical text, %s', async ([direction, orientation]) => {
    const string = '「日本語」、漢字。';
    const expected = shapeRuns('cjk.ttc', string, [string], [`--direction=${direction}`], true);
    await expectAnswers('cjk.ttc', [['shape', size, orientation, {}, string]], [expected]);
  });

  test.for<[string, string, TextShaper.Options, string]>([
    ['noto.ttf', 'office 12', { features: ['-liga', 'onum'] }, '--features=-liga,onum'],
    ['cjk.ttc', '直骨', { language: 'zh-Hans' }, '--language=zh-Hans'],
  ])('%s with %s and %j', async ([font, string, options, flag]) => {
    const expected = shapeRuns(font, string, [string], [flag]);
    expect(expected).not.toEqual(shapeRuns(font, string, [string], []));
    await expectAnswers(font, [['shape', size, Default, options, string]], [expected]);
  });

  test.for<[string, string[]]>([
    ['abc שלום עולם def', ['abc ', 'שלום עולם', ' def']],
    ['(שלום) abc עולם!', [' עולם!', 'abc', '(שלום) ']],
    ['سعر 123 ريال', [' ريال', '123', 'سعر ']],
    ['שלום سلام', ['سلام', 'שלום ']],
  ])('mixed directions and scripts: %s', async ([string, runs]) => {
    const expected = shapeRuns('sans.ttf', string, runs, []);
    await expectAnswers('sans.ttf', [['shape', size, Default, {}, string]], [expected]);
  });
});

test("random mixtures of directions are in FriBidi's order, on Node and in Chromium", async () => {
  const unit = fc.constantFrom(...'ab אבسم12٣()[].,-%\u{10900}😀');
  const strings = fc.sample(fc.string({ unit, minLength: 1, maxLength: 16, size: 'max' }), 150);
  const flags = ['--nopad', '--nobreak', '--novisual', '--vtol'];
  const orders = String(execFileSync(findTool('fribidi'), flags, { input: strings.join('\n') })).split('\n');
  const questions = strings.map((string): Question => [
    'shape',
    20,
    Text.TextOrientation.Default,
    {},
    string,
  ]);

  for (const [platform, answers] of await askUs('sans.ttf', questions)) {
    strings.forEach((string, index) => {
      const order = orders[index].trim().split(' ').map(Number);
      const clusters = answers[index].filter((_, field) => field % 4 === 1);
      expect(clusters, `${platform}: ${string}`).toEqual(order.filter((at) => [...string][at] !== ' '));
    });
  }
});

test('a page downloads each engine only when it first needs it', async () => {
  const fresh = await browser.newPage();
  const requested: string[] = [];
  fresh.on('request', (request) => requested.push(path.basename(request.url()).replace(/-.*\./, '.')));
  const downloadsOf = async (step: string) => {
    await fresh.evaluate(step);
    return requested.splice(0);
  };
  await fresh.goto(site.url);
  await fresh.waitForFunction('globalThis.probe');
  expect((await downloadsOf('0')).filter((name) => name.endsWith('.wasm'))).toEqual([]);
  const plain = await downloadsOf('probe("sans.ttf", [["layout", 20, 0, 1, 1, "abc"]])');
  expect(plain.sort()).toEqual(['freetype.wasm', 'sans.ttf']);
  const shaped = await downloadsOf('probe("sans.ttf", [["shape", 20, 0, {}, "abc"]])');
  expect(shaped).toEqual(expect.arrayContaining(['harfbuzz.wasm', 'shaping.js']));
});
