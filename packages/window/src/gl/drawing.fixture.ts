import type { Gl, GlProgram } from '../index.js';

/** One pixel of the framebuffer that is bound for reading. */
export function pixelAt(gl: Gl, x: number, y: number): number[] {
  const pixel = new Uint8Array(4);
  gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  return [...pixel];
}

export function fill(gl: Gl, red: number, green: number, blue: number, alpha = 1): void {
  gl.clearColor(red, green, blue, alpha);
  gl.clear(gl.COLOR_BUFFER_BIT);
}

/** Links and uses a program. Each source gets GLSL ES's first lines. */
export function useProgram(gl: Gl, vertex: string, fragment: string): GlProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, `out vec4 color; ${fragment}`],
  ] as const) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\nprecision highp float; precision highp int;\n${source}`);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader)!);
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, 'position');
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program)!);
  gl.useProgram(program);
  return program;
}

/** A vertex shader that makes a triangle over the lower left half of the viewport, times `scale`. */
export const triangle = (scale = 2, depth = 0) =>
  `void main() { gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * ${(scale * 2).toFixed(1)} - 1.0, ${depth.toFixed(1)}, 1); }`;

export function drawTriangle(gl: Gl, color: string, scale?: number, depth?: number): void {
  useProgram(gl, triangle(scale, depth), `void main() { color = vec4(${color}, 1); }`);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
}
