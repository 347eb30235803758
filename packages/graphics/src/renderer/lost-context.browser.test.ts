import { VideoMode } from '@sfml-ts/window';
import { expect, test, vi } from 'vitest';
import {
  Color,
  Font,
  Text,
  PrimitiveType,
  RenderTexture,
  RenderWindow,
  Sprite,
  Texture,
  VertexArray,
  VertexBuffer,
} from '../index.js';
import { box, imageOf, rowsOf, textureOf } from '../target/pictures.fixture.js';

async function loseAndRestore(window: RenderWindow, whileLost: () => void) {
  const gl = window.getGl() as unknown as WebGL2RenderingContext;
  const switches = gl.getExtension('WEBGL_lose_context')!;
  const lost = new Promise((resolve) =>
    gl.canvas.addEventListener('webglcontextlost', () => setTimeout(resolve)),
  );
  switches.loseContext();
  await lost;
  whileLost();
  await window.display();
  switches.restoreContext();
  await vi.waitUntil(
    () => [...window.pollEvents()].some((event) => event.type === 'ContextRestored'),
    30_000,
  );
}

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

  await loseAndRestore(window, () => {
    // The program knows nothing yet, and carries on.
    texture.update(imageOf('B'), 2, 0);
    sprites[2].setTexture(textureOf('G'));
    frame();
  });
  expect(frame()).toEqual(['RGBWYRG']);
  expect(window.getGl().getError()).toBe(0);
  window.close();
});

test('glyphs come back too, even those that made the atlas grow while the context was lost', async () => {
  const file = new URL('../../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url);
  const window = new RenderWindow(new VideoMode(600, 80), 'Lost');
  const pixelsOf = (text: Text) => {
    window.clear();
    window.draw(text);
    return window.capture().getPixelsPtr();
  };
  const string = 'ABCDEFGHIJKLMNOPQ';
  const expected = pixelsOf(new Text(string, await Font.fromFile(file), 60));
  const text = new Text('A', await Font.fromFile(file), 60);
  pixelsOf(text);
  await loseAndRestore(window, () => {
    text.setString(string);
    pixelsOf(text);
  });
  expect(expected.some((byte, index) => index % 4 === 0 && byte === 255)).toBe(true);
  expect(pixelsOf(text).findIndex((byte, index) => byte !== expected[index])).toBe(-1);
  window.close();
});
