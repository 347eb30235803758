// WebGL2 is the oracle here: the same expectations hold for Chromium's context and for ours on Node.
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { Context, type Gl } from '../index.js';
import { drawTriangle, fill, pixelAt, triangle, useProgram } from './drawing.fixture.js';
import { glConstants } from './gl-constants.js';

let context: Context;
let gl: Gl;

beforeEach(() => {
  context = new Context({}, 8, 8);
  gl = context.getGl();
});

afterEach(() => {
  expect(gl.getError()).toBe(gl.NO_ERROR);
  context.dispose();
});

test("has WebGL2's constants", () => {
  for (const [name, value] of Object.entries(glConstants)) expect(gl[name as 'RGBA'], name).toBe(value);
});

test('copies ranges of typed arrays to and from buffers', () => {
  const source = Uint16Array.from({ length: 40 }, (_, index) => index + 1).subarray(8);
  const [from, to] = [gl.createBuffer(), gl.createBuffer()];
  gl.bindBuffer(gl.COPY_READ_BUFFER, from);
  gl.bindBuffer(gl.COPY_WRITE_BUFFER, to);
  gl.bufferData(gl.COPY_WRITE_BUFFER, 64, gl.DYNAMIC_DRAW);

  fc.assert(
    fc.property(fc.nat(15), fc.integer({ min: 2, max: 16 }), (offset, length) => {
      gl.bufferData(gl.COPY_READ_BUFFER, source, gl.DYNAMIC_DRAW, offset, length);
      gl.bufferSubData(gl.COPY_READ_BUFFER, 2, new DataView(source.buffer, 2), 2, 2);
      gl.copyBufferSubData(gl.COPY_READ_BUFFER, gl.COPY_WRITE_BUFFER, 0, 4, length * 2);
      const result = new Uint16Array(length + 1);
      gl.getBufferSubData(gl.COPY_WRITE_BUFFER, 4, result, 1);
      expect([...result]).toEqual([0, source[offset], 3, ...source.subarray(offset + 2, offset + length)]);
    }),
    { numRuns: 15 },
  );
});

test('turns reads and writes past an array into GL errors', () => {
  const short = new Uint8Array(15);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, 64, gl.STATIC_DRAW);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  const program = useProgram(gl, triangle(), 'uniform vec4 u; void main() { color = u; }');
  const mistakes: [() => void, number][] = [
    [() => gl.bufferSubData(gl.ARRAY_BUFFER, 0, short, 8, 8), gl.INVALID_VALUE],
    [() => gl.getBufferSubData(gl.ARRAY_BUFFER, 0, short, 16), gl.INVALID_VALUE],
    [
      () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, short),
      gl.INVALID_OPERATION,
    ],
    // Two rows of six bytes need 14 with their padding, and the offset leaves 13.
    [
      () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 2, 2, 0, gl.RGB, gl.UNSIGNED_BYTE, short, 2),
      gl.INVALID_OPERATION,
    ],
    [() => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 2, 2, 0, gl.RGB, gl.UNSIGNED_BYTE, short, 1), gl.NO_ERROR],
    [() => gl.readPixels(0, 0, 2, 2, gl.RGBA, gl.UNSIGNED_BYTE, short), gl.INVALID_OPERATION],
    [() => gl.uniform4fv(gl.getUniformLocation(program, 'u'), [1, 2, 3]), gl.INVALID_VALUE],
    [() => gl.pixelStorei(gl.UNPACK_ALIGNMENT, 3), gl.INVALID_VALUE],
    [() => gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0), gl.INVALID_OPERATION],
  ];
  for (const [mistake, error] of mistakes) {
    mistake();
    expect(gl.getError(), String(mistake)).toBe(error);
  }
});

test('draws indexed instances from vertex arrays', () => {
  const program = useProgram(
    gl,
    'in vec2 position; in uint column; void main() { gl_Position = vec4(position + vec2(column, 0), 0, 1); }',
    'void main() { color = vec4(0, 1, 0, 1); }',
  );
  const array = gl.createVertexArray();
  gl.bindVertexArray(array);
  const upload = (target: number, data: ArrayBufferView) => {
    gl.bindBuffer(target, gl.createBuffer());
    gl.bufferData(target, data, gl.STATIC_DRAW);
  };
  upload(gl.ELEMENT_ARRAY_BUFFER, Uint16Array.of(9, 0, 1, 2, 3));
  upload(gl.ARRAY_BUFFER, Float32Array.of(9, -1, -1, -0.5, -1, -1, 1, -0.5, 1));
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 4);
  gl.enableVertexAttribArray(0);
  const column = gl.getAttribLocation(program, 'column');
  upload(gl.ARRAY_BUFFER, Uint8Array.of(0, 1));
  gl.vertexAttribIPointer(column, 1, gl.UNSIGNED_BYTE, 0, 0);
  gl.vertexAttribDivisor(column, 1);
  gl.enableVertexAttribArray(column);
  gl.drawElementsInstanced(gl.TRIANGLE_STRIP, 4, gl.UNSIGNED_SHORT, 2, 2);

  expect([0, 2, 4, 6].map((x) => pixelAt(gl, x, 4)[1])).toEqual([255, 0, 255, 0]);
  expect(gl.getParameter(gl.VERTEX_ARRAY_BINDING)).toBe(array);
  gl.deleteVertexArray(array);
  expect([gl.getParameter(gl.VERTEX_ARRAY_BINDING), gl.isVertexArray(array)]).toEqual([null, false]);
  drawTriangle(gl, '1, 0, 0');
  expect(pixelAt(gl, 2, 4)).toEqual([255, 0, 0, 255]);
});

test('fills a texture from arrays and from the framebuffer', () => {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 2, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 1);
  gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 2);
  gl.texSubImage2D(
    gl.TEXTURE_2D,
    0,
    0,
    0,
    1,
    1,
    gl.RGBA,
    gl.UNSIGNED_BYTE,
    Uint8Array.from({ length: 12 }, (_, i) => i),
    4,
  );
  gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 0);
  gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 0);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  expect(pixelAt(gl, 0, 0)).toEqual([8, 9, 10, 11]);

  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
  gl.generateMipmap(gl.TEXTURE_2D);
  context.setActive(true);
  useProgram(gl, triangle(), 'uniform sampler2D image; void main() { color = texture(image, vec2(0.5)); }');
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  expect(pixelAt(gl, 3, 3)).toEqual([8, 9, 10, 255]);
});

const vectorForms = (['f', 'i', 'ui'] as const).flatMap((suffix) =>
  ([1, 2, 3, 4] as const).map((width) => ({ suffix, width })),
);

test.each(vectorForms)('sets uniform$width $suffix, alone and in arrays', ({ suffix, width }) => {
  const type =
    width === 1
      ? { f: 'float', i: 'int', ui: 'uint' }[suffix]
      : `${{ f: '', i: 'i', ui: 'u' }[suffix]}vec${width}`;
  const last = width === 1 ? '' : `[${width - 1}]`;
  const program = useProgram(
    gl,
    triangle(),
    `uniform ${type} a, b[2], c; void main() { color = vec4(a${last}, b[1]${last}, c${last}, 255) / 255.0; }`,
  );
  const values = Array.from({ length: 12 }, (_, index) => 10 + index);
  const List = { f: Float32Array, i: Int32Array, ui: Uint32Array }[suffix];
  gl[`uniform${width}${suffix}`](
    gl.getUniformLocation(program, 'a'),
    ...(values.slice(0, width) as [1, 2, 3, 4]),
  );
  gl[`uniform${width}${suffix}v`](
    gl.getUniformLocation(program, 'b'),
    new List(values) as never,
    1,
    width * 2,
  );
  gl[`uniform${width}${suffix}v`](gl.getUniformLocation(program, 'c'), values.slice(-width));
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  expect(pixelAt(gl, 0, 0)).toEqual([9 + width, 10 + width * 2, 21, 255]);
});

test.each(['2', '3', '4', '2x3', '2x4', '3x2', '3x4', '4x2', '4x3'] as const)(
  'sets a mat%s, column by column',
  (shape) => {
    const [columns, rows = columns] = shape.split('x').map(Number);
    const program = useProgram(
      gl,
      triangle(),
      `uniform mat${shape} a, b; void main() { color = vec4(a[1][0], b[1][0], 0, 255) / 255.0; }`,
    );
    const values = Float32Array.from({ length: columns * rows }, (_, index) => index);
    gl[`uniformMatrix${shape}fv`](gl.getUniformLocation(program, 'a'), false, values);
    gl[`uniformMatrix${shape}fv`](gl.getUniformLocation(program, 'b'), true, values);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    expect(pixelAt(gl, 0, 0)).toEqual([rows, 1, 0, 255]);
  },
);

test('describes programs and their faults', () => {
  const program = useProgram(gl, triangle(), 'uniform vec4 tints[3]; void main() { color = tints[2]; }');
  const { name, size, type } = gl.getActiveUniform(program, 0)!;
  expect([name, size, type]).toEqual(['tints[0]', 3, gl.FLOAT_VEC4]);
  expect(gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS)).toBe(1);
  expect(gl.getUniformLocation(program, 'tints')).toBeTruthy();
  expect(gl.getUniformLocation(program, 'absent')).toBeNull();
  gl.uniform1f(null, 1);
  expect(() => useProgram(gl, triangle(), 'void main() { color = mistake; }')).toThrow(/mistake/);
});

test("reads state back with WebGL's types", () => {
  gl.viewport(1, 2, 3, 4);
  gl.colorMask(true, false, true, false);
  gl.depthRange(0.25, 0.5);
  gl.blendFuncSeparate(gl.ONE, gl.ZERO, gl.SRC_ALPHA, gl.DST_ALPHA);
  gl.enable(gl.CULL_FACE);
  gl.bindBuffer(gl.ARRAY_BUFFER, null);
  fill(gl, 0.5, 0, 1);
  const names = [
    gl.VIEWPORT,
    gl.COLOR_WRITEMASK,
    gl.DEPTH_RANGE,
    gl.BLEND_DST_ALPHA,
    gl.CULL_FACE,
    gl.ARRAY_BUFFER_BINDING,
    gl.COLOR_CLEAR_VALUE,
    gl.VERSION,
  ];
  expect(names.map((name) => gl.getParameter(name))).toEqual([
    Int32Array.of(1, 2, 3, 4),
    [true, false, true, false],
    Float32Array.of(0.25, 0.5),
    gl.DST_ALPHA,
    true,
    null,
    Float32Array.of(0.5, 0, 1, 1),
    expect.any(String),
  ]);
  expect([gl.isEnabled(gl.CULL_FACE), gl.isEnabled(gl.BLEND)]).toEqual([true, false]);
  gl.disable(gl.CULL_FACE);
  gl.colorMask(true, true, true, true);
  gl.depthRange(0, 1);
});
