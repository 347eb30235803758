import type { SharedContext } from '@sfml-ts/window/internal';
import { IDENTITY, Transform } from '../math/transform.js';
import type { TextureStorage } from '../texture/texture-storage.js';
import { createBuiltinProgram, type BuiltinProgram } from './builtin-program.js';
import { contextGeneration } from './gl-object.js';
import type { CustomProgram } from './program.js';
import type { TextureMapping } from './texture-mapping.js';

/** Makes a program current with its matrices and textures. */
export class ProgramBinder {
  private programs: (BuiltinProgram | undefined)[] = [];
  private generation: number = contextGeneration();
  private readonly product: Transform = new Transform();
  private readonly modelView: Float32Array = new Float32Array(16);
  private readonly projection: Float32Array = new Float32Array(16);
  private readonly textureMatrix: Float32Array = IDENTITY.getMatrix();

  constructor(private readonly context: SharedContext) {}

  useBuiltin(samplers: number, projection: Transform, modelView: Transform, mapping: TextureMapping): void {
    const { gl } = this.context;
    if (this.generation !== contextGeneration()) {
      this.generation = contextGeneration();
      this.programs = [];
    }
    const program = (this.programs[samplers] ??= createBuiltinProgram(this.context, samplers));
    gl.useProgram(program.handle);
    this.product.assign(projection).combine(modelView).getMatrix(this.projection);
    gl.uniformMatrix4fv(program.matrix, false, this.projection);
    gl.uniform4fv(program.textureMapping, mapping);
  }

  useCustom(
    program: CustomProgram,
    projection: Transform,
    modelView: Transform,
    mapping: TextureMapping,
  ): void {
    const { textureMatrix } = this;
    textureMatrix[0] = mapping[0];
    textureMatrix[5] = mapping[1];
    textureMatrix[13] = mapping[3];
    modelView.getMatrix(this.modelView);
    projection.getMatrix(this.projection);
    program.apply(this.context.gl, this.modelView, this.projection, textureMatrix);
  }

  bindTexture(unit: number, texture: TextureStorage | undefined): void {
    const { gl } = this.context;
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture ? texture.handle() : null);
  }
}
