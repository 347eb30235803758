import { SfmlError } from '@sfml-ts/system';
import type { Gl, GlProgram } from '@sfml-ts/window/internal';
import { GlObject } from '../renderer/gl-object.js';
import { getRenderer } from '../renderer/renderer.js';
import { link } from './link.js';
import { FIXED_POINT_SIZE } from './translator/legacy-interface.js';
import { translate, type ProgramSource } from './translator/translate.js';
import { TextureUnits } from './uniforms/texture-units.js';
import { UniformTable } from './uniforms/uniform-table.js';
import type { Uniform } from './uniforms/uniform.js';

const [FALSE, TRUE] = [[0], [1]];
const product = new Float32Array(16);

/** GL would keep a deleted program for as long as it is current. */
function deleteProgram(gl: Gl, program: GlProgram): void {
  if (gl.getParameter(gl.CURRENT_PROGRAM) === program) gl.useProgram(null);
  gl.deleteProgram(program);
}

/** Multiplies in single precision, as the driver does for C++ SFML. */
function multiply(a: Float32Array, b: Float32Array): Float32Array {
  for (let index = 0; index < 16; index++) {
    const row = index & 3;
    product[index] = 0;
    for (let k = 0; k < 4; k++) product[index] += Math.fround(a[k * 4 + row] * b[index - row + k]);
  }
  return product;
}

/** A program that has compiled, with all that is needed to make it again after a lost context. */
export class LinkedProgram {
  readonly hasFragmentStage: boolean;
  readonly hasGeometryStage: boolean;
  readonly uniforms: UniformTable;
  readonly textures: TextureUnits = new TextureUnits();
  /** The names already reported as unknown. */
  readonly missing: Set<string> = new Set();
  private readonly program: GlObject<GlProgram>;
  private readonly fed: Record<
    'modelView' | 'projection' | 'product' | 'textureMatrix' | 'hasFixedPointSize',
    Uniform | undefined
  >;

  constructor(sources: ProgramSource) {
    const { isWebGl } = getRenderer().context;
    if (sources.geometry && isWebGl) {
      const message =
        'Failed to create a shader: WebGL has no geometry shaders. Check Shader.isGeometryAvailable(), ' +
        'and build the primitives in a VertexArray where it is false.';
      throw new SfmlError('UNAVAILABLE', message);
    }
    const translated = translate(sources, isWebGl ? 'es' : 'desktop');
    this.hasFragmentStage = sources.fragment !== undefined;
    this.hasGeometryStage = sources.geometry !== undefined;
    this.uniforms = new UniformTable(translated.uniforms);
    this.program = new GlObject((gl) => {
      this.uniforms.invalidate();
      return link(gl, translated);
    }, deleteProgram);
    this.program.get();

    const find = (name: string): Uniform | undefined => this.uniforms.find(name)?.uniform;
    this.fed = {
      modelView: find('gl_ModelViewMatrix'),
      projection: find('gl_ProjectionMatrix'),
      product: find('gl_ModelViewProjectionMatrix'),
      textureMatrix: find('gl_TextureMatrix'),
      hasFixedPointSize: find(FIXED_POINT_SIZE),
    };
  }

  handle(): GlProgram {
    return this.program.get();
  }

  setMatrices(modelView: Float32Array, projection: Float32Array, textureMatrix: Float32Array): void {
    const { fed } = this;
    fed.modelView?.feed(modelView);
    fed.projection?.feed(projection);
    fed.product?.feed(multiply(projection, modelView));
    fed.textureMatrix?.feed(textureMatrix);
  }

  /** Makes the program current, with its uniforms and textures. */
  use(gl: Gl, isForRawGl: boolean): void {
    if (getRenderer().context.isLost()) return;
    const handle = this.handle();
    this.textures.bind(gl);
    this.fed.hasFixedPointSize?.feed(isForRawGl ? FALSE : TRUE);
    gl.useProgram(handle);
    this.uniforms.upload(gl, handle);
  }

  /** Sends GL the uniforms that have changed, and leaves the current program as it is. */
  uploadNow(gl: Gl): void {
    if (getRenderer().context.isLost()) return;
    const current = gl.getParameter(gl.CURRENT_PROGRAM) as GlProgram | null;
    const handle = this.handle();
    if (current !== handle) gl.useProgram(handle);
    this.uniforms.upload(gl, handle);
    if (current !== handle) gl.useProgram(current);
  }

  free(): void {
    this.program.free();
  }
}
