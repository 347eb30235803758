// A program: it makes, draws and disposes textures, and prints how memory grew after the first ones.
import { Color, Image, Sprite, Texture } from '@sfml-ts/graphics';
import { openWindow, runFrames } from '../graphics/frame-loop.js';
import { growthDuring } from './usage.js';

const window = openWindow();
const image = new Image(256, 256, Color.Red);
const churn = (): void => {
  for (let count = 0; count < 10; count++) {
    const texture = Texture.fromImage(image);
    window.draw(new Sprite(texture));
    texture.dispose();
  }
};

await runFrames(window, churn, 100);
console.log(JSON.stringify(await growthDuring(() => runFrames(window, churn, 1000))));
window.close();
