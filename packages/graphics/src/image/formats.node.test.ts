import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import { findTool, launchChromium, servePage } from '@sfml-ts/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { fromText, jobs, toText } from './samples/jobs.fixture.js';
import {
  ascii,
  big32,
  largestDifference,
  little32,
  paint,
  testPicture,
  zeros,
  type Picture,
} from './samples/picture.fixture.js';
import { pngChunk, pngFile, pngSamples } from './samples/png-samples.fixture.js';
import { makeSamples, samples } from './samples/samples.fixture.js';
import { readWithMagick, readWithSfml } from './samples/tools.fixture.js';
import { bmpFile, picFile, psdFile, tgaFile } from './samples/written-samples.fixture.js';

const folder = mkdtempSync(path.join(tmpdir(), 'sfml-images-'));
const [site, browser, made] = await Promise.all([
  servePage(new URL('samples/page.fixture.ts', import.meta.url)),
  launchChromium(),
  makeSamples(folder),
]);
const page = await browser.newPage();
await page.goto(site.url);

afterAll(async () => {
  await browser.close();
  await site.close();
  rmSync(folder, { recursive: true });
});

const jobsInPage = new Proxy(jobs, {
  get:
    (_, name) =>
    (...args: unknown[]) =>
      page.evaluate(`jobs.${String(name)}(...${JSON.stringify(args)})`),
});

function write(name: string, bytes: Uint8Array) {
  writeFileSync(path.join(folder, name), bytes);
  return path.join(folder, name);
}

const bytesOf = (name: string) => made.get(name)!.bytes;

/** A sample with `values` written at `offset` from the first occurrence of `mark`. */
function patched(name: string, mark: number[], offset: number, values: number[]) {
  const bytes = Buffer.from(bytesOf(name));
  bytes.set(values, bytes.indexOf(Buffer.from(mark)) + offset);
  return bytes;
}

const withoutLastScan = (jpeg: Uint8Array) => jpeg.subarray(0, Buffer.from(jpeg).lastIndexOf('ffda', 'hex'));

const pngFiles = [...pngSamples()].map(([name, bytes]) => write(name, bytes));
// Any outside collection, such as PngSuite, joins the sweep when this names its folder.
const collection = process.env.SFML_IMAGE_SAMPLES;
const collected = (collection ? readdirSync(collection) : [])
  .filter((name) => name.toLowerCase().endsWith('.png'))
  .map((name) => {
    copyFileSync(path.join(collection!, name), path.join(folder, `collected-${name}`));
    return path.join(folder, `collected-${name}`);
  });
const sweptFiles = [...pngFiles, ...collected];
const sweptPictures = await readWithSfml(sweptFiles);

describe.each([
  ['Node', jobs],
  ['Chromium', jobsInPage],
])('in %s', (_, host) => {
  const attempt = (files: ArrayLike<number>[]) => host.decode(files.map((f) => toText(Uint8Array.from(f))));

  async function decodeAll(files: ArrayLike<number>[]): Promise<Picture[]> {
    return (await attempt(files)).map(({ width, height, pixels, message }, i) => {
      if (pixels === undefined) throw new Error(`File ${i}: ${message}`);
      return { width: width!, height: height!, pixels: fromText(pixels) };
    });
  }

  const decode = async (file: ArrayLike<number>) => (await decodeAll([file]))[0];

  describe('reading', () => {
    test(`${pngFiles.length} PNG files of every form, and ${collected.length} collected, equal SFML's`, async () => {
      if (collection) expect(collected).not.toEqual([]);
      const pictures = await decodeAll(sweptFiles.map((file) => readFileSync(file)));
      const wrong = sweptFiles.filter((_, i) => largestDifference(pictures[i], sweptPictures[i]!) > 0);
      expect(wrong.map((file) => path.basename(file))).toEqual([]);
    });

    test.each(samples)('$name agrees with $judge', async ({ name, judge, tolerance = 0 }) => {
      const { bytes, expected } = made.get(name)!;
      const difference = largestDifference(await decode(bytes), expected, judge !== 'magick');
      expect(difference).toBeLessThanOrEqual(tolerance);
    });

    test('JPEG files that hold CMYK or RGB untransformed agree with SFML', async () => {
      const cmyk = patched('cmyk.jpg', ascii('Adobe'), 11, [0]);
      const rgb = execFileSync(findTool('cjpeg'), ['-rgb'], { input: bytesOf('p6.ppm') });
      const expected = await readWithSfml([write('plain-cmyk.jpg', cmyk), write('plain-rgb.jpg', rgb)]);
      const differences = (await decodeAll([cmyk, rgb])).map((picture, i) =>
        largestDifference(picture, expected[i]!),
      );
      expect(Math.max(...differences)).toBeLessThanOrEqual(3);
    });

    test('a JPEG file is the same without its last marker, with a trailer, and with an orientation', async () => {
      const exif = [
        ...ascii('Exif\0\0MM\0*'),
        0,
        0,
        0,
        8,
        0,
        1,
        1,
        0x12,
        0,
        3,
        0,
        0,
        0,
        1,
        0,
        6,
        ...zeros(6),
      ];
      for (const bytes of [bytesOf('420.jpg'), bytesOf('cmyk.jpg')]) {
        const turned = [0xff, 0xd8, 0xff, 0xe1, 0, exif.length + 2, ...exif, ...bytes.subarray(2)];
        const [plain, ...others] = await decodeAll([bytes, bytes.subarray(0, -2), [...bytes, 1, 2], turned]);
        expect(others.map((other) => largestDifference(other, plain))).toEqual([0, 0, 0]);
      }
    });

    test('a GIF file is the same without the two bytes that close it', async () => {
      const [whole, open] = await decodeAll([bytesOf('256.gif'), bytesOf('256.gif').subarray(0, -2)]);
      expect(largestDifference(open, whole)).toBe(0);
    });

    test('a run-length BMP file leaves what it jumps over in its first colour', async () => {
      const palette = [9, 1, 2, 3].flatMap((red) => [0, 0, red, 0]);
      const [run, jump, literal, endOfRow, end] = [
        [2, 1],
        [0, 2, 1, 1],
        [0, 3, 2, 3, 1, 0],
        [0, 0],
        [0, 1],
      ];
      const { pixels } = await decode(
        bmpFile(6, 3, [8, 1], palette, [run, jump, literal, endOfRow, run, end].flat()),
      );
      expect(pixels.filter((_, i) => i % 4 === 0).join('')).toBe('119999' + '999231' + '119999');
    });

    test('a PSD palette holds all reds, then greens, then blues; in a PSD bitmap a set bit is black', async () => {
      const palette = [10, 20, 30].flatMap((level) => [level, level + 1, ...zeros(254)]);
      const indexed = await decode(psdFile(2, 1, [1, 8, 2], palette, [1, 0]));
      expect([...indexed.pixels]).toEqual([11, 21, 31, 255, 10, 20, 30, 255]);
      const bitmap = await decode(psdFile(3, 2, [1, 1, 0], [], [0b10000000, 0b01100000]));
      expect([...bitmap.pixels.filter((_, i) => i % 4 === 0)]).toEqual([0, 255, 255, 255, 0, 0]);
    });

    test('the digits of a PBM text need no spaces', async () => {
      const { pixels } = await decode(ascii('P1 2 2 01\n1 0'));
      expect([...pixels.filter((_, i) => i % 4 === 0)]).toEqual([255, 0, 0, 255]);
    });

    test('TGA and HDR files that run in other directions come out upright', async () => {
      const tga = await decode(tgaFile(2, 2, [3, 8, 0x10], [1, 2, 3, 4]));
      expect([...tga.pixels.filter((_, i) => i % 4 === 0)]).toEqual([4, 3, 2, 1]);
      const hdr = await decode([...ascii('#?RADIANCE\n\n+Y 2 -X 2\n'), 128, 0, 0, 129, ...zeros(12)]);
      expect([...hdr.pixels.filter((_, i) => i % 4 === 0)]).toEqual([0, 0, 0, 255]);
    });
  });

  describe('writing', () => {
    const encode = async (
      { width, height, pixels }: Picture,
      format: 'png' | 'jpg' | 'bmp' | 'tga' | 'qoi',
    ) => fromText(await host.encode(width, height, toText(pixels), format));
    const pictures = [
      testPicture({ alpha: true }),
      testPicture({ width: 301, height: 7 }),
      paint(1, 1, () => [1, 2, 3, 4]),
      paint(259, 2, (x, y) => [y ? 7 : (x * 2) / 3, 8, 9, 255]),
    ];

    test.each(['png', 'bmp', 'tga'] as const)('SFML and ImageMagick read our %s exactly', async (format) => {
      for (const picture of pictures) {
        const file = write(`written.${format}`, await encode(picture, format));
        expect(largestDifference((await readWithSfml([file]))[0]!, picture)).toBe(0);
        // ImageMagick 6 only notes which way up a TGA file is, and leaves its rows in the stored order.
        const upright = format === 'tga' ? ['-auto-orient'] : [];
        expect(largestDifference(readWithMagick(file, upright), picture)).toBe(0);
      }
    });

    test('the reference decoder reads our qoi exactly', async () => {
      for (const picture of pictures) {
        const file = write('written.qoi', await encode(picture, 'qoi'));
        execFileSync(findTool('qoiconv'), [file, `${file}.png`]);
        expect(largestDifference(readWithMagick(`${file}.png`), picture)).toBe(0);
      }
    });

    test('SFML and ImageMagick read our jpg, which is baseline, at quality 90, without alpha', async () => {
      const shade = (alpha: number) => paint(53, 37, (x, y) => [x * 3, y * 4, 200 - x, alpha]);
      const file = write('written.jpg', await encode(shade(100), 'jpg'));
      expect(largestDifference((await readWithSfml([file]))[0]!, shade(255))).toBeLessThanOrEqual(6);
      expect(largestDifference(readWithMagick(file), shade(255))).toBeLessThanOrEqual(6);
      const facts = execFileSync(findTool('identify'), ['-format', '%Q %[interlace]', file]);
      expect(String(facts)).toBe('90 None');
    });

    test('an image that is wholly transparent stays so', async () => {
      const picture = paint(3, 2, (x) => [x, 5, 6, 0]);
      for (const format of ['png', 'bmp', 'tga', 'qoi'] as const) {
        expect(largestDifference(await decode(await encode(picture, format)), picture)).toBe(0);
      }
    });
  });

  describe('bad input', () => {
    test.each(samples)('$name is refused when cut short, and survives damage', async ({ name }) => {
      const bytes = bytesOf(name);
      const cuts = [0.1, 0.3, 0.45].map((part) => bytes.subarray(0, Math.floor(bytes.length * part)));
      for (const { code } of await attempt(name.startsWith('animated') ? cuts.slice(0, 2) : cuts)) {
        expect(code).toMatch(/^(CORRUPT|UNSUPPORTED_FORMAT)$/);
      }
      const before = await decode(bytes);
      for (const error of await host.damage(toText(bytes), 16)) {
        expect(error).toMatch(/^(CORRUPT|UNSUPPORTED_FORMAT|TOO_LARGE) Failed to load image from memory: \w/);
      }
      expect(largestDifference(await decode(bytes), before)).toBe(0);
    });

    test.each<[string, () => ArrayLike<number>]>([
      ['PNG', () => pngFile(16385, 16384, [8, 6])],
      ['JPEG', () => patched('444.jpg', [0xff, 0xc0], 5, [0x40, 0, 0x40, 1])],
      ['BMP', () => bmpFile(16385, -16384, [8, 1], zeros(4), [0, 1])],
      ['TGA', () => tgaFile(16385, 16384, [10, 24, 0], [])],
      ['GIF', () => patched('2.gif', ascii('GIF'), 6, [1, 0x40, 0, 0x40])],
      ['PSD', () => psdFile(16385, 16384, [3, 8, 3], [], [])],
      ['HDR', () => ascii('#?RADIANCE\n\n-Y 16384 +X 16385\n')],
      ['PIC', () => picFile(16385, 16384, [[0, 0xe0]], [])],
      ['PNM', () => ascii('P6 16385 16384 255\n')],
      ['QOI', () => [...ascii('qoif'), ...big32(16385), ...big32(16384), 4, 0]],
      ['WebP', () => patched('lossy-alpha.webp', ascii('VP8X'), 11, [0, ...little32(0xff004000), 0x3f, 0])],
    ])('a %s header past the limit is refused', async (format, make) => {
      const [{ code, message }] = await attempt([make()]);
      expect(message).toContain(`${format}: 16385 x 16384 pixels are more than the limit of 268435456`);
      expect(code).toBe('TOO_LARGE');
    });

    const withPixels = (data: Iterable<number>, format = [8, 0]) =>
      pngFile(1, 1, format, pngChunk('IDAT', data));
    test.each<[string, () => ArrayLike<number>]>([
      ['it is empty', () => []],
      ['it looks like a web page', () => ascii('\n<!DOCTYPE html><title>Not found</title>')],
      ['it looks like a Git LFS pointer', () => ascii('version https://git-lfs.github.com/spec/v1\n')],
      ['PNG: the signature is damaged', () => bytesOf('rgba.png').filter((byte) => byte !== 13)],
      ['PNG: the IDAT chunk fails its checksum', () => patched('rgba.png', ascii('IDAT'), 40, [1, 2, 3])],
      ['PNG: the compressed pixels are damaged', () => withPixels([0x78, 0x9c, 0xff, 0xff, 0xff])],
      ['PNG: the file is cut short', () => withPixels(deflateSync(Uint8Array.of(0)))],
      ['PNG: the file is cut short', () => pngFile(16384, 16384, [8, 6], pngChunk('IDAT', zeros(99)))],
      ['PNG: a row has the unknown filter 5', () => withPixels(deflateSync(Uint8Array.of(5, 0)))],
      ['PNG: the palette is missing', () => withPixels(deflateSync(Uint8Array.of(0, 0)), [8, 3])],
      ['PNG: there is no colour type 2 of 4 bits', () => withPixels([], [4, 2])],
      ['PNG: its size is given as 0 x 1', () => pngFile(0, 1, [8, 6])],
      ['JPEG: the file is cut short', () => bytesOf('444.jpg').subarray(0, -40)],
      ['JPEG: the file is cut short', () => withoutLastScan(bytesOf('progressive.jpg'))],
      ['JPEG: a Huffman table is damaged', () => patched('444.jpg', [0xff, 0xc4], 5, [3, 0, 0])],
      ['JPEG: lossless or arithmetic coding is not', () => patched('444.jpg', [0xff, 0xc0], 1, [0xc9])],
      ['BMP: the file is cut short', () => bmpFile(16384, 16384, [8, 1], zeros(4), [0, 1])],
      ['QOI: the file is cut short', () => bytesOf('rgba.qoi').subarray(0, -9)],
    ])('the error says: %s', async (reason, make) => {
      expect((await attempt([make()]))[0].message).toContain(reason);
    });

    test('a damaged JPEG file does not harm those that load beside it', async () => {
      const damaged = patched('444.jpg', [0xff, 0xc4], 5, zeros(16).fill(255));
      const results = await attempt([bytesOf('444.jpg'), damaged, bytesOf('444.jpg'), damaged]);
      expect(results.map(({ code }) => code)).toEqual([undefined, 'CORRUPT', undefined, 'CORRUPT']);
      expect(results[2].pixels).toBe(results[0].pixels);
    });
  });
});

test('a page fetches only the codec that it uses, and is offered a saved file as a download', async () => {
  const fresh = await browser.newPage();
  const fetched: string[] = [];
  fresh.on('request', (request) => fetched.push(request.url()));
  await fresh.goto(site.url);
  const picture = testPicture({ alpha: true });
  const download = fresh.waitForEvent('download');
  expect(await fresh.evaluate(`jobs.save(53, 37, '${toText(picture.pixels)}', 'shots/été.PNG')`)).toBe(true);

  expect((await download).suggestedFilename()).toBe('été.PNG');
  await (await download).saveAs(path.join(folder, 'download.png'));
  expect(largestDifference(readWithMagick(path.join(folder, 'download.png')), picture)).toBe(0);
  expect(fetched.join()).toMatch(/png-encoder/);
  expect(fetched.join()).not.toMatch(/decoder|jpeg|webp|wasm|gif/);
});
