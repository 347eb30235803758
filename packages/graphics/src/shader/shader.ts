import { err, SfmlError, type BytesLike, type FileSource, type InputStream } from '@sfml-ts/system';
import { describeValue, disposedError, messageOf, reportFailure } from '@sfml-ts/system/internal';
import type { Gl, GlProgram } from '@sfml-ts/window/internal';
import { getRenderer } from '../renderer/renderer.js';
import type { TextureStorage } from '../texture/texture-storage.js';
import { Texture } from '../texture/texture.js';
import { LinkedProgram } from './linked-program.js';
import { Type as ShaderType } from './shader-type.js';
import { sourcesFromFiles, sourcesFromMemory, sourcesFromStreams, type StageArguments } from './sources.js';
import type { ProgramSource } from './translator/translate.js';
import type { UniformElement } from './uniforms/uniform-table.js';
import {
  CURRENT_TEXTURE,
  isList,
  isScalar,
  writeScalar,
  writeValue,
  type UniformArray,
  type UniformValue,
} from './uniforms/uniform-value.js';
import type { Uniform } from './uniforms/uniform.js';

/**
 * A program that runs on the GPU in place of the built-in one. It takes the legacy GLSL that shaders for C++
 * SFML are written in, and modern GLSL too, on every platform.
 *
 * Every loader takes one source and its {@link Shader.Type}; or a vertex and a fragment source; or a vertex, a
 * geometry and a fragment source.
 *
 * @example
 * ```ts
 * const fade = Shader.fromMemory(
 *   `uniform sampler2D texture;
 *    uniform float amount;
 *    void main() { gl_FragColor = texture2D(texture, gl_TexCoord[0].xy) * (1 - amount); }`,
 *   Shader.Type.Fragment,
 * );
 * fade.setUniform('texture', Shader.CurrentTexture);
 * fade.setUniform('amount', 0.25);
 * window.draw(sprite, fade);
 * ```
 */
export class Shader {
  /** The stages. */
  static readonly Type: typeof ShaderType = ShaderType;
  /** As the value of a sampler: the texture of whatever is being drawn. */
  static readonly CurrentTexture: typeof CURRENT_TEXTURE = CURRENT_TEXTURE;

  private program: LinkedProgram | undefined;
  /** Raw GL may draw with the program at any time, so its uniforms cannot wait for the next draw. */
  private isExposed: boolean = false;
  private isDisposed: boolean = false;

  /** Loads and compiles files. It rejects with an `SfmlError` that names the file and the line. */
  static async fromFile(...files: StageArguments<FileSource>): Promise<Shader> {
    return new Shader().load(await sourcesFromFiles(files));
  }

  /** Compiles sources given as text or as its bytes. It throws an `SfmlError` that names the line. */
  static fromMemory(...sources: StageArguments<string | BytesLike>): Shader {
    return new Shader().load(sourcesFromMemory(sources));
  }

  /** Loads and compiles streams. It rejects with an `SfmlError` that names the line. */
  static async fromStream(...streams: StageArguments<InputStream>): Promise<Shader> {
    return new Shader().load(await sourcesFromStreams(streams));
  }

  /** Whether shaders work here, which they do wherever anything can be drawn. */
  static isAvailable(): boolean {
    try {
      getRenderer();
      return true;
    } catch (error) {
      if (error instanceof SfmlError) return false;
      throw error;
    }
  }

  /** Whether geometry shaders work here: on Node they do, in browsers not. */
  static isGeometryAvailable(): boolean {
    return Shader.isAvailable() && !getRenderer().context.isWebGl;
  }

  /** Makes a shader and its textures current for raw GL, or none with null. Drawing needs no such call. */
  static bind(shader: Shader | null | undefined): void {
    const program = shader?.loaded();
    const renderer = getRenderer();
    renderer.yieldState();
    if (!shader || !program) return renderer.gl.useProgram(null);
    shader.isExposed = true;
    shader.prepare(undefined);
    program.use(renderer.gl, true);
  }

  /** Like {@link Shader.fromFile}, but on failure it gives false, reports through `err`, and changes nothing. */
  async loadFromFile(...files: StageArguments<FileSource>): Promise<boolean> {
    this.loaded();
    return reportFailure(sourcesFromFiles(files).then((sources) => this.load(sources)));
  }

  /** Like {@link Shader.fromMemory}, but on failure it gives false, reports through `err`, and changes nothing. */
  loadFromMemory(...sources: StageArguments<string | BytesLike>): boolean {
    this.loaded();
    try {
      this.load(sourcesFromMemory(sources));
      return true;
    } catch (error) {
      err(messageOf(error));
      return false;
    }
  }

  /** Like {@link Shader.fromStream}, but on failure it gives false, reports through `err`, and changes nothing. */
  async loadFromStream(...streams: StageArguments<InputStream>): Promise<boolean> {
    this.loaded();
    return reportFailure(sourcesFromStreams(streams).then((sources) => this.load(sources)));
  }

  /**
   * Sets a uniform, an element (`weights[2]`) or a field (`lights[0].color`). The value is converted to the
   * type that the shader declares, and one that does not fit throws. An unknown name is reported once through
   * `err`. A texture is kept by reference, so later changes to it show.
   */
  setUniform(name: string, value: UniformValue): void {
    const element = this.find(name);
    if (!element) return;
    this.stage(name, element.uniform, element.index, value);
    this.keepTexture(element.uniform, element.index, value);
    this.commit(element.uniform, element.index, 1);
  }

  /** Sets the elements of an array from its start, or from the one named. Values past its end are ignored. */
  setUniformArray(name: string, values: UniformArray, length: number = values?.length): void {
    const element = this.find(name);
    if (!element) return;
    const { uniform, index: first } = element;
    if (!isList(values)) throw invalid(name, `expected an array, not ${describeValue(values)}`);
    const isFlat = uniform.width > 1 && isScalar(values[0]);
    const given = isFlat ? values.length / uniform.width : values.length;
    if (!Number.isInteger(given)) {
      throw invalid(name, `${values.length} numbers are no whole number of ${uniform.type.name}s`);
    }
    if (!Number.isInteger(length) || length < 0 || length > values.length) {
      throw invalid(name, `the length must be from 0 to ${values.length}, not ${describeValue(length)}`);
    }

    const count = Math.min(length, given, uniform.length - first);
    if (isFlat) {
      for (let i = 0; i < count * uniform.width; i++) {
        const isWritten = writeScalar(values[i], uniform.layout, uniform.staged, first * uniform.width + i);
        if (!isWritten)
          throw invalid(name, `expected a number at index ${i}, not ${describeValue(values[i])}`);
      }
    } else {
      for (let i = 0; i < count; i++) this.stage(name, uniform, first + i, values[i]);
      for (let i = 0; i < count; i++) this.keepTexture(uniform, first + i, values[i]);
    }
    this.commit(uniform, first, count);
  }

  /** The GL program, for raw GL, or null if nothing is loaded. Reloading or a lost context replaces it. */
  getNativeHandle(): GlProgram | null {
    const program = this.loaded();
    if (!program) return null;
    const renderer = getRenderer();
    renderer.flushIfUsing(this);
    this.isExposed = true;
    program.uploadNow(renderer.gl);
    return program.handle();
  }

  /** Frees the program. Any later use throws. */
  dispose(): void {
    this.replace(undefined);
    this.isDisposed = true;
  }

  /** Calls {@link Shader.dispose}, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** @internal */
  get isLoaded(): boolean {
    return this.loaded() !== undefined;
  }

  /** @internal */
  get hasFragmentStage(): boolean {
    return this.program?.hasFragmentStage ?? false;
  }

  /** @internal */
  get hasGeometryStage(): boolean {
    return this.program?.hasGeometryStage ?? false;
  }

  /** @internal */
  prepare(drawnInto: TextureStorage | undefined): void {
    this.program?.textures.prepare(drawnInto);
  }

  /** @internal */
  apply(gl: Gl, modelView: Float32Array, projection: Float32Array, textureMatrix: Float32Array): void {
    this.program?.setMatrices(modelView, projection, textureMatrix);
    this.program?.use(gl, false);
  }

  private loaded(): LinkedProgram | undefined {
    if (this.isDisposed) throw disposedError('Shader');
    return this.program;
  }

  private load(sources: ProgramSource): this {
    this.loaded();
    this.replace(new LinkedProgram(sources));
    return this;
  }

  private replace(program: LinkedProgram | undefined): void {
    if (this.program) {
      getRenderer().flushIfUsing(this);
      this.program.free();
    }
    this.program = program;
    this.isExposed = false;
  }

  private find(name: string): UniformElement | undefined {
    const program = this.loaded();
    const element = program?.uniforms.find(name);
    if (program && !element && !program.missing.has(name)) {
      program.missing.add(name);
      err(`Uniform "${name}" not found in shader`);
    }
    return element;
  }

  private stage(name: string, uniform: Uniform, index: number, value: unknown): void {
    const { type, layout, staged, width } = uniform;
    if (type.name === 'sampler2D' && value === CURRENT_TEXTURE) staged[index] = 0;
    else if (type.name === 'sampler2D' && value instanceof Texture) {
      const unit = this.program?.textures.unitFor(getRenderer().gl, uniform, index);
      if (unit === undefined) throw invalid(name, 'all texture units are in use');
      staged[index] = unit;
    } else if (!writeValue(value, layout, staged, index * width)) {
      const given = isList(value) ? `a list of ${value.length}` : describeValue(value);
      throw invalid(name, `its type is ${type.name}, which cannot take ${given}`);
    }
  }

  private keepTexture(uniform: Uniform, index: number, value: unknown): void {
    const textures = this.program?.textures;
    if (!textures || uniform.type.kind === 'numeric') return;
    const texture = value instanceof Texture ? value : undefined;
    if (texture === textures.get(uniform, index)) return;
    getRenderer().flushIfUsing(this);
    textures.set(uniform, index, texture);
  }

  /** Setting a uniform to the value that it has does not end the batch. */
  private commit(uniform: Uniform, first: number, count: number): void {
    if (!uniform.differs(first, count)) return;
    const renderer = getRenderer();
    renderer.flushIfUsing(this);
    uniform.commit(first, count);
    if (this.isExposed) this.program?.uploadNow(renderer.gl);
  }
}

export declare namespace Shader {
  /** The stage that a source is for. */
  type Type = ShaderType;
}

function invalid(name: string, problem: string): SfmlError {
  return new SfmlError('INVALID_ARGUMENT', `Failed to set uniform "${name}": ${problem}`);
}
