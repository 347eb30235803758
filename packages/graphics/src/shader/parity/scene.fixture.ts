import { Vector2 } from '@sfml-ts/system';
import { BlendNone } from '../../drawing/blend-mode.js';
import { PrimitiveType } from '../../drawing/primitive-type.js';
import { RenderStates } from '../../drawing/render-states.js';
import { VertexArray } from '../../drawing/vertex-array.js';
import { Vertex } from '../../drawing/vertex.js';
import { Image } from '../../image/index.js';
import { Color } from '../../math/color.js';
import { Transform } from '../../math/transform.js';
import { RenderTexture } from '../../target/render-texture.js';
import { Texture } from '../../texture/texture.js';
import { Shader } from '../index.js';

export const SIZE = 32;

export interface Sources {
  vertex?: string;
  geometry?: string;
  fragment?: string;
}

type UniformKind = 'float' | 'int' | 'vec2' | 'floats' | 'color' | 'current' | 'texture' | 'mat3' | 'mat4';

/** One draw with one shader, which oracle.fixture.cpp can draw too. */
export interface Scene extends Sources {
  name: string;
  /** What C++ SFML is given instead, where Mesa refuses what other drivers take. */
  reference?: Sources;
  uniforms?: [name: string, kind: UniformKind, ...numbers: number[]][];
  draw?: 'strip' | 'untextured' | 'rendered' | 'triangles' | 'points';
}

function pattern(seed: number) {
  const image = new Image(8, 8);
  for (let y = 0; y < 8; y++) {
    for (let x = 0; x < 8; x++) {
      image.setPixel(x, y, new Color(x * 36, y * 36, (x * y * 29 + seed) % 256, 255 - (x + y) * 4));
    }
  }
  return Texture.fromImage(image);
}

function shapeOf(draw: Scene['draw']) {
  const at = (x: number, y: number, color: Color) => new Vertex(new Vector2(x, y), color, new Vector2(x, y));
  const [a, b] = [at(0, 0, Color.White), at(8, 0, new Color(255, 128, 64))];
  const [c, d] = [at(0, 8, new Color(64, 255, 128)), at(8, 8, new Color(128, 64, 255, 200))];
  const [type, vertices] =
    draw === 'points'
      ? [PrimitiveType.Points, [at(2.5, 3.5, Color.Yellow), at(5.5, 6.5, Color.Cyan)]]
      : draw === 'triangles'
        ? [PrimitiveType.Triangles, [a, b, c, c, b, d]]
        : [PrimitiveType.TriangleStrip, [a, b, c, d]];
  const array = new VertexArray(type);
  for (const vertex of vertices) array.append(vertex);
  return array;
}

function compile({ vertex, geometry, fragment }: Sources) {
  if (geometry) return Shader.fromMemory(vertex!, geometry, fragment!);
  if (vertex && fragment) return Shader.fromMemory(vertex, fragment);
  return Shader.fromMemory(vertex ?? fragment!, vertex ? Shader.Type.Vertex : Shader.Type.Fragment);
}

/** Each scene's pixels, or the message of its error. */
export function drawScenes(scenes: Scene[]): (number[] | string)[] {
  const [first, second] = [pattern(0), pattern(128)];
  const [rendered, target] = [new RenderTexture(8, 8), new RenderTexture(SIZE, SIZE)];
  const white = shapeOf('strip');
  for (let index = 0; index < 4; index++) white.setColor(index, Color.White);
  rendered.clear();
  rendered.draw(white, new RenderStates(BlendNone, new Transform(), second));
  rendered.display();

  return scenes.map((scene) => {
    try {
      const shader = compile(scene);
      for (const [name, kind, ...v] of scene.uniforms ?? []) {
        if (kind === 'floats') shader.setUniformArray(name, v);
        else if (kind === 'vec2') shader.setUniform(name, new Vector2(v[0], v[1]));
        else if (kind === 'color') shader.setUniform(name, new Color(v[0], v[1], v[2], v[3]));
        else if (kind === 'current') shader.setUniform(name, Shader.CurrentTexture);
        else if (kind === 'texture') shader.setUniform(name, v[0] ? rendered.getTexture() : second);
        else if (kind.startsWith('mat')) shader.setUniform(name, new Transform(...v));
        else shader.setUniform(name, v[0]);
      }
      const states = new RenderStates(shader);
      states.transform.translate(4, 4).scale(3, 3);
      if (scene.draw !== 'untextured')
        states.texture = scene.draw === 'rendered' ? rendered.getTexture() : first;
      target.clear(new Color(10, 20, 30));
      target.draw(shapeOf(scene.draw), states);
      target.display();
      shader.dispose();
      return [...target.getTexture().copyToImage().getPixelsPtr()];
    } catch (error) {
      return String(error);
    }
  });
}
