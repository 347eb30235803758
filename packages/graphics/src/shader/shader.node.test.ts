import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { getSharedContext } from '@sfml-ts/window/internal';
import { expect, onTestFinished, test } from 'vitest';
import { Shader } from './index.js';
import { colorOf, painter } from './shader.fixture.js';

const geometry = `#version 150 compatibility
layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;
uniform vec4 tint = vec4(0.2, 0.4, 0.6, 0.8);
void main() {
  for (int i = 0; i < 3; i++) { gl_Position = gl_in[i].gl_Position; gl_FrontColor = tint; EmitVertex(); }
}`;

test('a geometry shader may stand alone', () => {
  expect(colorOf(Shader.fromMemory(geometry, Shader.Type.Geometry))).toEqual([51, 102, 153, 204]);
});

test('three files load, and errors name the one at fault', async () => {
  const folder = await mkdtemp(path.join(tmpdir(), 'sfml-shader-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const files = ['é.vert', 'b.geom', 'c.frag'].map((name) => path.join(folder, name));
  await writeFile(files[0], '\ufeffvoid main() { gl_Position = ftransform(); }');
  await writeFile(files[1], geometry);
  await expect(Shader.fromFile(...files)).rejects.toMatchObject({
    code: 'NOT_FOUND',
    message: expect.stringContaining(`Failed to open fragment shader "${files[2]}"`),
  });
  await writeFile(files[2], 'void main() { gl_FragColor = gl_Color.abgr; }');
  expect(colorOf(await Shader.fromFile(...files))).toEqual([204, 153, 102, 51]);
  await writeFile(files[1], geometry.replace('= tint', '= tint.xy'));
  await expect(Shader.fromFile(...files)).rejects.toThrow(`geometry shader "${files[1]}": line 5: error`);
});

test('a forgotten shader is freed, even while it is current', async () => {
  const handle = painter('', '1').getNativeHandle();
  const { gl } = getSharedContext();
  // Mesa holds on to a program that directly follows one with a geometry stage.
  gl.useProgram(null);
  gl.useProgram(handle);
  expect(gl.isProgram(handle)).toBe(true);
  await expect.poll(() => (globalThis.gc!(), gl.isProgram(handle)), { timeout: 30_000 }).toBe(false);
});
