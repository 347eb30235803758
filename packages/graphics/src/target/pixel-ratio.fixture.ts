import { VideoMode } from '@sfml-ts/window';
import { Color, Rect, RenderWindow, Texture, View } from '../index.js';
import { box } from './pictures.fixture.js';

// A page: a world of 20×10 units fills the right half of a 200×100 window, with a red box at (10, 4).
const window = new RenderWindow(new VideoMode(200, 100), 'Ratio');
const view = new View(new Rect(0, 0, 20, 10));
view.setViewport(new Rect(0.5, 0, 0.5, 1));
window.setView(view);
window.clear();
window.draw(box(10, 4, 2, 2, Color.Red));

const picture = window.capture();
const texture = new Texture(window.getSize());
texture.update(window);
const colors = new Uint32Array(picture.getPixelsPtr().buffer);
Object.assign(globalThis, {
  drawn: {
    size: { ...picture.getSize() },
    colors: new Set(colors).size,
    redPixels: colors.filter((color) => color === 0xff0000ff).length,
    inTexture: texture.copyToImage().getPixel(155, 50).toInteger(),
  },
});

for (let event = await window.waitEvent(); event; event = await window.waitEvent()) {
  if (event.type !== 'MouseButtonPressed') continue;
  Object.assign(globalThis, { clicked: { ...window.mapPixelToCoords(event.position) } });
}
