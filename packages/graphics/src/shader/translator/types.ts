/** What a scalar, vector or matrix is made of. */
export type Base = 'bool' | 'int' | 'uint' | 'float';

/** A scalar, vector or matrix. There is one object for each, so they compare by identity. */
export interface NumericType {
  readonly kind: 'numeric';
  readonly name: string;
  readonly base: Base;
  readonly rows: number;
  readonly columns: number;
}

/** A sampler, `void`, or any type that only the driver understands. */
export interface OpaqueType {
  readonly kind: 'opaque';
  readonly name: string;
}

/** A struct or an interface block. Its name is as in the output; its fields are as the user wrote them. */
export interface StructType {
  readonly kind: 'struct';
  readonly name: string;
  readonly fields: ReadonlyMap<string, GlslType>;
}

/** An array, whose length may become known after its declaration. */
export interface ArrayType {
  readonly kind: 'array';
  readonly element: GlslType;
  length: number | undefined;
}

export type GlslType = NumericType | OpaqueType | StructType | ArrayType;

/** The type of whatever is wrong or unknown. It is left as written, for the driver to judge. */
export const UNKNOWN: OpaqueType = { kind: 'opaque', name: 'unknown' };

const VECTOR_PREFIXES = { bool: 'b', int: 'i', uint: 'u', float: '' };
const numericTypes = new Map<string, NumericType>();

export function numeric(base: Base, rows = 1, columns = 1): NumericType {
  let name = rows === 1 ? base : `${VECTOR_PREFIXES[base]}vec${rows}`;
  if (columns > 1) name = columns === rows ? `mat${rows}` : `mat${columns}x${rows}`;
  const type = numericTypes.get(name) ?? { kind: 'numeric', name, base, rows, columns };
  numericTypes.set(name, type);
  return type;
}

export function arrayOf(element: GlslType, length?: number): ArrayType {
  return { kind: 'array', element, length };
}

const OPAQUE_NAME =
  /^(void|double|dvec[2-4]|dmat[2-4](x[2-4])?|atomic_uint|[iu]?(sampler|image)([123]D|Cube|Buffer)(Rect|MS)?(Array)?(Shadow)?)$/;

/** The type that GLSL itself gives this name, if any. */
export function builtInType(name: string): GlslType | undefined {
  if (name === 'bool' || name === 'int' || name === 'uint' || name === 'float') return numeric(name);
  const vector = /^([biu]?)vec([2-4])$/.exec(name);
  if (vector) return numeric(baseOfPrefix(vector[1]), Number(vector[2]));
  const matrix = /^mat([2-4])(?:x([2-4]))?$/.exec(name);
  if (matrix) return numeric('float', Number(matrix[2] ?? matrix[1]), Number(matrix[1]));
  return OPAQUE_NAME.test(name) ? { kind: 'opaque', name } : undefined;
}

/** The base that the first letter of `ivec2` or `usampler2D` stands for. */
export function baseOfPrefix(prefix: string): Base {
  return prefix === 'b' ? 'bool' : prefix === 'i' ? 'int' : prefix === 'u' ? 'uint' : 'float';
}

export function typeName(type: GlslType): string {
  return type.kind === 'array' ? `${typeName(type.element)}[${type.length ?? ''}]` : type.name;
}

export function isSampler(type: GlslType): type is OpaqueType {
  return type.kind === 'opaque' && type.name.includes('sampler');
}

export function sameType(a: GlslType, b: GlslType): boolean {
  if (a.kind === 'array' && b.kind === 'array')
    return a.length === b.length && sameType(a.element, b.element);
  return a === b || (a.kind === 'opaque' && b.kind === 'opaque' && a.name === b.name);
}

/** Whether desktop GLSL turns `from` into `to` unasked. */
export function widens(from: Base, to: Base): boolean {
  return (from === 'int' && to === 'uint') || ((from === 'int' || from === 'uint') && to === 'float');
}

export function convertsImplicitly(from: GlslType, to: GlslType): to is NumericType {
  if (from.kind !== 'numeric' || to.kind !== 'numeric') return false;
  return from.rows === to.rows && from.columns === to.columns && widens(from.base, to.base);
}

const structSizes = new WeakMap<StructType, number>();

/** How many scalars a value of this type holds. */
export function componentCount(type: GlslType): number {
  if (type.kind === 'numeric') return type.rows * type.columns;
  if (type.kind === 'array') return (type.length ?? 0) * componentCount(type.element);
  if (type.kind === 'opaque') return 1;
  const size =
    structSizes.get(type) ?? [...type.fields.values()].reduce((sum, field) => sum + componentCount(field), 0);
  structSizes.set(type, size);
  return size;
}
