import { ByteReader, packedSample } from '../byte-reader.js';
import {
  checkSize,
  corrupt,
  createRaster,
  packPixel,
  truncated,
  unsupported,
  wordsOf,
  type Raster,
} from '../raster.js';

/** The digit after the P. */
enum Kind {
  TextBitmap = 1,
  TextGrey,
  TextColor,
  Bitmap,
  Grey,
  Color,
  Arbitrary,
}

interface PnmHeader {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly maximum: number;
}

const MAX_WORD_LENGTH = 32;

/** The next character; a comment reads as the line break that ends it. */
function readCharacter(reader: ByteReader): string {
  let character = String.fromCharCode(reader.uint8());
  if (character !== '#') return character;
  while (character !== '\n' && character !== '\r') character = String.fromCharCode(reader.uint8());
  return character;
}

/** The next word, and the one space after it. */
function readWord(reader: ByteReader, maxLength = MAX_WORD_LENGTH): string {
  let word = '';
  while (word === '' || (word.length < maxLength && reader.remaining > 0)) {
    const character = readCharacter(reader);
    if (character > ' ') word += character;
    else if (word !== '') break;
  }
  return word;
}

function readNumber(reader: ByteReader, maxLength?: number): number {
  const word = readWord(reader, maxLength);
  if (!/^\d+$/.test(word)) throw corrupt(`a number is expected before byte ${reader.position}`);
  return Number(word);
}

function readHeader(reader: ByteReader, kind: Kind): PnmHeader {
  if (kind === Kind.Arbitrary) {
    const fields: Record<string, number> = { WIDTH: 0, HEIGHT: 0, DEPTH: 0, MAXVAL: 0 };
    for (let word = readWord(reader); word !== 'ENDHDR'; word = readWord(reader)) {
      if (Object.hasOwn(fields, word)) fields[word] = readNumber(reader);
      if (word.startsWith('CMYK')) throw unsupported('CMYK');
    }
    return { width: fields.WIDTH, height: fields.HEIGHT, channels: fields.DEPTH, maximum: fields.MAXVAL };
  }
  const [width, height] = [readNumber(reader), readNumber(reader)];
  const maximum = kind === Kind.TextBitmap || kind === Kind.Bitmap ? 1 : readNumber(reader);
  return { width, height, channels: kind === Kind.TextColor || kind === Kind.Color ? 3 : 1, maximum };
}

/** Gives the samples one by one. In bitmaps a set bit is black. */
function sampleReader(reader: ByteReader, kind: Kind, { width, height, maximum }: PnmHeader): () => number {
  if (kind === Kind.TextBitmap) return () => Number(readNumber(reader, 1) === 0);
  if (kind < Kind.Bitmap) return () => Math.min(readNumber(reader), maximum);
  if (kind > Kind.Bitmap) return () => Math.min(maximum > 255 ? reader.uint16() : reader.uint8(), maximum);

  const rowSize = Math.ceil(width / 8);
  const bits = reader.bytes(rowSize * height);
  let count = 0;
  return () => 1 - packedSample(bits, Math.floor(count / width) * rowSize * 8 + (count++ % width), 1);
}

/** Decodes a Netpbm file: PBM, PGM or PPM, as text or binary, or PAM. */
export function decode(bytes: Uint8Array): Raster {
  const reader = new ByteReader(bytes, 'big-endian', 1);
  const kind: Kind = readNumber(reader, 1);
  const header = readHeader(reader, kind);
  const { width, height, channels, maximum } = header;
  checkSize(width, height);
  if (maximum < 1 || maximum > 65535) throw corrupt(`the largest sample is given as ${maximum}`);
  if (channels < 1 || channels > 4) throw corrupt(`the number of channels is given as ${channels}`);
  if (width * height > reader.remaining * 8) throw truncated();

  const readSample = sampleReader(reader, kind, header);
  const next = (): number => Math.round((readSample() * 255) / maximum);
  const raster = createRaster(width, height);
  const words = wordsOf(raster.pixels);
  for (let i = 0; i < words.length; i++) {
    const red = next();
    const green = channels < 3 ? red : next();
    const blue = channels < 3 ? red : next();
    words[i] = packPixel(red, green, blue, channels % 2 === 0 ? next() : 255);
  }
  return raster;
}
