import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findTool } from '@sfml-ts/testing';
import { testPicture, type Picture } from './picture.fixture.js';
import { readWithMagick, readWithSfml, runMagickOn } from './tools.fixture.js';
import { writtenSamples } from './written-samples.fixture.js';

export interface Sample {
  name: string;
  /** Who says what the pixels are: C++ SFML if it reads the form, else ImageMagick or the picture that went in. */
  judge: 'sfml' | 'magick' | 'source';
  /** The difference allowed in a channel. */
  tolerance?: number;
  /** ImageMagick's options, ending with the name of its writer. */
  recipe?: string;
  /** What jpegtran then does to it. */
  transcoding?: string;
  /** The bytes, if no tool makes them. */
  bytes?: ArrayLike<number>;
  /** Options that make ImageMagick show the file as a viewer does. */
  reading?: string;
}

const opaque = '-alpha off';
const grey = '-alpha off -colorspace Gray';
const cmyk = '-alpha off -colorspace CMYK';
const fewColors = (count: number) => `-alpha off +dither -colors ${count} -type Palette`;
const secondFrame = '( +clone -negate )';

const sfml = (name: string, recipe: string): Sample => ({ name, recipe, judge: 'sfml' });
const magick = (name: string, recipe: string): Sample => ({ name, recipe, judge: 'magick' });
/** The standard leaves the rounding of a JPEG decoder open. */
const jpeg = (name: string, options: string, transcoding?: string): Sample => ({
  ...sfml(name, `${options} jpeg`),
  tolerance: 3,
  transcoding,
});

export const samples: Sample[] = [
  sfml('rgba.png', 'png32'),
  sfml('indexed.png', `${fewColors(50)} -interlace PNG png8`),
  jpeg('444.jpg', '-sampling-factor 1x1'),
  jpeg('420.jpg', '-sampling-factor 2x2'),
  { ...jpeg('422.jpg', '-sampling-factor 2x1'), judge: 'magick' },
  jpeg('progressive.jpg', '-sampling-factor 2x2 -interlace JPEG'),
  jpeg('440.jpg', '-sampling-factor 1x2'),
  jpeg('411.jpg', '-sampling-factor 4x1'),
  jpeg('best.jpg', '-quality 100 -seed 1 +noise Impulse'),
  jpeg('worst.jpg', '-quality 2'),
  jpeg('one-pixel.jpg', '-resize 1x1! -sampling-factor 2x2'),
  jpeg('large.jpg', '-resize 403x305! -quality 75 -interlace JPEG'),
  jpeg('grey.jpg', grey),
  jpeg('grey-2x2.jpg', `${grey} -sampling-factor 2x2`),
  jpeg('restarts.jpg', '-quality 60', '-restart 2B'),
  jpeg('cmyk.jpg', `${cmyk} -sampling-factor 1x1`),
  jpeg('cmyk-subsampled.jpg', `${cmyk} -sampling-factor 2x2,1x1,1x1,2x2`),
  jpeg('cmyk-progressive.jpg', `${cmyk} -sampling-factor 2x2,1x1,1x1,2x2 -interlace JPEG`),
  jpeg('cmyk-restarts.jpg', `${cmyk} -quality 70`, '-restart 3B'),
  jpeg('cmyk-progressive-restarts.jpg', cmyk, '-progressive -restart 3B'),
  sfml('24.bmp', `${opaque} bmp3`),
  sfml('alpha.bmp', 'bmp'),
  sfml('os2.bmp', `${opaque} bmp2`),
  magick('os2-indexed.bmp', `${fewColors(200)} bmp2`),
  magick('1.bmp', `${opaque} -monochrome bmp3`),
  sfml('4.bmp', `${fewColors(16)} bmp3`),
  sfml('8.bmp', `${fewColors(200)} -compress None bmp3`),
  magick('rle8.bmp', `${fewColors(40)} -compress RLE bmp3`),
  sfml('565.bmp', `${opaque} -define bmp:subtype=RGB565 bmp`),
  sfml('4444.bmp', '-define bmp:subtype=ARGB4444 bmp'),
  sfml('1555.bmp', '-define bmp:subtype=ARGB1555 bmp'),
  sfml('24.tga', `${opaque} tga`),
  sfml('32.tga', 'tga'),
  sfml('rle.tga', '-compress RLE tga'),
  sfml('grey.tga', `${grey} -compress RLE tga`),
  sfml('indexed.tga', `${fewColors(100)} tga`),
  sfml('256.gif', `${opaque} gif`),
  sfml('2.gif', `${opaque} -monochrome gif87`),
  sfml('interlaced.gif', `${fewColors(32)} -interlace GIF gif`),
  sfml('full-table.gif', `${opaque} -scale 300% -seed 1 +noise Gaussian +dither gif`),
  magick('transparent.gif', 'gif'),
  magick('animated.gif', `${opaque} ${secondFrame} gif`),
  { ...magick('offset.gif', '-repage 70x50+9+4 gif'), reading: '-background none -flatten' },
  sfml('rgb.psd', `${opaque} -compress None psd`),
  sfml('rle.psd', `${opaque} -compress RLE psd`),
  sfml('16.psd', `${opaque} -depth 16 -compress None psd`),
  magick('16-rle.psd', `${opaque} -depth 16 -compress RLE psd`),
  magick('grey.psd', `${grey} psd`),
  { ...magick('cmyk.psd', `${cmyk} psd`), tolerance: 1 },
  sfml('rle.hdr', `${opaque} hdr`),
  sfml('p5.pgm', `${grey} pgm`),
  sfml('p6.ppm', `${opaque} ppm`),
  magick('p1.pbm', `${opaque} -monochrome -compress None pbm`),
  magick('p2.pgm', `${grey} -compress None pgm`),
  magick('p3.ppm', `${opaque} -compress None ppm`),
  magick('p4.pbm', `${opaque} -monochrome pbm`),
  magick('16.ppm', `${opaque} -depth 16 ppm`),
  magick('p7.pam', 'pam'),
  magick('lossy.webp', `${opaque} -quality 70 webp`),
  magick('lossy-alpha.webp', '-quality 70 webp'),
  magick('lossless.webp', '-define webp:lossless=true webp'),
  magick('animated.webp', `${secondFrame} -define webp:lossless=true webp`),
  magick('animated-lossy.webp', `${secondFrame} -quality 70 webp`),
  { name: 'rgba.qoi', judge: 'source', recipe: 'png32' },
  ...writtenSamples,
];

const source = testPicture({ alpha: true });

/** ImageMagick's arguments that write one sample from a copy of the picture. */
function stepsFor({ recipe }: Sample, file: string) {
  if (!recipe) return [];
  const options = recipe.split(' ');
  const target = `${options.pop()}:${file.replace(/\.qoi$/, '.qoi.png')}`;
  return ['(', '-clone', '0', ...options, '-write', target, '-delete', '0--1', ')'];
}

function finishSample({ bytes, transcoding }: Sample, file: string) {
  if (bytes) writeFileSync(file, Uint8Array.from(bytes));
  if (transcoding) writeFileSync(file, execFileSync(findTool('jpegtran'), [...transcoding.split(' '), file]));
  if (file.endsWith('.qoi')) execFileSync(findTool('qoiconv'), [`${file}.png`, file]);
}

/** Writes every sample into a folder, and gives each one's bytes and the pixels that its judge sees. */
export async function makeSamples(folder: string) {
  const files = samples.map(({ name }) => path.join(folder, name));
  runMagickOn(
    source,
    samples.flatMap((sample, i) => stepsFor(sample, files[i])),
  );
  samples.forEach((sample, i) => finishSample(sample, files[i]));
  const fromSfml = await readWithSfml(files.filter((_, i) => samples[i].judge === 'sfml'));
  const made = new Map<string, { bytes: Uint8Array; expected: Picture }>();
  samples.forEach(({ name, judge, reading }, i) => {
    const judges = {
      sfml: () => fromSfml.shift(),
      magick: () => readWithMagick(files[i], reading?.split(' ')),
      source: () => source,
    };
    const expected = judges[judge]();
    if (!expected) throw new Error(`C++ SFML does not read ${name}.`);
    made.set(name, { bytes: readFileSync(files[i]), expected });
  });
  return made;
}
