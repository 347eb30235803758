import {
  BlendAdd,
  Color,
  PrimitiveType,
  Shader,
  Sprite,
  VertexArray,
  Vertex,
  type RenderTarget,
  type Texture,
} from '@sfml-ts/graphics';
import { Vector2 } from '@sfml-ts/system';
import { paintNoise, TILE } from './art.js';

/** One tile of the gallery. */
export interface Effect {
  readonly title: string;
  readonly technique: string;
  /** Draws within the size of a tile. `pointer` runs from 0 to 1 across it. */
  draw(target: RenderTarget, time: number, pointer: Vector2): void;
}

/** An effect that is one fragment shader over the picture, steered by `time` and `pointer`. */
function filter(title: string, technique: string, shader: Shader, picture: Texture): Effect {
  const sprite = new Sprite(picture);
  return {
    title,
    technique,
    draw(target, time, pointer) {
      shader.setUniform('time', time);
      shader.setUniform('pointer', pointer);
      target.draw(sprite, shader);
    },
  };
}

export async function water(picture: Texture): Promise<Effect> {
  const shader = await Shader.fromFile(
    new URL('../shaders/water.frag', import.meta.url),
    Shader.Type.Fragment,
  );
  shader.setUniform('texture', Shader.CurrentTexture);
  return filter('Water', 'legacy GLSL', shader, picture);
}

export async function monitor(picture: Texture): Promise<Effect> {
  const shader = await Shader.fromFile(
    new URL('../shaders/monitor.frag', import.meta.url),
    Shader.Type.Fragment,
  );
  shader.setUniform('picture', Shader.CurrentTexture);
  return filter('Monitor', 'GLSL ES 3.00', shader, picture);
}

export async function burn(picture: Texture): Promise<Effect> {
  const shader = await Shader.fromFile(
    new URL('../shaders/burn.frag', import.meta.url),
    Shader.Type.Fragment,
  );
  shader.setUniform('texture', Shader.CurrentTexture);
  shader.setUniform('noise', paintNoise());
  shader.setUniform('ember', new Color(255, 90, 20));
  return filter('Burn', 'a second texture', shader, picture);
}

export async function lights(picture: Texture): Promise<Effect> {
  const shader = await Shader.fromFile(
    new URL('../shaders/lights.frag', import.meta.url),
    Shader.Type.Fragment,
  );
  shader.setUniform('texture', Shader.CurrentTexture);
  shader.setUniformArray('colors', [
    new Color(255, 200, 110),
    new Color(60, 170, 255),
    new Color(255, 70, 160),
  ]);
  const sprite = new Sprite(picture);
  const orbit = (angle: number): Vector2 =>
    new Vector2(0.5 + Math.cos(angle) / 3, 0.5 + Math.sin(angle * 2) / 4);
  return {
    title: 'Lights',
    technique: 'uniform arrays',
    draw(target, time, pointer) {
      shader.setUniformArray('places', [pointer, orbit(time * 0.7), orbit(time * 0.7 + 2.6)]);
      target.draw(sprite, shader);
    },
  };
}

export async function flag(picture: Texture): Promise<Effect> {
  const shader = await Shader.fromFile(new URL('../shaders/flag.vert', import.meta.url), Shader.Type.Vertex);
  const [columns, rows] = [40, 12];
  const mesh = new VertexArray(PrimitiveType.Quads);
  for (let cell = 0; cell < columns * rows; cell++) {
    for (const [right, down] of [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ]) {
      const u = (((cell % columns) + right) / columns) * TILE.x;
      const v = ((Math.floor(cell / columns) + down) / rows) * TILE.y;
      mesh.append(new Vertex(new Vector2(24 + u * 0.84, 28 + v * 0.75), Color.White, new Vector2(u, v)));
    }
  }
  return {
    title: 'Flag',
    technique: 'a vertex shader',
    draw(target, time, pointer) {
      shader.setUniform('time', time);
      shader.setUniform('wind', 0.3 + pointer.x);
      target.draw(mesh, { texture: picture, shader });
    },
  };
}

export async function sparks(): Promise<Effect> {
  const vertex = new URL('../shaders/sparks.vert', import.meta.url);
  const hasGeometry = Shader.isGeometryAvailable();
  const shader = hasGeometry
    ? await Shader.fromFile(
        vertex,
        new URL('../shaders/sparks.geom', import.meta.url),
        new URL('../shaders/sparks.frag', import.meta.url),
      )
    : await Shader.fromFile(vertex, Shader.Type.Vertex);

  // Without a geometry shader each spark stays one pixel, so it takes more of them.
  const points = new VertexArray(PrimitiveType.Points);
  for (let index = 0; index < (hasGeometry ? 1500 : 6000); index++) {
    const angle = (Math.random() - Math.random()) * 0.8;
    const velocity = new Vector2(Math.sin(angle), -Math.cos(angle)).multiply(170 + Math.random() * 150);
    const color = new Color(255, 40 + Math.random() * 90, Math.random() * 200);
    points.append(new Vertex(velocity, color, new Vector2(Math.random(), 0)));
  }
  return {
    title: 'Sparks',
    technique: hasGeometry ? 'a geometry shader' : 'points moved on the GPU',
    draw(target, time, pointer) {
      shader.setUniform('time', time);
      shader.setUniform('source', { x: pointer.x * TILE.x, y: (0.35 + pointer.y * 0.6) * TILE.y });
      target.draw(points, { blendMode: BlendAdd, shader });
    },
  };
}
