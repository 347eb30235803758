import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { Face } from './engine/face.js';
import { FreeType } from './engine/free-type.js';
import { Font, Text, TextShaper } from './index.js';
import { captureErrors } from './testing/fonts.fixture.js';
import { editFont, systemFonts } from './testing/system-fonts.fixture.js';

const folder = mkdtempSync(path.join(tmpdir(), 'sfml-fonts-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('picks a face of a collection', async () => {
  const script = `import sys\nfrom fontTools.ttLib import TTCollection
for font in TTCollection(sys.argv[1], lazy=True): print(font["name"].getDebugName(1))`;
  const families = String(execFileSync('/usr/bin/python3', ['-c', script, systemFonts['cjk.ttc']]))
    .trim()
    .split('\n');
  const font = await Font.fromFile(systemFonts['cjk.ttc'], { faceIndex: 2 });
  expect(font.getInfo()).toMatchObject({
    family: families[2],
    faceCount: families.length,
    hasVerticalMetrics: true,
  });
  font.dispose();
});

test('reads a symbol font, which has no Unicode map, under any name', async () => {
  const file = path.join(folder, 'знаки.PNG');
  const script = `table = font["cmap"].getcmap(3, 1)
table.platEncID, table.cmap = 0, {0xF041: table.cmap[0x5D0]}
font["cmap"].tables = [table]`;
  editFont(systemFonts['hebrew.ttf'], file, script);
  const [symbols, hebrew] = await Promise.all([
    Font.fromFile(file),
    Font.fromFile(systemFonts['hebrew.ttf']),
  ]);
  expect(symbols.getGlyph('A', 30).advance).toBe(hebrew.getGlyph('א', 30).advance);
  expect([symbols.hasGlyph('A'), symbols.hasGlyph('B')]).toEqual([true, false]);
});

test('a damaged glyph is reported once and left out', async () => {
  const file = path.join(folder, 'damaged.ttf');
  const script = `font.recalcBBoxes = False
font["glyf"].glyphs[font.getBestCmap()[0x5D0]].data = b"\\x7f\\xff" * 8`;
  editFont(systemFonts['hebrew.ttf'], file, script);
  const text = new Text('אבא', await Font.fromFile(file));
  const messages = await captureErrors(() => expect(text.getVertexData().getVertexCount()).toBe(6));
  expect(messages).toEqual([
    expect.stringMatching(/at size 30: a glyph was left out, because the font is damaged/),
  ]);
});

test('a full texture is reported once, and keeps its glyphs', async () => {
  const font = await Font.fromFile(systemFonts['sans.ttf']);
  const widths: number[] = [];
  const messages = await captureErrors(() => {
    for (let step = 0; step < 12; step++)
      widths.push(font.getGlyph('W', 2048, false, 500 + step).textureRect.width);
  });
  expect(messages).toEqual([expect.stringMatching(/the texture can grow no further/)]);
  expect([widths[0] > 2900, widths.at(-1)]).toEqual([true, 0]);
  font.dispose();
});

test('fallback fonts shape their own scripts', async () => {
  const [font, arabic, thai] = await Promise.all(
    (['noto.ttf', 'arabic.ttf', 'thai.ttf'] as const).map((name) => Font.fromFile(systemFonts[name])),
  );
  const shaper = await TextShaper.load();
  const describe = (string: string, within: Font) => {
    const text = new Text(string, within);
    text.setShaper(shaper);
    return text.getShapedGlyphs().map(({ glyphIndex, glyph }) => [glyphIndex, glyph.advance, glyph.bounds]);
  };
  const apart = [...describe('fit ', font), ...describe('سَلام', arabic), ...describe('น้ำ', thai)];
  font.setFallbackFonts([thai, arabic]);
  expect(describe('fit سَلامน้ำ', font)).toEqual(apart);
});

test("the engine's memory stays flat as fonts come and go", async () => {
  const bytes = readFileSync(systemFonts['sans.ttf']);
  const { memory } = (await FreeType.load()).glue;
  const before = memory.buffer.byteLength;
  // Twice as much as there is, so that a leak could not hide in free space.
  for (let loaded = 0; loaded < 2 * before; loaded += bytes.length) {
    const font = await Font.fromMemory(bytes);
    font.getGlyph('a', 20, true, 1);
    font.dispose();
    await Font.fromMemory(bytes.subarray(0, -400_000)).catch(() => undefined);
  }
  expect(memory.buffer.byteLength - before).toBeLessThan(2 * bytes.length);
});

test('a face that is forgotten is freed', async () => {
  const onFree = vi.fn();
  (await Face.open(readFileSync(systemFonts['thai.ttf']), 0)).onFree(() => void onFree());
  await vi.waitFor(() => {
    gc!();
    expect(onFree).toHaveBeenCalledOnce();
  }, 50_000);
});

test("FreeType's credit line ships beside it", () => {
  const licence = readFileSync(new URL('../../assets/freetype.LICENSE.txt', import.meta.url), 'utf8');
  expect(licence).toMatch(/Portions of this software are copyright © \d{4} The FreeType Project/);
});
