import type { Vector2Like } from '@sfml-ts/system';
import type { Gl, GlProgram, GlTexture, GlVertexArray } from '@sfml-ts/window';

// GLSL ES 3.00 compiles on both platforms.
const vertexShader = `#version 300 es
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
uniform vec2 angles;
uniform float aspect;
out vec3 viewPosition, viewNormal, tint;
out vec2 texturePoint;

void main() {
  vec2 c = cos(angles), s = sin(angles);
  mat3 turn = mat3(1, 0, 0, 0, c.y, s.y, 0, -s.y, c.y) * mat3(c.x, 0, -s.x, 0, 1, 0, s.x, 0, c.x);
  viewPosition = turn * position - vec3(0, 0, 6.5);
  viewNormal = turn * normal;
  tint = mat3(1.0, 0.42, 0.36, 1.0, 0.78, 0.3, 0.3, 0.68, 1.0) * abs(normal);
  texturePoint = uv;
  // A perspective with its near plane at 1 and no far one.
  gl_Position = vec4(viewPosition.xy * 2.7 / vec2(aspect, 1), -viewPosition.z - 2.0, -viewPosition.z);
}`;

const fragmentShader = `#version 300 es
precision highp float;
uniform sampler2D tiles;
in vec3 viewPosition, viewNormal, tint;
in vec2 texturePoint;
out vec4 color;

void main() {
  vec3 toLight = normalize(vec3(-2, 4, 0) - viewPosition);
  float diffuse = max(dot(viewNormal, toLight), 0.0);
  float gloss = pow(max(dot(viewNormal, normalize(toLight - normalize(viewPosition))), 0.0), 60.0);
  color = vec4(texture(tiles, texturePoint).r * (tint * (0.4 + 0.7 * diffuse) + 0.3 * gloss), 1);
}`;

function createProgram(gl: Gl): GlProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertexShader],
    [gl.FRAGMENT_SHADER, fragmentShader],
  ] as const) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader) ?? '');
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  return program;
}

/** Six faces of two triangles; each vertex has a position, a normal and a point on the texture. */
function createMesh(gl: Gl): GlVertexArray {
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, -1],
    [1, 1],
    [-1, 1],
  ];
  const vertices = [0, 1, 2].flatMap((axis) => {
    const rotate = (vector: number[]): number[] => vector.map((_, index) => vector[(index + axis) % 3]);
    return [-1, 1].flatMap((side) =>
      corners.flatMap(([u, v]) => [
        ...rotate([u, v, side]),
        ...rotate([0, 0, side]),
        1.5 * (u + 1),
        1.5 * (v + 1),
      ]),
    );
  });
  const mesh = gl.createVertexArray();
  gl.bindVertexArray(mesh);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(vertices), gl.STATIC_DRAW);
  [3, 3, 2].forEach((size, index) => {
    gl.vertexAttribPointer(index, size, gl.FLOAT, false, 32, index * 12);
    gl.enableVertexAttribArray(index);
  });
  return mesh;
}

/** One rounded tile, which repeats. */
function createTexture(gl: Gl): GlTexture {
  const size = 128;
  const shades = Uint8Array.from({ length: size * size }, (_, index) => {
    const [x, y] = [index % size, Math.floor(index / size)].map((part) =>
      Math.max(Math.abs(part - 63.5) - 42, 0),
    );
    return 255 - 215 * Math.min(Math.max((Math.hypot(x, y) - 15) / 3, 0), 1);
  });
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.R8, size, size, 0, gl.RED, gl.UNSIGNED_BYTE, shades);
  gl.generateMipmap(gl.TEXTURE_2D);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
  return texture;
}

/** Makes the cube's GL objects, and gives the function that draws it. */
export function createCube(gl: Gl): (angles: Vector2Like, pixelSize: Vector2Like) => void {
  const [program, mesh, texture] = [createProgram(gl), createMesh(gl), createTexture(gl)];
  const [anglesUniform, aspectUniform] = ['angles', 'aspect'].map((name) =>
    gl.getUniformLocation(program, name),
  );

  return (angles, { x: width, y: height }) => {
    gl.viewport(0, 0, width, height);
    gl.enable(gl.DEPTH_TEST);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    gl.useProgram(program);
    gl.uniform2f(anglesUniform, angles.x, angles.y);
    gl.uniform1f(aspectUniform, width / height);
    gl.activeTexture(gl.TEXTURE0);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.bindVertexArray(mesh);
    gl.drawArrays(gl.TRIANGLES, 0, 36);
  };
}
