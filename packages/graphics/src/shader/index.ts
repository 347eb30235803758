export * as Glsl from './glsl.js';
export { Shader } from './shader.js';
export type { UniformArray, UniformValue } from './uniforms/uniform-value.js';
