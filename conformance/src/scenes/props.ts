// What scenes share: colours, textures and short ways to set things up.
import {
  Color,
  Shader,
  Vertex,
  type ConvexShape,
  type Font,
  type RectangleShape,
  type RectLike,
  type Sprite,
  type Texture,
  type PrimitiveType,
  type VertexBuffer,
} from '@sfml-ts/graphics';
import { Vector2 } from '@sfml-ts/system';
import type { Stage } from '../harness/scene.js';

export const ORANGE = new Color(250, 150, 40);
export const TEAL = new Color(30, 190, 170);
export const PINK = new Color(235, 70, 140);
export const CREAM = new Color(245, 235, 200);

export const xy = (x: number, y: number = x): Vector2 => new Vector2(x, y);
export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
export const faded = ({ r, g, b }: Color, alpha: number): Color => new Color(r, g, b, alpha);

/** A different bright colour for each number. */
export const hue = (n: number, alpha = 255): Color =>
  new Color(55 + ((n * 97 + 200) % 201), 55 + ((n * 59 + 60) % 201), 55 + ((n * 151) % 201), alpha);

/** The corner of cell `index` in a grid. */
export const cell = (index: number, columns: number, width: number, height = width, margin = 8): Vector2 =>
  xy(margin + (index % columns) * width, margin + Math.floor(index / columns) * height);

/** For each method `setName` of an object, a property `name`. */
export type Settings<Thing> = {
  [Key in keyof Thing as Key extends `set${infer Name}` ? Uncapitalize<Name> : never]?: Thing[Key] extends (
    value: infer Value,
  ) => void
    ? Value
    : never;
};

/** Calls a setter for each setting: `{ fillColor }` means `setFillColor(fillColor)`. */
export function styled<Thing extends object>(thing: Thing, settings: NoInfer<Settings<Thing>>): Thing {
  for (const [key, value] of Object.entries(settings)) {
    const setter = `set${key[0].toUpperCase()}${key.slice(1)}`;
    (thing as Record<string, (value: unknown) => void>)[setter](value);
  }
  return thing;
}

interface PatternOptions {
  readonly seed?: number;
  readonly hasAlpha?: boolean;
}

/** RGBA bytes in which every pixel differs from its neighbours, so that any shift or flip shows. */
export function patternPixels(width: number, height: number, options: PatternOptions = {}): Uint8Array {
  const { seed = 0, hasAlpha = false } = options;
  const pixels = new Uint8Array(width * height * 4);
  for (let i = 0; i < width * height; i++) {
    const [x, y] = [i % width, Math.floor(i / width)];
    const checker = ((x >> 2) + (y >> 2)) % 2 ? 230 : 40;
    const color = [(x * 255) / width, (y * 255) / height, checker + ((x + y) % 2) * 20];
    const alpha = hasAlpha ? Math.min(255, ((x + y) * 400) / (width + height)) : 255;
    pixels.set([...range(3).map((channel) => color[(channel + seed) % 3] + seed * 37), alpha], i * 4);
  }
  return pixels;
}

/** A texture of `patternPixels`. */
export function pattern(
  stage: Stage,
  width = 40,
  height = 28,
  { seed, hasAlpha, ...settings }: PatternOptions & Settings<Texture> = {},
): Texture {
  const image = new stage.Image(width, height, patternPixels(width, height, { seed, hasAlpha }));
  return styled(stage.Texture.fromImage(image), settings);
}

export function sprite(stage: Stage, texture: Texture, settings: Settings<Sprite> = {}): Sprite {
  return styled(new stage.Sprite(texture), settings);
}

export function box(
  stage: Stage,
  [left, top, width, height]: readonly number[],
  fillColor: Color,
  settings: Settings<RectangleShape> = {},
): RectangleShape {
  return styled(new stage.RectangleShape(xy(width, height)), {
    position: xy(left, top),
    fillColor,
    ...settings,
  });
}

/** A thin line around a rectangle that the library gave, so that its figures are compared too. */
export function frame(stage: Stage, { left, top, width, height }: RectLike): RectangleShape {
  const shape = new stage.RectangleShape({ x: width, y: height });
  shape.setPosition(left, top);
  return styled(shape, { fillColor: Color.Transparent, outlineColor: Color.Green, outlineThickness: 1 });
}

/** A shape through points given as x, y, x, y and so on. */
export function polygon(stage: Stage, points: number[], settings: Settings<ConvexShape> = {}): ConvexShape {
  const shape = new stage.ConvexShape(points.length / 2);
  for (const i of range(points.length / 2)) shape.setPoint(i, xy(points[i * 2], points[i * 2 + 1]));
  return styled(shape, settings);
}

/** Vertices in changing colours along a zigzag, with texture coordinates that follow their positions. */
export function zigzag(count: number, alpha = 255): Vertex[] {
  return range(count).map((i) => {
    const position = xy(15.3 + (i * 268) / count + (i % 3) * 7, i % 2 ? 170.4 - i * 3 : 20.2 + i * 4);
    return new Vertex(position, hue(i, alpha), xy(position.x / 7, position.y / 7));
  });
}

/** The corners of a rectangle, clockwise, with texture coordinates from 0 to `reach`. */
export function quad([left, top, width, height]: number[], colors: Color[], reach = xy(40, 28)): Vertex[] {
  return [xy(0, 0), xy(1, 0), xy(1, 1), xy(0, 1)].map(({ x, y }, i) => {
    return new Vertex(
      xy(left + x * width, top + y * height),
      colors[i % colors.length],
      xy(x * reach.x, y * reach.y),
    );
  });
}

/** A few different things, to look at through a view or to draw into a texture. */
export function drawStillLife(stage: Stage, target: Pick<Stage['target'], 'draw'> = stage.target): void {
  target.draw(box(stage, [20, 20, 110, 60], ORANGE, { outlineThickness: 4, outlineColor: CREAM }));
  target.draw(styled(new stage.CircleShape(45), { position: xy(100, 50), fillColor: faded(TEAL, 200) }));
  target.draw(sprite(stage, pattern(stage), { position: xy(190, 110), scale: xy(2) }));
  target.draw(polygon(stage, [30, 180, 60, 110, 120, 170], { fillColor: PINK }));
}

export function font(stage: Stage, name = 'sans.ttf'): Promise<Font> {
  return stage.Font.fromFile(stage.file(name));
}

export function fragmentShader(stage: Stage, source: string): Shader {
  return stage.Shader.fromMemory(source, Shader.Type.Fragment);
}

export function bufferOf(
  stage: Stage,
  type: PrimitiveType,
  vertices: Vertex[],
  usage?: VertexBuffer.Usage,
): VertexBuffer {
  const buffer = new stage.VertexBuffer(type, usage);
  buffer.create(vertices.length);
  buffer.update(vertices);
  return buffer;
}
