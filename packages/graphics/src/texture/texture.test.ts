import { MemoryInputStream } from '@sfml-ts/system';
import { expect, test } from 'vitest';
import { captureErrors } from '../errors.fixture.js';
import { Color, Image, Rect, RenderTexture, Sprite, Texture } from '../index.js';
import { box, failureOf, imageOf, render, rowsOf, textureOf } from '../target/pictures.fixture.js';

const contents = (texture: Texture) => rowsOf(texture.copyToImage());

test('a new texture is transparent, and every form of update lands where it is told', () => {
  const texture = new Texture(3, 3);
  expect(contents(texture)).toEqual(['   ', '   ', '   ']);
  texture.update(imageOf('WWW', 'WWW', '...').getPixelsPtr());
  texture.update(imageOf('R').getPixelsPtr(), 1, 1, 2, 0);
  texture.update(imageOf('Y').getPixelsPtr(), { x: 1, y: 1 }, { x: 2, y: 2 });
  texture.update(imageOf('G', 'B'), 0, 1);
  texture.update(textureOf('B', 'R'), { x: 1, y: 0 });
  expect(contents(texture)).toEqual(['WBR', 'GRW', 'B.Y']);
});

test('rendered textures are copied and updated the right way up', () => {
  const canvas = new RenderTexture(2, 2);
  canvas.clear(Color.Blue);
  canvas.draw(box(0, 0, 2, 1, Color.Red));
  canvas.display();
  const copy = canvas.getTexture().clone();
  canvas.getTexture().update(imageOf('G', 'Y'), 1, 0);
  expect([contents(copy), contents(canvas.getTexture())]).toEqual([
    ['RR', 'BB'],
    ['RG', 'BY'],
  ]);
});

test('bytes pass unchanged between sRGB and plain textures, and sRGB is made linear when drawn', () => {
  const grey = new Color(188, 188, 188);
  const texture = new Texture();
  texture.setSrgb(true);
  texture.loadFromImage(new Image(1, 1, grey));
  const plain = new Texture(1, 1);
  plain.update(texture);
  expect([texture.isSrgb(), plain.isSrgb(), plain.copyToImage().getPixel(0, 0)]).toEqual([true, false, grey]);
  expect(render(1, 1, (t) => t.draw(new Sprite(texture))).getPixel(0, 0).r).toBe(128);
});

test('files, memory and streams load, whole or in part', async () => {
  const png = await imageOf('RGB', 'WY.').saveToMemory('png');
  const stream = () => new MemoryInputStream(png);
  expect(contents(await Texture.fromMemory(png))).toEqual(['RGB', 'WY.']);
  expect(contents(await Texture.fromStream(stream(), new Rect(1, 1, 9, 9)))).toEqual(['Y.']);
  const texture = new Texture();
  expect(await texture.loadFromMemory(png, new Rect(0, 0, 1, 2))).toBe(true);
  expect(contents(texture)).toEqual(['R', 'W']);
  expect(await texture.loadFromStream(stream())).toBe(true);
  expect(texture.getSize()).toEqual({ x: 3, y: 2 });
});

test('a failure names its cause, and leaves the texture as it was', async () => {
  const png = await imageOf('RGB').saveToMemory('png');
  const texture = textureOf('G');
  const messages = captureErrors();
  const reported = async (work: () => unknown) => `${await work()}: ${messages.splice(0).join('\n')}`;
  const tooWide = Texture.getMaximumSize() + 1;
  await expect(Texture.fromFile('/no/such/ship.png')).rejects.toThrow(/ship\.png/);
  await expect(Texture.fromMemory(png.subarray(0, 45))).rejects.toMatchObject({ code: 'CORRUPT' });
  expect(await reported(() => texture.loadFromFile('/no/such/ship.png'))).toMatch(/^false: .*ship\.png/);
  expect(await reported(() => texture.loadFromMemory(png, new Rect(5, 0, 1, 1)))).toMatch(
    /^false: .*misses the 3x1 image/,
  );
  expect(await reported(() => texture.create(tooWide, 1))).toMatch(
    new RegExp(`^false: .*${tooWide}x1 .*limit`),
  );
  expect(await reported(() => texture.loadFromImage(new Image()))).toMatch(/^false: .*0x0/);
  expect(failureOf(() => new Texture(1e9, 1e9))).toMatch(/^TOO_LARGE/);
  expect(failureOf(() => texture.update(imageOf('R'), 1, 0))).toMatch(/^INVALID_ARGUMENT.*1x1 at \(1, 0\)/);
  expect(failureOf(() => texture.update(new Uint8Array(3)))).toContain('take 4 bytes, but 3');
  expect(contents(texture)).toEqual(['G']);
});

test('repeating tiles, smoothing blends, and swap exchanges both with the pixels', () => {
  const texture = textureOf('RG');
  const sprite = new Sprite(texture, new Rect(0, 0, 4, 1));
  expect(rowsOf(render(4, 1, (t) => t.draw(sprite)))).toEqual(['RGGG']);
  texture.setRepeated(true);
  expect(rowsOf(render(4, 1, (t) => t.draw(sprite)))).toEqual(['RGRG']);
  const other = textureOf('.W');
  other.setSmooth(true);
  texture.swap(other);
  expect([texture.isSmooth(), texture.isRepeated(), other.isSmooth(), other.isRepeated()]).toEqual([
    true,
    false,
    false,
    true,
  ]);
  sprite.setScale(2, 1);
  expect(render(4, 1, (t) => t.draw(sprite)).getPixel(1, 0).r).toBe(64);
});

test('a mipmap averages a shrunken texture until the pixels change', () => {
  const texture = textureOf('RRRR', 'RRRR', 'RRRR', '....');
  const sprite = new Sprite(texture);
  sprite.setScale(0.25, 0.25);
  const red = () => render(1, 1, (t) => t.draw(sprite)).getPixel(0, 0).r;
  expect([new Texture().generateMipmap(), texture.generateMipmap()]).toEqual([false, true]);
  expect([191, 192]).toContain(red());
  texture.update(imageOf('R'));
  expect(red()).toBe(255);
});

test('use after dispose throws', () => {
  const texture = textureOf('R');
  const sprite = new Sprite(texture);
  texture[Symbol.dispose]();
  texture.dispose();
  for (const use of [
    () => texture.getSize(),
    () => texture.create(1, 1),
    () => render(1, 1, (t) => t.draw(sprite)),
  ]) {
    expect(failureOf(use)).toMatch(/^DISPOSED: This Texture/);
  }
});
