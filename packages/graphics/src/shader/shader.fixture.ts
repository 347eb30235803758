import { Vector2 } from '@sfml-ts/system';
import { BlendNone } from '../drawing/blend-mode.js';
import { PrimitiveType } from '../drawing/primitive-type.js';
import { RenderStates } from '../drawing/render-states.js';
import { Vertex } from '../drawing/vertex.js';
import { Image } from '../image/index.js';
import type { Color } from '../math/color.js';
import { Transform } from '../math/transform.js';
import { RenderTexture } from '../target/render-texture.js';
import { Texture } from '../texture/texture.js';
import { Shader } from './index.js';

/** A fragment shader that paints with a vec4 whose channels run from 0 to 255. */
export const painting = (declarations: string, color: string) =>
  `#version 130\n${declarations}\nvoid main() { gl_FragColor = vec4(${color}) / 255; }`;

export const painter = (declarations: string, color: string) =>
  Shader.fromMemory(painting(declarations, color), Shader.Type.Fragment);

export const solid = (color: Color) => Texture.fromImage(new Image(1, 1, color));

export function drawPixel(target: RenderTexture, x: number, shader: Shader, texture?: Texture) {
  const states = new RenderStates(BlendNone, new Transform().translate(x, 0), texture, shader);
  // Four vertices, so that the draw joins a batch.
  const corners = [0, 1, 2, 3].map((corner) => new Vertex(new Vector2(corner % 2, corner >> 1)));
  target.draw(corners, PrimitiveType.TriangleStrip, states);
}

export function pixelsOf(target: RenderTexture) {
  target.display();
  return [...target.getTexture().copyToImage().getPixelsPtr()];
}

/** The colour that a shader paints. */
export function colorOf(shader: Shader, texture?: Texture) {
  const target = new RenderTexture(1, 1);
  drawPixel(target, 0, shader, texture);
  const pixels = pixelsOf(target);
  target.dispose();
  return pixels;
}
