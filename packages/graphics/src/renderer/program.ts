import type { Gl } from '@sfml-ts/window/internal';

/** Attribute location of the position, a vec2. */
export const POSITION = 0;
/** Attribute location of the colour, a normalised vec4. */
export const COLOR = 1;
/** Attribute location of the texture coordinates, a vec2 as the user gave them. */
export const TEX_COORDS = 2;

/** What the renderer needs of a user's shader. */
export interface CustomProgram {
  /** Whether it may turn one kind of primitive into another. */
  readonly hasGeometryStage: boolean;
  /** Makes the program current with SFML's three matrices. The draw's texture is already on unit 0. */
  apply(gl: Gl, modelView: Float32Array, projection: Float32Array, textureMatrix: Float32Array): void;
}
