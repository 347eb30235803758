import * as sf from '@sfml-ts/graphics';
import { below, Mover, pattern, tint } from './motion.js';

/** Draws the next frame. */
export type DrawFrame = (window: sf.RenderWindow) => void;

/** What to draw. `count` is of things, or of tiles across; `size` is in pixels. */
export interface SceneOptions {
  readonly scene: 'sprites' | 'shapes' | 'labels' | 'tile-array' | 'tile-buffer';
  readonly count: number;
  readonly textures: number;
  readonly size: number;
}

export const FONT = new URL('../../node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url);

const textureOf = (index: number, size: number): sf.Texture =>
  sf.Texture.fromImage(new sf.Image(size, size, pattern(index, size)));

function moving(things: (sf.Transformable & sf.Drawable)[], size: number): DrawFrame {
  const movers = things.map(() => new Mover());
  for (const thing of things) thing.setOrigin(size / 2, size / 2);
  return (window) => {
    for (let index = 0; index < things.length; index++) {
      const mover = movers[index];
      mover.step();
      things[index].setPosition(mover.x, mover.y);
      things[index].setRotation(mover.angle);
      window.draw(things[index]);
    }
  };
}

function sprites({ count, textures, size }: SceneOptions): DrawFrame {
  const pool = Array.from({ length: textures }, (_, index) => textureOf(index, size));
  return moving(
    Array.from({ length: count }, (_, index) => new sf.Sprite(pool[index % textures])),
    size,
  );
}

function shapes({ count, size }: SceneOptions): DrawFrame {
  const things = Array.from({ length: count }, (_, index) => {
    const shape = index % 2 ? new sf.CircleShape(size / 2) : new sf.RectangleShape(size, size);
    shape.setFillColor(new sf.Color(...tint(index)));
    shape.setOutlineColor(new sf.Color(...tint(index + 1)));
    shape.setOutlineThickness(1);
    return shape;
  });
  return moving(things, size);
}

async function labels({ count, size }: SceneOptions): Promise<DrawFrame> {
  const font = await sf.Font.fromFile(FONT);
  const texts = Array.from({ length: count }, (_, index) => {
    const text = new sf.Text('', font, size);
    text.setPosition((index % 20) * 39, (Math.floor(index / 20) % 50) * 12);
    text.setFillColor(new sf.Color(...tint(index)));
    return text;
  });
  let frame = 0;
  return (window) => {
    frame++;
    for (let index = 0; index < count; index++) {
      texts[index].setString(`Hp ${frame * 37 + index}`);
      window.draw(texts[index]);
    }
  };
}

function tiles({ scene, count: across, size }: SceneOptions): DrawFrame {
  const tileset = textureOf(0, size * 8);
  const array = new sf.VertexArray(sf.PrimitiveType.Quads);
  for (let index = 0; index < across * across; index++) {
    const tile = below(64);
    for (const [right, down] of [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ]) {
      array.append({
        position: { x: ((index % across) + right) * size, y: (Math.floor(index / across) + down) * size },
        texCoords: { x: ((tile % 8) + right) * size, y: ((tile >> 3) + down) * size },
      });
    }
  }
  if (scene === 'tile-array') return (window) => window.draw(array, tileset);
  const buffer = new sf.VertexBuffer(sf.PrimitiveType.Quads, sf.VertexBuffer.Usage.Static);
  buffer.create(array.getVertexCount());
  buffer.update(array);
  return (window) => window.draw(buffer, tileset);
}

export async function createScene(options: SceneOptions): Promise<DrawFrame> {
  return { sprites, shapes, labels, 'tile-array': tiles, 'tile-buffer': tiles }[options.scene](options);
}
