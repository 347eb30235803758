import { expect, test } from 'vitest';
import { Color, PrimitiveType, Shader, Sprite, Texture, VertexBuffer } from '../index.js';
import { box, failureOf, render, rowsOf, textureOf } from '../target/pictures.fixture.js';

test('pushGLStates shields drawing from raw GL’s state, and popGLStates gives that state back', () => {
  const picture = render(3, 1, (target) => {
    const gl = target.getGl();
    const own = gl.createTexture();
    gl.activeTexture(gl.TEXTURE0);
    gl.bindTexture(gl.TEXTURE_2D, own);
    gl.activeTexture(gl.TEXTURE2);
    gl.enable(gl.CULL_FACE);
    gl.cullFace(gl.FRONT_AND_BACK);
    gl.disable(gl.BLEND);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(1, 0, 1, 1);
    gl.viewport(5, 6, 7, 8);
    gl.clearColor(0, 1, 0, 1);
    const shader = Shader.fromMemory('void main() { gl_FragColor = gl_Color; }', Shader.Type.Fragment);
    gl.useProgram(shader.getNativeHandle());
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);

    target.pushGLStates();
    target.clear(Color.Blue);
    target.draw(new Sprite(textureOf('RR ')));
    target.popGLStates();

    expect([gl.isEnabled(gl.CULL_FACE), gl.isEnabled(gl.BLEND)]).toEqual([true, false]);
    expect([...(gl.getParameter(gl.VIEWPORT) as Int32Array)]).toEqual([5, 6, 7, 8]);
    expect(gl.getParameter(gl.CURRENT_PROGRAM)).toBe(shader.getNativeHandle());
    expect(gl.getParameter(gl.ARRAY_BUFFER_BINDING)).toBe(buffer);
    expect(gl.getParameter(gl.ACTIVE_TEXTURE)).toBe(gl.TEXTURE2);
    gl.activeTexture(gl.TEXTURE0);
    expect(gl.getParameter(gl.TEXTURE_BINDING_2D)).toBe(own);
    gl.clear(gl.COLOR_BUFFER_BIT);
    expect(gl.getError()).toBe(gl.NO_ERROR);
    expect(failureOf(() => target.popGLStates())).toMatch(/^INVALID_STATE/);
  });
  expect(rowsOf(picture)).toEqual(['RGB']);
});

test('popGLStates binds nothing that has been disposed since the push', () => {
  render(1, 1, (target) => {
    const gl = target.getGl();
    const shader = Shader.fromMemory('void main() { gl_FragColor = gl_Color; }', Shader.Type.Fragment);
    const buffer = new VertexBuffer();
    buffer.create(1);
    Shader.bind(shader);
    VertexBuffer.bind(buffer);

    target.pushGLStates();
    target.draw(box(0, 0, 1, 1, Color.Red));
    shader.dispose();
    buffer.dispose();
    target.popGLStates();

    expect(gl.getError()).toBe(gl.NO_ERROR);
    expect([gl.getParameter(gl.CURRENT_PROGRAM), gl.getParameter(gl.ARRAY_BUFFER_BINDING)]).toEqual([
      null,
      null,
    ]);
  });
});

test('resetGLStates recovers from state that changed behind the renderer’s back', () => {
  const picture = render(2, 1, (target) => {
    const gl = target.getGl();
    target.draw(box(0, 0, 1, 1, Color.Red));
    target.display();
    gl.colorMask(false, false, false, false);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    target.resetGLStates();
    target.draw(box(1, 0, 1, 1, Color.Green));
  });
  expect(rowsOf(picture)).toEqual(['RG']);
});

test('textures and vertex buffers can be bound for raw GL', () => {
  render(1, 1, (target) => {
    const gl = target.getGl();
    const texture = textureOf('R');
    Texture.bind(texture);
    textureOf('G').setSmooth(true);
    expect(gl.getParameter(gl.TEXTURE_BINDING_2D)).toBe(texture.getNativeHandle());
    Texture.bind(null);
    expect(gl.getParameter(gl.TEXTURE_BINDING_2D)).toBe(null);

    const buffer = new VertexBuffer(PrimitiveType.Points);
    buffer.create(1);
    buffer.update([{ position: { x: 3, y: 4 } }]);
    VertexBuffer.bind(buffer);
    const position = new Float32Array(2);
    gl.getBufferSubData(gl.ARRAY_BUFFER, 0, position);
    expect([...position]).toEqual([3, 4]);
  });
});
