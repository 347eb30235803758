import { getSharedContext } from '@sfml-ts/window/internal';
import { expect, test } from 'vitest';
import { Color } from '../math/color.js';
import { colorOf, painter, solid } from './shader.fixture.js';

test('shaders and their uniforms outlive a lost context, even those made while it is lost', async () => {
  const context = getSharedContext();
  const gl = context.gl as unknown as WebGL2RenderingContext;
  const make = () =>
    painter('uniform float a = 1, b[2]; uniform sampler2D s;', 'a, b[0], b[1], texture(s, vec2(0)).r * 255');
  const before = make();
  before.setUniformArray('b', [2, 3]);
  before.setUniform('s', solid(new Color(4, 0, 0)));
  before.getNativeHandle();
  expect(colorOf(before)).toEqual([1, 2, 3, 4]);

  const control = gl.getExtension('WEBGL_lose_context')!;
  const lost = new Promise((resolve) =>
    gl.canvas.addEventListener('webglcontextlost', () => setTimeout(resolve)),
  );
  control.loseContext();
  await lost;
  before.setUniform('b[1]', 9);
  const during = make();
  during.setUniform('b', 5);
  during.setUniform('s', solid(new Color(6, 0, 0)));
  await new Promise<void>((resolve) => {
    context.onRestored(resolve);
    control.restoreContext();
  });

  expect(colorOf(before)).toEqual([1, 2, 9, 4]);
  expect(colorOf(during)).toEqual([1, 5, 0, 6]);
});
