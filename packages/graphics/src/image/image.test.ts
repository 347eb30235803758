import { MemoryInputStream, Vector2 } from '@sfml-ts/system';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { captureErrors } from '../errors.fixture.js';
import { Color } from '../math/color.js';
import { Rect } from '../math/rect.js';
import { Image } from './image.js';

/** An opaque image whose red channel holds the numbers given. */
function numbered(width: number, values: number[]) {
  return new Image(width, values.length / width, Uint8Array.from(values.flatMap((red) => [red, 0, 0, 255])));
}

const reds = (image: Image) => [...image.getPixelsPtr().filter((_, i) => i % 4 === 0)];
const failure = (code: string, text: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });
const greyFile = () => new TextEncoder().encode('P2 2 1 255 10 20');

describe('creating', () => {
  test('an image is empty, opaque black, or of the colour given', () => {
    expect(new Image().getSize()).toEqual(new Vector2(0, 0));
    expect([...new Image(1, 1).getPixelsPtr()]).toEqual([0, 0, 0, 255]);
    const image = new Image({ x: 2, y: 1 }, new Color(1, 2, 3, 200));
    expect(image.getSize()).toEqual(new Vector2(2, 1));
    expect([...image.getPixelsPtr()]).toEqual([1, 2, 3, 200, 1, 2, 3, 200]);
    image.create(5, 0);
    expect([image.getSize(), image.getPixelsPtr().length]).toEqual([new Vector2(0, 0), 0]);
  });

  test('pixels are copied in, from any kind of view', () => {
    const bytes = Uint8ClampedArray.of(9, 1, 2, 3, 4, 9);
    const image = new Image(1, 1, bytes.subarray(1));
    bytes.fill(0);
    expect(image.getPixel(0, 0)).toEqual(new Color(1, 2, 3, 4));
  });

  test('a bad size is refused and changes nothing', () => {
    const image = numbered(1, [7]);
    for (const side of [-1, 1.5, NaN]) {
      expect(() => image.create(side, 1)).toThrow(failure('INVALID_ARGUMENT', `${side} x 1`));
    }
    expect(() => image.create(16385, 16384)).toThrow(failure('TOO_LARGE', '16385 x 16384'));
    expect(() => image.create(2, 2, new Uint8Array(15))).toThrow(
      failure('INVALID_ARGUMENT', 'needs 16 bytes'),
    );
    expect(reds(image)).toEqual([7]);
  });

  test('a clone is independent, while getPixelsPtr is live', () => {
    const image = numbered(2, [1, 2]);
    const clone = image.clone();
    image.getPixelsPtr()[4] = 9;
    expect([image.getPixel(1, 0).r, clone.getPixel(1, 0).r]).toEqual([9, 2]);
  });
});

describe('editing', () => {
  test('pixels are set and read by numbers or by vector', () => {
    const image = new Image(2, 2);
    image.setPixel(1, 0, new Color(5, 6, 7, 8));
    image.setPixel({ x: 0.9, y: 1.9 }, Color.Red);
    expect(reds(image)).toEqual([0, 5, 255, 0]);
    expect(image.getPixel({ x: 1, y: 0 })).toEqual(new Color(5, 6, 7, 8));
  });

  test('a pixel outside the image is refused', () => {
    const image = new Image(2, 3);
    expect(() => image.getPixel(2, 0)).toThrow(failure('INVALID_ARGUMENT', '(2, 0) lies outside'));
    expect(() => image.getPixel(0, NaN)).toThrow(failure('INVALID_ARGUMENT', 'of 2 x 3'));
    expect(() => image.setPixel(0, -1, Color.Red)).toThrow(failure('INVALID_ARGUMENT', '(0, -1)'));
  });

  test('a mask changes only pixels that match in all four channels', () => {
    const image = new Image(3, 1, Uint8Array.of(255, 0, 255, 255, 255, 0, 255, 254, 255, 1, 255, 255));
    image.createMaskFromColor(Color.Magenta);
    image.createMaskFromColor(new Color(255, 1, 255), 40);
    expect([...image.getPixelsPtr()]).toEqual([255, 0, 255, 0, 255, 0, 255, 254, 255, 1, 255, 40]);
  });

  test('flips mirror columns and rows', () => {
    const image = numbered(3, [1, 2, 3, 4, 5, 6, 7, 8, 9]);
    image.flipHorizontally();
    expect(reds(image)).toEqual([3, 2, 1, 6, 5, 4, 9, 8, 7]);
    image.flipVertically();
    expect(reds(image)).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 1]);
    const empty = new Image();
    empty.flipHorizontally();
    empty.flipVertically();
    expect(reds(empty)).toEqual([]);
  });

  test('copy takes the whole source for an empty rectangle, and clips to both images', () => {
    const source = numbered(2, [1, 2, 3, 4]);
    const image = new Image(3, 2);
    expect(image.copy(source, 2, 0, new Rect())).toBe(true);
    expect(image.copy(source, { x: 0, y: 1 }, new Rect(1, 1, 5, 5))).toBe(true);
    expect(image.copy(source, -1, 0, new Rect(0, 0, 2, 1))).toBe(true);
    expect(image.copy(source, 3, 0)).toBe(false);
    expect(reds(image)).toEqual([2, 0, 1, 4, 0, 3]);
  });

  test('copy within one image reads the old pixels', () => {
    const image = numbered(1, [1, 2, 3]);
    image.copy(image, 0, 1);
    expect(reds(image)).toEqual([1, 1, 2]);
  });

  test('copy with alpha lays the source over the old pixels', () => {
    const image = new Image(3, 1, Uint8Array.of(0, 0, 200, 255, 0, 0, 200, 100, 0, 0, 200, 0));
    image.copy(new Image(3, 1, new Color(100, 0, 0, 51)), 0, 0, undefined, true);
    // In the middle, alpha is 51 + 100 − 20 = 131, red 100 × 51 / 131 and blue 200 × 80 / 131.
    expect([...image.getPixelsPtr()]).toEqual([20, 0, 160, 255, 38, 0, 122, 131, 100, 0, 0, 51]);
  });
});

describe('loading and saving', () => {
  test('memory and streams load, in both forms', async () => {
    const [fromMemory, fromStream] = [new Image(), new Image()];
    expect(await fromMemory.loadFromMemory(greyFile().buffer)).toBe(true);
    expect(await fromStream.loadFromStream(new MemoryInputStream(greyFile()))).toBe(true);
    const stream = new MemoryInputStream(greyFile());
    stream.seek(5);
    for (const image of [fromMemory, fromStream, await Image.fromStream(stream)]) {
      expect(reds(image)).toEqual([10, 20]);
    }
  });

  test('a URL loads', async () => {
    expect(reds(await Image.fromFile(new URL('data:,P2 2 1 255 10 20')))).toEqual([10, 20]);
  });

  test('a failed load is reported and changes nothing', async () => {
    const messages = captureErrors();
    const image = numbered(1, [7]);
    expect(await image.loadFromMemory(greyFile().subarray(0, -3))).toBe(false);
    expect(messages).toEqual(['Failed to load image from memory: PNM: the file is cut short']);
    expect(reds(image)).toEqual([7]);
  });

  test('a load can be aborted', async () => {
    const loading = Image.fromStream(new MemoryInputStream(greyFile()), { signal: AbortSignal.abort() });
    await expect(loading).rejects.toMatchObject({ code: 'ABORTED' });
  });

  test('changes made while a save or load is under way do not reach it', async () => {
    const image = numbered(1, [7]);
    const saving = image.saveToMemory('png');
    image.setPixel(0, 0, Color.Red);
    const file = await saving;
    const loading = Image.fromMemory(file);
    file.fill(0);
    expect(reds(await loading)).toEqual([7]);
  });

  test('saving refuses an empty image, an unknown format and a side that the format cannot hold', async () => {
    await expect(new Image().saveToMemory('png')).rejects.toEqual(failure('INVALID_STATE', 'empty'));
    const wide = new Image(65536, 1);
    await expect(wide.saveToMemory('gif' as 'png')).rejects.toEqual(failure('UNSUPPORTED_FORMAT', '"gif"'));
    await expect(wide.saveToMemory('tga')).rejects.toEqual(failure('TOO_LARGE', '65535'));
    await expect(wide.saveToMemory('jpeg')).rejects.toEqual(failure('TOO_LARGE', '65500'));
  });

  test.each(['png', 'bmp', 'tga', 'qoi'] as const)('any pixels come back from %s', async (format) => {
    const pixel = fc.oneof(fc.constantFrom(0, -1), fc.integer());
    const pixels = fc.array(pixel, { minLength: 300, maxLength: 300 });
    const property = fc.asyncProperty(fc.constantFrom(1, 3, 5, 150, 300), pixels, async (width, words) => {
      const image = new Image(width, 300 / width, Int32Array.from(words));
      const loaded = await Image.fromMemory(await image.saveToMemory(format));
      expect([loaded.getSize(), loaded.getPixelsPtr().join()]).toEqual([
        image.getSize(),
        image.getPixelsPtr().join(),
      ]);
    });
    await fc.assert(property, { numRuns: 25 });
  });
});
