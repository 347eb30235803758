import { MemoryInputStream, Vector2, Vector3 } from '@sfml-ts/system';
import { getSharedContext } from '@sfml-ts/window/internal';
import { describe, expect, test } from 'vitest';
import { captureErrors } from '../errors.fixture.js';
import { Image } from '../image/image.js';
import { Color } from '../math/color.js';
import { Transform } from '../math/transform.js';
import { RenderTexture } from '../target/render-texture.js';
import { Texture } from '../texture/texture.js';
import { Glsl, Shader } from './index.js';
import { colorOf, drawPixel, painter, painting, pixelsOf, solid } from './shader.fixture.js';

const { Fragment, Vertex, Geometry } = Shader.Type;
const failure = (code: string, message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
const bytes = (text: string) => new TextEncoder().encode(text);
const url = (text: string) => `data:text/plain,${encodeURIComponent(text)}`;
const stream = (text: string) => new MemoryInputStream(bytes(text));
const vertexSource = 'void main() { gl_Position = ftransform(); gl_FrontColor = vec4(0.2, 0.4, 0.6, 0.8); }';
const swapSource = 'void main() { gl_FragColor = gl_Color.bgra; }';

describe('loading', () => {
  test("has SFML's numbers for the stages, and knows what is available", () => {
    expect([Vertex, Geometry, Fragment]).toEqual([0, 1, 2]);
    expect(Shader.isAvailable()).toBe(true);
    expect(Shader.isGeometryAvailable()).toBe(typeof document === 'undefined');
  });

  test('takes files, streams, text and bytes', async () => {
    const shaders = [new Shader(), new Shader(), new Shader()];
    expect(await shaders[0].loadFromFile(url(vertexSource), url(swapSource))).toBe(true);
    expect(await shaders[1].loadFromStream(stream(vertexSource), stream(swapSource))).toBe(true);
    expect(shaders[2].loadFromMemory(bytes(vertexSource), swapSource)).toBe(true);
    for (const shader of shaders) expect(colorOf(shader)).toEqual([153, 102, 51, 204]);
    expect(colorOf(await Shader.fromFile(url(vertexSource), Vertex))).toEqual([51, 102, 153, 204]);
    expect(colorOf(await Shader.fromStream(stream(vertexSource), Vertex))).toEqual([51, 102, 153, 204]);
  });

  test('takes UTF-16, and Latin-1 in comments', () => {
    const source = painting('// é', '1, 2, 3, 4');
    const codes = [...source].map((character) => character.charCodeAt(0));
    for (const encoded of [new Uint16Array([0xfeff, ...codes]), new Uint8Array(codes)]) {
      expect(colorOf(Shader.fromMemory(encoded, Fragment))).toEqual([1, 2, 3, 4]);
    }
  });

  test('an empty shader draws as none does', () => {
    const shader = new Shader();
    shader.setUniform('anything', 1);
    expect(shader.getNativeHandle()).toBeNull();
    expect(colorOf(shader, solid(Color.Cyan))).toEqual([0, 255, 255, 255]);
  });

  test('a failure is reported, and leaves the shader and its uniforms as they were', async () => {
    const errors = captureErrors();
    const shader = painter('uniform float x;', 'x');
    shader.setUniform('x', 7);
    expect(shader.loadFromMemory('void main() { gl_FragColor = vec2(1); }', Fragment)).toBe(false);
    expect(await shader.loadFromStream(stream(''), Vertex)).toBe(false);
    expect(await shader.loadFromFile(url('\nnonsense'), Fragment)).toBe(false);
    expect(errors).toEqual([
      expect.stringMatching(/^Failed to compile fragment shader: line 1: /),
      expect.stringMatching(/^Failed to compile vertex shader: line 1: there is no main function/),
      expect.stringMatching(/^Failed to compile fragment shader "data:.*": line 2: 'nonsense' is not a type/),
    ]);
    expect(colorOf(shader)).toEqual([7, 7, 7, 7]);
  });

  test("the driver's errors have the user's line and names", () => {
    const source = [
      '#define BAD(x) blend(x, \\',
      '   x)',
      '/* two',
      '   lines */ uniform sampler2D texture;',
      '#if 0',
      'skipped',
      '#endif',
      'float blend(float a) { return a; }',
      'void main() {',
      '  gl_FragColor = vec4(BAD(1.0));',
      '}',
    ];
    for (const newline of ['\n', '\r\n']) {
      const load = () => Shader.fromMemory(source.join(newline), Fragment);
      expect(load).toThrow(failure('COMPILE_FAILED', /^[^\n]*line 10: error: .*[`']blend/));
    }
    const moved = 'uniform float u;\n\nvec2 bad = u;\nvoid main() { gl_FragColor = bad.xyxy; }';
    expect(() => Shader.fromMemory(moved, Fragment)).toThrow(/shader: line 3: error/);
  });

  test('stages that do not fit together fail to link', () => {
    const load = () =>
      Shader.fromMemory(
        'varying vec2 texture; void main() { gl_Position = ftransform(); texture = vec2(1.0); }',
        'varying vec4 texture; void main() { gl_FragColor = texture; }',
      );
    expect(load).toThrow(failure('COMPILE_FAILED', /^Failed to link shader: .*[`' ]texture/));
  });

  test('refuses wrong arguments and huge sources', () => {
    expect(() => Shader.fromMemory(swapSource)).toThrow(failure('INVALID_ARGUMENT', /Shader\.Type/));
    expect(() => Shader.fromMemory(swapSource, 3)).toThrow(failure('INVALID_ARGUMENT', /not 3/));
    expect(() => Shader.fromMemory(null, Vertex)).toThrow(failure('INVALID_ARGUMENT', /vertex shader.*null/));
    expect(() => Shader.fromMemory(' '.repeat(2 ** 20 + 1), Vertex)).toThrow(failure('TOO_LARGE', /1048576/));
    expect(() => painter('uniform mat4 a[65536], b[65536];', '0')).toThrow(failure('TOO_LARGE', /uniforms/));
  });

  test('dispose frees the program, and later use throws', async () => {
    const shader = painter('', '1');
    const handle = shader.getNativeHandle();
    colorOf(shader);
    expect(getSharedContext().gl.isProgram(handle)).toBe(true);
    const loading = shader.loadFromFile(url(swapSource), Fragment);
    captureErrors();
    shader[Symbol.dispose]();
    shader.dispose();
    expect(getSharedContext().gl.isProgram(handle)).toBe(false);
    expect(await loading).toBe(false);
    const uses = [() => shader.setUniform('x', 1), () => colorOf(shader), () => Shader.bind(shader)];
    for (const use of [...uses, () => shader.loadFromMemory(swapSource, Fragment)]) {
      expect(use).toThrow(failure('DISPOSED', /Shader/));
    }
  });
});

describe('uniforms', () => {
  const counting = (length: number) => Array.from({ length }, (_, index) => index + 1);
  const transform = new Transform(...counting(9));

  test.each([
    ['float', 2.5, 'u * 2', [5, 5, 5, 5]],
    ['float', true, 'u', [1, 1, 1, 1]],
    ['int', -7.9, '-u', [7, 7, 7, 7]],
    ['uint', 2 ** 32 - 1, 'u >> 25', [127, 127, 127, 127]],
    ['bool', 0.5, 'u', [1, 1, 1, 1]],
    ['vec2', new Glsl.Vec2(1.5, 2), 'u * 2, 0, 0', [3, 4, 0, 0]],
    ['vec3', new Glsl.Vec3(1, 2, 3), 'u, 0', [1, 2, 3, 0]],
    ['vec3', new Color(1, 2, 3, 4), 'u * 255, 0', [1, 2, 3, 0]],
    ['vec4', new Glsl.Vec4(1, 2, 3, 4), 'u', [1, 2, 3, 4]],
    ['vec4', new Glsl.Vec4(new Color(1, 2, 3, 4)), 'u * 255', [1, 2, 3, 4]],
    ['vec4', new Float64Array([1, 2, 3, 4]), 'u', [1, 2, 3, 4]],
    ['ivec2', new Glsl.Ivec2(1, 2), 'u, 0, 0', [1, 2, 0, 0]],
    ['ivec3', new Glsl.Ivec3(1, 2, 3), 'u, 0', [1, 2, 3, 0]],
    ['ivec4', new Glsl.Ivec4(1, 2, 3, 4), 'u', [1, 2, 3, 4]],
    ['ivec4', new Glsl.Ivec4(new Color(1, 2, 3, 4)), 'u', [1, 2, 3, 4]],
    ['ivec4', new Color(1, 2, 3, 4), 'u', [1, 2, 3, 4]],
    ['uvec2', { x: 1, y: 2 }, 'u, 0, 0', [1, 2, 0, 0]],
    ['uvec3', [1, 2, 3], 'u, 0', [1, 2, 3, 0]],
    ['uvec4', [1, 2, 3, 4], 'u', [1, 2, 3, 4]],
    ['bvec2', new Glsl.Bvec2(false, true), 'u, 0, 0', [0, 1, 0, 0]],
    ['bvec3', new Glsl.Bvec3(true, false, true), 'u, 0', [1, 0, 1, 0]],
    ['bvec4', new Glsl.Bvec4(false, true, false, true), 'u', [0, 1, 0, 1]],
    ['mat2', counting(4), 'u[1], u[0]', [3, 4, 1, 2]],
    ['mat2x3', counting(6), 'u[1], 0', [4, 5, 6, 0]],
    ['mat4x2', counting(8), 'u[3], u[1]', [7, 8, 3, 4]],
    ['mat3', new Glsl.Mat3(counting(9)), 'u[1], 0', [4, 5, 6, 0]],
    ['mat3', new Glsl.Mat3(transform), 'u[1], 0', [2, 5, 8, 0]],
    ['mat4', new Glsl.Mat4(counting(16)), 'u[2]', [9, 10, 11, 12]],
    ['mat4', new Glsl.Mat4(transform), 'u[3] + u[2]', [3, 6, 1, 9]],
  ])('%s takes %o, alone and in an array', (type, value, color, expected) => {
    const shader = painter(
      `uniform ${type} one, many[3]; uniform bool second;\n#define u (second ? many[1] : one)`,
      color,
    );
    shader.setUniform('one', value);
    expect(colorOf(shader)).toEqual(expected);
    shader.setUniformArray('many', [value, value]);
    shader.setUniform('one', typeof value === 'object' ? value : 0);
    shader.setUniform('second', true);
    expect(colorOf(shader)).toEqual(expected);
  });

  test('arrays may be flat, partial, too long, or start at an element', () => {
    const shader = painter('uniform vec2 u[3];', 'u[0].x, u[1], u[2].y');
    shader.setUniformArray('u', new Float32Array(counting(8)));
    expect(colorOf(shader)).toEqual([1, 3, 4, 6]);
    shader.setUniformArray('u', [new Vector2(9, 9), new Vector2(8, 8)], 1);
    shader.setUniformArray('u[2]', [new Vector2(7, 7), new Vector2(6, 6)]);
    shader.setUniformArray('u', []);
    expect(colorOf(shader)).toEqual([9, 3, 4, 7]);
    shader.setUniform('u[1]', [20, 21]);
    expect(colorOf(shader)).toEqual([9, 20, 21, 7]);
  });

  test('fields of structs go by their paths', () => {
    const shader = painter(
      'struct Light { float length; vec2 spots[2]; }; uniform Light lights[2], sample;',
      'lights[1].length, lights[0].spots[1], sample.length',
    );
    shader.setUniform('lights[1].length', 1);
    shader.setUniformArray('lights[0].spots', [0, 0, 2, 3]);
    shader.setUniform('sample.length', 4);
    expect(colorOf(shader)).toEqual([1, 2, 3, 4]);
  });

  test('fixed-function state is set by name', () => {
    const shader = painter('', 'gl_LightSource[1].diffuse * 255');
    shader.setUniform('gl_LightSource[1].diffuse', new Color(1, 2, 3, 4));
    expect(colorOf(shader)).toEqual([1, 2, 3, 4]);
  });

  test('a value that does not fit throws, and changes nothing', () => {
    const shader = painter('uniform vec2 u[2]; uniform mat3 m; uniform sampler2D s;', 'u[0], u[1]');
    shader.setUniformArray('u', [1, 2, 3, 4]);
    const wrong = [
      1,
      '12',
      null,
      [9],
      { x: 9 },
      new Vector3(9, 9, 9),
      Color.Red,
      solid(Color.Red),
      transform,
    ];
    for (const value of [...wrong, Shader.CurrentTexture]) {
      expect(() => shader.setUniform('u', value)).toThrow(failure('INVALID_ARGUMENT', /"u".*vec2/));
      expect(() => shader.setUniformArray('u', [[9, 9], value])).toThrow(/"u".*vec2/);
    }
    expect(() => shader.setUniformArray('u', [9, 9, 9])).toThrow(/3 numbers are no whole number of vec2s/);
    expect(() => shader.setUniformArray('u', [9, 'x'])).toThrow(/number at index 1/);
    expect(() => shader.setUniformArray('u', [[9, 9]], 2)).toThrow(/length must be from 0 to 1/);
    expect(() => shader.setUniformArray('u', 9)).toThrow(/expected an array/);
    expect(() => shader.setUniform('m', new Glsl.Mat4(transform))).toThrow(/mat3.*Mat4/);
    expect(() => shader.setUniform('s', Color.Red)).toThrow(/sampler2D.*Color/);
    expect(() => new Glsl.Mat3([1, 2])).toThrow(/9 numbers, not 2/);
    expect(colorOf(shader)).toEqual([1, 2, 3, 4]);
  });

  test('an unknown name is reported once, and an unused one never', () => {
    const errors = captureErrors();
    const shader = painter('uniform float unused, u[2];', 'u[1]');
    for (const name of ['typo', 'typo', 'unused', 'u[2]']) shader.setUniform(name, 1);
    expect(errors).toEqual(['Uniform "typo" not found in shader', 'Uniform "u[2]" not found in shader']);
    expect(colorOf(shader)).toEqual([0, 0, 0, 0]);
  });

  test('a sampler goes between textures and the current one, and sees updates', () => {
    const shader = painter('uniform sampler2D s;', 'texture(s, vec2(0)) * 255');
    const [red, blue] = [solid(Color.Red), solid(Color.Blue)];
    shader.setUniform('s', red);
    expect(colorOf(shader, blue)).toEqual([255, 0, 0, 255]);
    shader.setUniform('s', Shader.CurrentTexture);
    expect(colorOf(shader, blue)).toEqual([0, 0, 255, 255]);
    shader.setUniformArray('s', [red]);
    red.update(new Uint8Array([1, 2, 3, 4]));
    expect(colorOf(shader, blue)).toEqual([1, 2, 3, 4]);
    red.dispose();
    expect(() => drawPixel(new RenderTexture(1, 1), 0, shader)).toThrow(failure('DISPOSED', /Texture/));
  });

  test("a sampler that holds the target's own texture sees it as it was before each draw", () => {
    const [target, other] = [new RenderTexture(1, 1), new RenderTexture(1, 1)];
    const shader = painter('uniform sampler2D s;', 'texture(s, vec2(0)) * 255 + 1');
    shader.setUniform('s', target.getTexture());
    target.clear(new Color(10, 20, 30, 40));
    for (const canvas of [target, target, other]) drawPixel(canvas, 0, shader);
    expect(pixelsOf(target)).toEqual([12, 22, 32, 42]);
    expect(pixelsOf(other)).toEqual([13, 23, 33, 43]);
  });

  test('running out of texture units throws', () => {
    const shader = painter('uniform sampler2D s[999];', '0');
    const textures = new Array(999).fill(solid(Color.Red));
    expect(() => shader.setUniformArray('s', textures)).toThrow(/all texture units are in use/);
  });
});

describe('between two draws', () => {
  test('each keeps the uniforms, textures and program that it was made with', () => {
    const target = new RenderTexture(5, 1);
    const shader = painter('uniform float u; uniform sampler2D s;', 'u, texture(s, vec2(0)).r * 255, 0, 0');
    const texture = solid(new Color(10, 0, 0));
    const changes = [
      () => shader.setUniform('s', solid(new Color(9, 0, 0))),
      () => shader.setUniform('u', 1),
      () => shader.setUniform('s', texture),
      () => texture.update(new Uint8Array([11, 0, 0, 0])),
      () => shader.loadFromMemory(painting('uniform float u;', 'u, 12, 0, 0'), Fragment),
    ];
    changes.forEach((change, x) => {
      change();
      drawPixel(target, x, shader);
    });
    shader.dispose();
    expect(pixelsOf(target).filter((_, index) => index % 4 < 2)).toEqual([0, 9, 1, 9, 1, 10, 1, 11, 0, 12]);
  });

  // SFML draws at once, and OpenGL samples black where no texture is bound.
  test.each<[string, () => Texture, (texture: Texture) => void, number]>([
    ['swapped', () => solid(Color.Red), (texture) => texture.swap(solid(Color.Blue)), 255],
    ['first filled', () => new Texture(), (texture) => texture.loadFromImage(new Image(1, 1, Color.Red)), 0],
    ['disposed while empty', () => new Texture(), (texture) => texture.dispose(), 0],
  ])("a sampler's texture that is %s leaves the earlier draw as it was", (_, make, change, red) => {
    const target = new RenderTexture(1, 1);
    const shader = painter('uniform sampler2D s;', 'texture(s, vec2(0)).rgb * 255, 255');
    const texture = make();
    shader.setUniform('s', texture);
    drawPixel(target, 0, shader);
    change(texture);
    expect(pixelsOf(target)).toEqual([red, 0, 0, 255]);
  });

  test('setting the same values does not split the batch', () => {
    const target = new RenderTexture(4, 1);
    const shader = painter('uniform vec2 u; uniform sampler2D s;', 'u, u');
    const texture = solid(Color.Red);
    target.clear();
    for (let x = 0; x < 4; x++) {
      shader.setUniform('u', { x: 0.1, y: 2 });
      shader.setUniform('s', texture);
      drawPixel(target, x, shader);
    }
    target.display();
    expect(target.getStatistics().drawCalls).toBe(1);
  });
});

describe('raw GL', () => {
  const load = () =>
    Shader.fromMemory(
      `#version 330
       void main() { gl_Position = gl_ModelViewMatrix * vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); }`,
      painting('uniform float u = 3; uniform sampler2D s;', 'u, texture(s, vec2(0)).gba * 255'),
    );

  function drawRaw(prepare: () => void) {
    const { gl } = getSharedContext();
    const target = new RenderTexture(1, 1);
    target.setActive();
    gl.bindVertexArray(gl.createVertexArray());
    gl.viewport(0, 0, 1, 1);
    gl.disable(gl.BLEND);
    prepare();
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    return pixelsOf(target);
  }

  test('bind makes the program and its textures current, and later uniforms apply at once', () => {
    const { gl } = getSharedContext();
    const shader = load();
    shader.setUniform('s', solid(new Color(0, 5, 6, 7)));
    expect(drawRaw(() => Shader.bind(shader))).toEqual([3, 5, 6, 7]);
    expect(drawRaw(() => (Shader.bind(shader), shader.setUniform('u', 4)))).toEqual([4, 5, 6, 7]);
    const moveAway = () => shader.setUniform('gl_ModelViewMatrix', new Transform().translate(9, 0));
    expect(drawRaw(() => (Shader.bind(shader), moveAway()))).toEqual([0, 0, 0, 0]);
    Shader.bind(null);
    shader.setUniform('u', 5);
    expect(gl.getParameter(gl.CURRENT_PROGRAM)).toBeNull();
  });

  test('the native handle has the uniforms', () => {
    const shader = load();
    const handle = shader.getNativeHandle();
    shader.setUniform('u', 8);
    expect(drawRaw(() => getSharedContext().gl.useProgram(handle))[0]).toBe(8);
  });
});
