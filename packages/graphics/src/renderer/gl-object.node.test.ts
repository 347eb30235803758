import { expect, test, vi } from 'vitest';
import { Color, RenderTexture, Sprite, Texture } from '../index.js';

const target = new RenderTexture(1, 1);
const gl = target.getGl();

test('10,000 textures that are drawn and disposed leave no GL object behind', () => {
  const handles = new Set<ReturnType<Texture['getNativeHandle']>>();
  for (let count = 0; count < 10_000; count++) {
    const texture = new Texture(8, 8);
    if (count % 100 === 0) target.draw(new Sprite(texture));
    handles.add(texture.getNativeHandle());
    texture.dispose();
  }
  expect([...handles].filter((handle) => gl.isTexture(handle))).toEqual([]);
});

test('textures and render textures that are forgotten are freed', async () => {
  const drawAndForget = () => {
    const canvas = new RenderTexture(4, 4, { depthBits: 24 });
    const texture = new Texture(4, 4);
    canvas.clear(Color.Red);
    canvas.draw(new Sprite(texture));
    target.draw(new Sprite(canvas.getTexture()));
    return [texture.getNativeHandle(), canvas.getTexture().getNativeHandle()];
  };
  const handles = drawAndForget();
  expect(handles.map((handle) => gl.isTexture(handle))).toEqual([true, true]);
  target.setActive();
  await vi.waitUntil(() => (globalThis.gc!(), !handles.some((handle) => gl.isTexture(handle))), 30_000);
});
