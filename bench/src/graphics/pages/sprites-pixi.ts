import { BufferImageSource, Container, Sprite, Texture, WebGLRenderer } from 'pixi.js';
import { HEIGHT, Mover, pattern, WIDTH } from '../motion.js';
import { count, runPage, size, textures } from './page-benchmark.js';

const renderer = new WebGLRenderer();
await renderer.init({ width: WIDTH, height: HEIGHT, antialias: false });
document.body.append(renderer.canvas);

const pool = Array.from({ length: textures }, (_, index) => {
  const pixels = { resource: pattern(index, size), width: size, height: size, format: 'rgba8unorm' } as const;
  return new Texture({ source: new BufferImageSource({ ...pixels, scaleMode: 'nearest' }) });
});
const stage = new Container();
const sprites = Array.from({ length: count }, (_, index) =>
  stage.addChild(new Sprite({ texture: pool[index % textures], anchor: 0.5 })),
);
const movers = sprites.map(() => new Mover());

await runPage(() => {
  for (let index = 0; index < count; index++) {
    const mover = movers[index];
    mover.step();
    sprites[index].position.set(mover.x, mover.y);
    sprites[index].angle = mover.angle;
  }
  renderer.render(stage);
  return new Promise(requestAnimationFrame);
});
