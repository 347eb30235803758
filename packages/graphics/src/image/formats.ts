import { SfmlError } from '@sfml-ts/system';
import { withContext } from '@sfml-ts/system/internal';
import { hasText } from './byte-reader.js';
import type { Raster } from './raster.js';

/** A format that images can be saved in. */
export type ImageFormat = 'png' | 'jpg' | 'jpeg' | 'bmp' | 'tga' | 'qoi';

interface Decoder {
  decode(bytes: Uint8Array): Raster | Promise<Raster>;
}

interface Encoder {
  encode(raster: Raster): Uint8Array | Promise<Uint8Array>;
}

interface ReadableFormat {
  readonly name: string;
  matches(bytes: Uint8Array): boolean;
  load(): Promise<Decoder>;
}

/** TGA has no signature, only a header whose fields must agree. */
function looksLikeTga(bytes: Uint8Array): boolean {
  const [, hasPalette, type] = bytes;
  const isIndexed = (type & ~8) === 1;
  const isDirect = (type & ~8) === 2 || (type & ~8) === 3;
  const isKnown = isIndexed ? hasPalette === 1 : isDirect && hasPalette <= 1;
  return bytes.length >= 18 && isKnown && [8, 15, 16, 24, 32].includes(bytes[16]);
}

const readableFormats: readonly ReadableFormat[] = [
  { name: 'PNG', matches: (b) => hasText(b, '\x89PNG'), load: () => import('./png/png-decoder.js') },
  { name: 'JPEG', matches: (b) => hasText(b, '\xff\xd8\xff'), load: () => import('./jpeg/jpeg-decoder.js') },
  { name: 'BMP', matches: (b) => hasText(b, 'BM'), load: () => import('./bmp/bmp-decoder.js') },
  { name: 'GIF', matches: (b) => hasText(b, 'GIF8'), load: () => import('./codecs/gif.js') },
  { name: 'PSD', matches: (b) => hasText(b, '8BPS'), load: () => import('./codecs/psd.js') },
  {
    name: 'HDR',
    matches: (b) => hasText(b, '#?RADIANCE') || hasText(b, '#?RGBE'),
    load: () => import('./codecs/hdr.js'),
  },
  { name: 'PIC', matches: (b) => hasText(b, '\x53\x80\xf6\x34'), load: () => import('./codecs/pic.js') },
  {
    name: 'PNM',
    matches: (b) => /^P[1-7][\s#]/.test(String.fromCharCode(...b.subarray(0, 3))),
    load: () => import('./codecs/pnm.js'),
  },
  { name: 'QOI', matches: (b) => hasText(b, 'qoif'), load: () => import('./codecs/qoi.js') },
  {
    name: 'WebP',
    matches: (b) => hasText(b, 'RIFF') && hasText(b, 'WEBP', 8),
    load: () => import('./codecs/webp.js'),
  },
  { name: 'TGA', matches: looksLikeTga, load: () => import('./codecs/tga.js') },
];

const encoders: Record<ImageFormat, () => Promise<Encoder>> = {
  png: () => import('./png/png-encoder.js'),
  jpg: () => import('./jpeg/jpeg-encoder.js'),
  jpeg: () => import('./jpeg/jpeg-encoder.js'),
  bmp: () => import('./bmp/bmp-encoder.js'),
  tga: () => import('./codecs/tga.js'),
  qoi: () => import('./codecs/qoi.js'),
};

/** What is often found where an image was expected. */
const lookalikes: readonly [RegExp, string][] = [
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html)/i, 'a web page, so the address may be wrong'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|svg)/i, 'SVG or other XML'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, so run "git lfs pull"'],
  [/^(II\*\0|MM\0\*)/, 'TIFF'],
  [/^.{4}ftyp(avif|heic|mif1)/s, 'AVIF or HEIC'],
];

function unknownFormat(bytes: Uint8Array): SfmlError {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  const guess = lookalikes.find(([pattern]) => pattern.test(start))?.[1];
  const reason = `it is none of ${readableFormats.map(({ name }) => name).join(', ')}`;
  return new SfmlError('UNSUPPORTED_FORMAT', guess ? `${reason}; it looks like ${guess}` : reason);
}

async function loadCodec<Codec>(load: () => Promise<Codec>): Promise<Codec> {
  try {
    return await load();
  } catch (cause) {
    throw new SfmlError('UNAVAILABLE', `the codec did not load (${String(cause)})`, { cause });
  }
}

/** Decodes a whole file, whose format is told from its content. */
export async function decodeImage(bytes: Uint8Array): Promise<Raster> {
  if (bytes.length === 0) throw new SfmlError('CORRUPT', 'it is empty');
  const format = readableFormats.find(({ matches }) => matches(bytes));
  if (!format) throw unknownFormat(bytes);
  try {
    return await (await loadCodec(format.load)).decode(bytes);
  } catch (error) {
    throw withContext(format.name, error);
  }
}

/** Encodes a raster as a whole file. The format's name may be in any case. */
export async function encodeImage(raster: Raster, format: string): Promise<Uint8Array> {
  const name = format.toLowerCase();
  if (!Object.hasOwn(encoders, name)) {
    const known = Object.keys(encoders).join(', ');
    throw new SfmlError('UNSUPPORTED_FORMAT', `the format "${format}" is none of ${known}`);
  }
  if (raster.pixels.length === 0) throw new SfmlError('INVALID_STATE', 'the image is empty');
  return (await loadCodec(encoders[name as ImageFormat])).encode(raster);
}
