import { VideoMode } from '@sfml-ts/window';
import { expect, test, vi } from 'vitest';
import {
  Color,
  PrimitiveType,
  RenderTexture,
  RenderWindow,
  Sprite,
  Texture,
  VertexArray,
  VertexBuffer,
} from '../index.js';
import { box, imageOf, rowsOf, textureOf } from '../target/pictures.fixture.js';

test('a lost context comes back with its textures and buffers, and the program is told', async () => {
  const window = new RenderWindow(new VideoMode(7, 1), 'Lost');
  const texture = new Texture(3, 1);
  texture.update(imageOf('RR'));
  texture.update(textureOf('G'), 1, 0);
  const points = new VertexArray(PrimitiveType.Points, 2000);
  for (let index = 0; index < 2000; index++) points.setVertex(index, 3.5, 0.5, Color.White);
  const buffer = new VertexBuffer(PrimitiveType.Points);
  buffer.create(1);
  buffer.update([{ position: { x: 4.5, y: 0.5 }, color: Color.Yellow }]);
  const canvas = new RenderTexture(1, 1, { stencilBits: 8 });
  const sprites = [new Sprite(texture), new Sprite(canvas.getTexture()), new Sprite()];
  sprites[1].setPosition(5, 0);
  sprites[2].setPosition(6, 0);
  const frame = () => {
    canvas.draw(box(0, 0, 1, 1, Color.Red));
    canvas.display();
    window.clear();
    for (const drawable of [...sprites, points, points, points, points, buffer]) window.draw(drawable);
    return rowsOf(window.capture());
  };
  expect(frame()).toEqual(['RG.WYR.']);

  const gl = window.getGl() as unknown as WebGL2RenderingContext;
  const switches = gl.getExtension('WEBGL_lose_context')!;
  const lost = new Promise((resolve) =>
    gl.canvas.addEventListener('webglcontextlost', () => setTimeout(resolve)),
  );
  switches.loseContext();
  await lost;
  // The program knows nothing yet, and carries on.
  texture.update(imageOf('B'), 2, 0);
  sprites[2].setTexture(textureOf('G'));
  frame();
  await window.display();

  switches.restoreContext();
  await vi.waitUntil(
    () => [...window.pollEvents()].some((event) => event.type === 'ContextRestored'),
    30_000,
  );
  expect(frame()).toEqual(['RGBWYRG']);
  expect(gl.getError()).toBe(gl.NO_ERROR);
  window.close();
});
