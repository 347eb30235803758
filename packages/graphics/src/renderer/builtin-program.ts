import { SfmlError } from '@sfml-ts/system';
import type { GlProgram, GlUniformLocation, SharedContext } from '@sfml-ts/window/internal';
import { COLOR, POSITION, TEX_COORDS } from './program.js';

/** Attribute location of the texture's number in the batch, or -1 for none. */
export const TEXTURE_NUMBER = 3;
/** How many textures one draw call samples. WebGL2 promises 16 units, but each one lengthens the shader. */
export const UNITS_PER_DRAW = 8;

/** The program for draws without a user's shader. */
export interface BuiltinProgram {
  readonly handle: GlProgram;
  readonly matrix: GlUniformLocation | null;
  readonly textureMapping: GlUniformLocation | null;
}

/**
 * How many samplers serve a batch. Few sizes mean few compiles; and the most common batches, of one texture
 * or none, get a shader with no branch.
 */
export function samplersFor(textureCount: number, hasUntextured: boolean): number {
  if (textureCount === 0 || (textureCount === 1 && !hasUntextured)) return textureCount;
  return textureCount <= 2 ? 2 : textureCount <= 4 ? 4 : UNITS_PER_DRAW;
}

function vertexSource(samplers: number): string {
  return `
layout(location=${POSITION}) in vec2 position;
layout(location=${COLOR}) in vec4 color;
layout(location=${TEX_COORDS}) in vec2 texCoords;
layout(location=${TEXTURE_NUMBER}) in float number;
uniform mat4 matrix;
uniform vec4 textureMapping;
out vec4 tint;
out vec3 place;
void main() {
gl_Position = matrix * vec4(position, 0., 1.);
tint = color;
place.xy = texCoords * textureMapping.xy + textureMapping.zw;
place.z = ${samplers > 1 ? `number < 0. ? ${UNITS_PER_DRAW}. : mod(number, ${UNITS_PER_DRAW}.)` : '0.'};
#ifdef GL_ES
gl_PointSize = 1.;
#endif
}`;
}

function fragmentSource(samplers: number): string {
  const units = Array.from({ length: samplers }, (_, unit) => unit);
  const choose = (unit: number): string => (samplers > 1 ? `if (place.z < ${unit}.5) ` : '');
  return `
in vec4 tint;
in vec3 place;
out vec4 pixel;
${units.map((unit) => `uniform sampler2D unit${unit};`).join('')}
void main() {
vec4 texel = vec4(1.);
${units.map((unit) => `${choose(unit)}texel = texture(unit${unit}, place.xy);`).join('else ')}
pixel = tint * texel;
}`;
}

/** Compiles the program with a given number of samplers, and leaves it current. */
export function createBuiltinProgram(context: SharedContext, samplers: number): BuiltinProgram {
  const { gl } = context;
  const header = context.isWebGl
    ? '#version 300 es\nprecision highp float;precision highp sampler2D;'
    : '#version 330 core';
  const handle = gl.createProgram();
  const attach = (type: number, source: string): void => {
    const shader = gl.createShader(type);
    if (context.isLost()) return;
    gl.shaderSource(shader, header + source);
    gl.compileShader(shader);
    gl.attachShader(handle, shader);
    gl.deleteShader(shader);
  };
  attach(gl.VERTEX_SHADER, vertexSource(samplers));
  attach(gl.FRAGMENT_SHADER, fragmentSource(samplers));
  gl.linkProgram(handle);
  if (!gl.getProgramParameter(handle, gl.LINK_STATUS) && !context.isLost()) {
    const log = gl.getProgramInfoLog(handle);
    throw new SfmlError('COMPILE_FAILED', `The graphics driver refused the built-in shader: ${log}`);
  }
  gl.useProgram(handle);
  for (let unit = 0; unit < samplers; unit++)
    gl.uniform1i(gl.getUniformLocation(handle, `unit${unit}`), unit);
  return {
    handle,
    matrix: gl.getUniformLocation(handle, 'matrix'),
    textureMapping: gl.getUniformLocation(handle, 'textureMapping'),
  };
}
