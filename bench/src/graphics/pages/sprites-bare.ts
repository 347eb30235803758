// The sprite scene with no library: one loop that writes vertices, for one texture. It shows the floor.
import { HEIGHT, Mover, pattern, WIDTH } from '../motion.js';
import { count, runPage, size } from './page-benchmark.js';

const SPRITES_PER_DRAW = 4096;
const FLOATS_PER_SPRITE = 16;

const canvas = document.body.appendChild(document.createElement('canvas'));
Object.assign(canvas, { width: WIDTH, height: HEIGHT });
const gl = canvas.getContext('webgl2', { alpha: false, antialias: false }) as WebGL2RenderingContext;

const program = gl.createProgram();
for (const [type, source] of [
  [
    gl.VERTEX_SHADER,
    `layout(location = 0) in vec4 vertex; out vec2 place;
    void main() { place = vertex.zw; gl_Position = vec4(vertex.xy / vec2(${WIDTH / 2}, ${-HEIGHT / 2}) + vec2(-1, 1), 0, 1); }`,
  ],
  [
    gl.FRAGMENT_SHADER,
    'in vec2 place; out vec4 pixel; uniform sampler2D image; void main() { pixel = texture(image, place); }',
  ],
] as const) {
  const shader = gl.createShader(type) as WebGLShader;
  gl.shaderSource(shader, `#version 300 es\nprecision highp float; ${source}`);
  gl.compileShader(shader);
  gl.attachShader(program, shader);
}
gl.linkProgram(program);
gl.useProgram(program);

gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, size, size, 0, gl.RGBA, gl.UNSIGNED_BYTE, pattern(0, size));
for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
  gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
  gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
gl.enable(gl.BLEND);
gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);

const indices = new Uint16Array(SPRITES_PER_DRAW * 6).map(
  (_, at) => 4 * Math.floor(at / 6) + [0, 1, 2, 1, 2, 3][at % 6],
);
gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
gl.enableVertexAttribArray(0);
gl.vertexAttribPointer(0, 4, gl.FLOAT, false, 0, 0);

// The texture coordinates never change, so only positions are written below.
const corners = [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1];
const vertices = new Float32Array(SPRITES_PER_DRAW * FLOATS_PER_SPRITE).map(
  (_, at) => corners[at % FLOATS_PER_SPRITE],
);
const movers = Array.from({ length: count }, () => new Mover());

function drawSprites(first: number, length: number): void {
  for (let index = 0, at = 0; index < length; index++, at += FLOATS_PER_SPRITE) {
    const mover = movers[first + index];
    mover.step();
    const { x, y } = mover;
    const radians = mover.angle * (Math.PI / 180);
    const cos = (Math.cos(radians) * size) / 2;
    const sin = (Math.sin(radians) * size) / 2;
    vertices[at] = x - cos + sin;
    vertices[at + 1] = y - sin - cos;
    vertices[at + 4] = x - cos - sin;
    vertices[at + 5] = y - sin + cos;
    vertices[at + 8] = x + cos + sin;
    vertices[at + 9] = y + sin - cos;
    vertices[at + 12] = x + cos - sin;
    vertices[at + 13] = y + sin + cos;
  }
  gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STREAM_DRAW, 0, length * FLOATS_PER_SPRITE);
  gl.drawElements(gl.TRIANGLES, length * 6, gl.UNSIGNED_SHORT, 0);
  gl.flush();
}

await runPage(() => {
  gl.clear(gl.COLOR_BUFFER_BIT);
  for (let first = 0; first < count; first += SPRITES_PER_DRAW)
    drawSprites(first, Math.min(SPRITES_PER_DRAW, count - first));
  return new Promise(requestAnimationFrame);
});
