import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { findTool } from '@sfml-ts/testing';
import { dejaVu, tinyBdf } from './fonts.fixture.js';

const noto = (script: string) => `/usr/share/fonts/truetype/noto/NotoSans${script}-Regular.ttf`;

/** Fonts from Debian's packages, by the names that tests know them by. */
export const systemFonts = {
  'sans.ttf': fileURLToPath(dejaVu('Sans')),
  'italic.ttf': fileURLToPath(dejaVu('Serif-Italic')),
  'cff.otf': '/usr/share/fonts/opentype/urw-base35/NimbusRoman-Regular.otf',
  'type1.t1': '/usr/share/fonts/type1/urw-base35/NimbusSans-Regular.t1',
  'cjk.ttc': '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc',
  'fixed.pcf.gz': '/usr/share/fonts/X11/misc/6x13.pcf.gz',
  'noto.ttf': noto(''),
  'arabic.ttf': noto('Arabic'),
  'hebrew.ttf': noto('Hebrew'),
  'devanagari.ttf': noto('Devanagari'),
  'thai.ttf': noto('Thai'),
};

/** Runs a script with fontTools' `TTFont` of `source` as `font`, and saves that as `target`. */
export function editFont(source: string, target: string, script: string): void {
  const program = `import sys\nfrom fontTools.ttLib import TTFont\nfont = TTFont(sys.argv[1])\n${script}\nfont.save(sys.argv[2])`;
  execFileSync('/usr/bin/python3', ['-c', program, source, target]);
}

/** Makes a folder of the system's fonts, and of `hebrew.woff`, `hebrew.woff2` and `tiny.bdf`. */
export function collectFonts(): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'sfml-fonts-'));
  for (const [name, file] of Object.entries(systemFonts)) copyFileSync(file, path.join(folder, name));
  editFont(systemFonts['hebrew.ttf'], path.join(folder, 'hebrew.woff'), 'font.flavor = "woff"');
  execFileSync(findTool('woff2_compress'), [path.join(folder, 'hebrew.ttf')], { stdio: 'ignore' });
  writeFileSync(path.join(folder, 'tiny.bdf'), tinyBdf());
  return folder;
}
