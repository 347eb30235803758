// What the codec tests ask of Image. The same functions run on Node and in a page.
import type { SfmlError } from '@sfml-ts/system';
import type { ImageFormat } from '../formats.js';
import { Image } from '../image.js';
import { seededRandom } from './picture.fixture.js';

// Text crosses to a page far quicker than arrays do.
export const toText = (bytes: Uint8Array) => btoa(Array.from(bytes, (b) => String.fromCharCode(b)).join(''));
export const fromText = (text: string) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

async function decodeBytes(bytes: Uint8Array) {
  try {
    const image = await Image.fromMemory(bytes);
    return { width: image.getSize().x, height: image.getSize().y, image };
  } catch (error) {
    return { code: (error as SfmlError).code, message: (error as SfmlError).message };
  }
}

export const jobs = {
  /** Decodes all the files at once. */
  decode: (files: string[]) =>
    Promise.all(
      files.map(async (file) => {
        const { image, ...result } = await decodeBytes(fromText(file));
        return { ...result, pixels: image && toText(image.getPixelsPtr()) };
      }),
    ),

  encode: async (width: number, height: number, pixels: string, format: ImageFormat) =>
    toText(await new Image(width, height, fromText(pixels)).saveToMemory(format)),

  save: (width: number, height: number, pixels: string, file: string) =>
    new Image(width, height, fromText(pixels)).saveToFile(file),

  /** Overwrites a few bytes in each of `count` copies, half of them in the header, and lists the distinct errors. */
  async damage(file: string, count: number) {
    const original = fromText(file);
    const random = seededRandom(original.length);
    const errors = new Set<string>();
    for (let i = 0; i < count; i++) {
      const bytes = original.slice();
      const reach = i % 2 ? bytes.length : Math.min(bytes.length, 200);
      for (let hits = 1 + random(3); hits > 0; hits--)
        bytes[random(reach)] = [0, 255][random(6)] ?? random(256);
      const { code, message } = await decodeBytes(bytes);
      if (message) errors.add(`${code} ${message}`);
    }
    return [...errors];
  },
};
