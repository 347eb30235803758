import { SfmlError } from '@sfml-ts/system';
import type { Gl, GlProgram } from '@sfml-ts/window/internal';
import type { Value } from '../translator/constants.js';
import { variableName } from '../translator/names.js';
import { componentCount, isSampler, type GlslType } from '../translator/types.js';
import type { UniformDeclaration } from '../translator/unit.js';
import { Uniform } from './uniform.js';

/** Far more than any GPU holds. A driver ignores unused uniforms of any size, so it cannot be left to refuse. */
const MAX_COMPONENTS = 1 << 20;

/** What a name such as `weights[2]` refers to. */
export interface UniformElement {
  readonly uniform: Uniform;
  readonly index: number;
}

/** A program's uniforms, by the names that GL would know them by had the source not been translated. */
export class UniformTable {
  private readonly uniforms: Uniform[] = [];
  private readonly elements = new Map<string, UniformElement>();
  private readonly arrays = new Map<string, Uniform>();

  constructor(declarations: readonly UniformDeclaration[]) {
    const size = declarations.reduce((sum, { type }) => sum + componentCount(type), 0);
    if (size > MAX_COMPONENTS) {
      throw new SfmlError('TOO_LARGE', `The shader's uniforms hold more than ${MAX_COMPONENTS} numbers.`);
    }
    for (const { name, output, type, initialValue } of declarations)
      this.add(name, output, type, initialValue);
  }

  find(name: string): UniformElement | undefined {
    return this.elements.get(name) ?? this.findInArray(name);
  }

  invalidate(): void {
    for (const uniform of this.uniforms) uniform.invalidate();
  }

  /** Sends GL what has changed. The program must be current. */
  upload(gl: Gl, program: GlProgram): void {
    for (const uniform of this.uniforms) if (uniform.isDirty) uniform.upload(gl, program);
  }

  private findInArray(name: string): UniformElement | undefined {
    const [, array, index] = /^(.*)\[(\d+)]$/.exec(name) ?? [];
    const uniform = this.arrays.get(array);
    if (!uniform || Number(index) >= uniform.length) return undefined;
    const element = { uniform, index: Number(index) };
    this.elements.set(name, element);
    return element;
  }

  private add(name: string, glName: string, type: GlslType, value: Value | undefined): void {
    const element = type.kind === 'array' ? type.element : type;
    const length = type.kind === 'array' ? (type.length ?? 0) : 1;
    if (element.kind === 'numeric' || isSampler(element)) {
      // Several stages may declare the same uniform.
      let uniform = this.elements.get(name)?.uniform;
      if (!uniform) this.uniforms.push((uniform = new Uniform(glName, element, length)));
      this.elements.set(name, { uniform, index: 0 });
      if (type.kind === 'array') this.arrays.set(name, uniform);
      if (value?.length === uniform.values.length) uniform.values.set(value);
    } else if (type.kind === 'array') {
      const size = componentCount(element);
      for (let i = 0; i < length; i++) {
        this.add(`${name}[${i}]`, `${glName}[${i}]`, element, value?.slice(i * size, (i + 1) * size));
      }
    } else if (type.kind === 'struct') {
      let offset = 0;
      for (const [field, fieldType] of type.fields) {
        const part = value?.slice(offset, (offset += componentCount(fieldType)));
        this.add(`${name}.${field}`, `${glName}.${variableName(field)}`, fieldType, part);
      }
    }
  }
}
