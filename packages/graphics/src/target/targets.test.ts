import { VideoMode } from '@sfml-ts/window';
import { expect, test } from 'vitest';
import { captureErrors } from '../errors.fixture.js';
import { Color, Rect, RenderTarget, RenderTexture, RenderWindow, Sprite, Texture, View } from '../index.js';
import { box, failureOf, render, rowsOf, textureOf } from './pictures.fixture.js';

function corner(image: ReturnType<RenderWindow['capture']>) {
  return rowsOf(image)
    .slice(0, 2)
    .map((row) => row.slice(0, 2));
}

test('a viewport rescales, and a scissor only clips, clears included', () => {
  const picture = render(4, 2, (target) => {
    const view = new View(new Rect(0, 0, 1, 1));
    view.setViewport(new Rect(0.5, 0, 0.5, 0.5));
    target.setView(view);
    target.draw(box(0, 0, 1, 1, Color.Red));
    expect(target.getViewport(view)).toEqual(new Rect(2, 0, 2, 1));
    expect(target.mapPixelToCoords({ x: 3, y: 0 })).toEqual({ x: 0.5, y: 0 });
    expect(target.mapCoordsToPixel({ x: 1, y: 1 })).toEqual({ x: 4, y: 1 });

    const clipped = target.getDefaultView();
    clipped.setScissor(new Rect(0.25, 0.5, 0.5, 0.5));
    target.setView(clipped);
    target.clear(Color.Blue);
    target.draw(box(2, 0, 2, 2, Color.Green));
    expect(target.getScissor(clipped)).toEqual(new Rect(1, 1, 2, 1));
  });
  expect(rowsOf(picture)).toEqual(['..RR', '.BG.']);
});

test('antialiasing gives a half-covered pixel half its colour', () => {
  const antialiasingLevel = RenderTexture.getMaximumAntialiasingLevel();
  const picture = render(1, 1, (t) => t.draw(box(0, 0, 0.5, 1, Color.White)), { antialiasingLevel });
  expect([127, 128]).toContain(picture.getPixel(0, 0).r);
  expect(failureOf(() => new RenderTexture(1, 1, { antialiasingLevel: antialiasingLevel + 1 }))).toContain(
    'antialiasingLevel',
  );
});

test('an sRGB render texture encodes what is drawn', () => {
  const draw = (target: RenderTexture) => {
    expect(target.isSrgb()).toBe(true);
    target.draw(box(0, 0, 1, 1, new Color(128, 0, 0)));
  };
  expect(render(1, 1, draw, { sRgbCapable: true }).getPixel(0, 0).r).toBe(188);
});

test('create keeps the texture object and its settings, and a failed create keeps everything', () => {
  const canvas = new RenderTexture();
  const texture = canvas.getTexture();
  canvas.draw(box(0, 0, 1, 1, Color.Red));
  expect([canvas.setActive(), canvas.generateMipmap()]).toEqual([false, false]);
  canvas.setSmooth(true);
  canvas.setRepeated(true);
  expect([canvas.create(5, 5), canvas.create(2, 1), canvas.generateMipmap()]).toEqual([true, true, true]);
  const messages = captureErrors();
  expect(canvas.create(0, 3)).toBe(false);
  expect(messages.join()).toContain('0x3');
  expect([canvas.getTexture() === texture, canvas.isSmooth(), canvas.isRepeated()]).toEqual([
    true,
    true,
    true,
  ]);
  expect([canvas.getView().getSize(), rowsOf(texture.copyToImage())]).toEqual([{ x: 2, y: 1 }, ['  ']]);
  expect(failureOf(() => texture.create(1, 1))).toMatch(/^INVALID_STATE/);
  canvas[Symbol.dispose]();
  expect(failureOf(() => canvas.clear())).toMatch(/^DISPOSED: This RenderTexture/);
  expect(failureOf(() => texture.getSize())).toMatch(/^DISPOSED/);
});

test.each([0, 4])(
  'a window of %i samples is drawn on, captured and copied to textures',
  async (antialiasingLevel) => {
    const window = new RenderWindow(new VideoMode(160, 120), 'Test', undefined, { antialiasingLevel });
    expect([window instanceof RenderTarget, window instanceof RenderTexture, window.isSrgb()]).toEqual([
      true,
      false,
      false,
    ]);
    window.clear(Color.Blue);
    window.draw(new Sprite(textureOf('RG')));
    expect(corner(window.capture())).toEqual(['RG', 'BB']);

    const [whole, larger] = [new Texture(160, 120), new Texture(200, 200)];
    whole.update(window);
    larger.update(window, 1, 0);
    expect([corner(whole.copyToImage()), corner(larger.copyToImage())]).toEqual([
      ['RG', 'BB'],
      [' R', ' B'],
    ]);
    expect(rowsOf(render(2, 2, (t) => t.draw(new Sprite(whole))))).toEqual(['RG', 'BB']);
    await window.display();
    expect(window.getStatistics()).toEqual({ drawCalls: 1, vertices: 4 });
    window.close();
  },
);

test('two windows share textures, and calls on a closed one do nothing', async () => {
  const sprite = new Sprite(textureOf('RG'));
  const windows = [0, 1].map(() => new RenderWindow(new VideoMode(160, 120), 'Test'));
  windows.forEach((window, index) => window.clear(index ? Color.White : Color.Black));
  for (const window of windows) window.draw(sprite);
  expect(windows.map((window) => corner(window.capture()))).toEqual([
    ['RG', '..'],
    ['RG', 'WW'],
  ]);
  for (const window of windows) {
    window.draw(sprite);
    window.close();
    window.clear();
    window.draw(sprite);
    await window.display();
    expect(window.capture().getSize()).toEqual({ x: 0, y: 0 });
  }
});
