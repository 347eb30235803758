import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import { Image } from '@sfml-ts/graphics';
import { patternPixels } from '../scenes/props.js';

const dejaVu = (name: string): string =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`);

const fonts = {
  'sans.ttf': dejaVu('Sans'),
  'serif.ttf': dejaVu('Serif-Italic'),
  'mono.ttf': dejaVu('SansMono'),
  'roman.otf': '/usr/share/fonts/opentype/urw-base35/NimbusRoman-Regular.otf',
  'cjk.ttc': '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc',
  'bitmap.pcf.gz': '/usr/share/fonts/X11/misc/6x13.pcf.gz',
};

/** Repacks a TrueType font as WOFF: the same tables, each compressed if that makes it smaller. */
function toWoff(font: Buffer): Buffer {
  const count = font.readUInt16BE(4);
  const parts = [Buffer.alloc(44 + count * 20)];
  const [head] = parts;
  let size = head.length;
  let unpackedSize = 12 + count * 16;
  for (let i = 0; i < count; i++) {
    const [tag, checksum, start, length] = [12, 16, 20, 24].map((at) => font.readUInt32BE(i * 16 + at));
    const table = font.subarray(start, start + length);
    const [stored] = [table, deflateSync(table)].sort((a, b) => a.length - b.length);
    [tag, size, stored.length, length, checksum].forEach((n, k) =>
      head.writeUInt32BE(n, 44 + i * 20 + k * 4),
    );
    parts.push(Buffer.from(stored), Buffer.alloc(-stored.length & 3));
    size += stored.length + (-stored.length & 3);
    unpackedSize += length + (-length & 3);
  }
  head.write('wOFF');
  [font.readUInt32BE(0), size, count << 16, unpackedSize].forEach((n, k) => head.writeUInt32BE(n, 4 + k * 4));
  return Buffer.concat(parts);
}

/** Fills a folder with the files that scenes load. */
export async function writeSceneFiles(folder: string): Promise<void> {
  for (const [name, file] of Object.entries(fonts)) copyFileSync(file, path.join(folder, name));
  writeFileSync(path.join(folder, 'mono.woff'), toWoff(readFileSync(fonts['mono.ttf'])));
  const image = new Image(61, 47, patternPixels(61, 47, { hasAlpha: true }));
  for (const format of ['png', 'bmp', 'tga'] as const) {
    writeFileSync(path.join(folder, `pattern.${format}`), await image.saveToMemory(format));
  }
}
