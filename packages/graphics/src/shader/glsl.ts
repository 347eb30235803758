// The counterparts of GLSL's types, for Shader.setUniform.
export { Vector2 as Ivec2, Vector2 as Vec2, Vector3 as Ivec3, Vector3 as Vec3 } from '@sfml-ts/system';
export { Bvec2, Bvec3, Bvec4 } from './glsl/booleans.js';
export { Mat3, Mat4 } from './glsl/matrices.js';
export { Ivec4, Vec4 } from './glsl/vector4.js';
