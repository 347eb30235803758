import { Color } from '../../math/color.js';
import { Transform } from '../../math/transform.js';
import type { Texture } from '../../texture/texture.js';
import { writeTransform, type Mat3, type Mat4 } from '../glsl/matrices.js';
import type { NumericType } from '../translator/types.js';

/** Stands for the texture of whatever is being drawn. */
export const CURRENT_TEXTURE: unique symbol = Symbol('Shader.CurrentTexture');

type Scalar = number | boolean;

interface VectorLike {
  /** The first component. */
  readonly x: Scalar;
  /** The second. */
  readonly y: Scalar;
  /** The third, if the uniform has one. */
  readonly z?: Scalar;
  /** The fourth, if the uniform has one. */
  readonly w?: Scalar;
}

/** What `Shader.setUniform` takes. The type that the shader declares decides how it is converted. */
export type UniformValue =
  | Scalar
  | VectorLike
  | ArrayLike<Scalar>
  | Color
  | Transform
  | Mat3
  | Mat4
  | Texture
  | typeof CURRENT_TEXTURE;

/** What `Shader.setUniformArray` takes: a value for each element, or all their components in one flat list. */
export type UniformArray = ArrayLike<UniformValue>;

/** A uniform's components as GL takes them. */
export type Components = Float32Array | Int32Array | Uint32Array;

export function isScalar(value: unknown): value is Scalar {
  return typeof value === 'number' || typeof value === 'boolean';
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Writes one component. It gives false if `value` is no number or boolean. */
export function writeScalar(value: unknown, type: NumericType, out: Components, index: number): boolean {
  if (!isScalar(value)) return false;
  out[index] = Number(type.base === 'bool' ? Boolean(value) : value);
  return true;
}

/** Writes the components of one scalar, vector or matrix. It gives false if `value` does not fit the type. */
export function writeValue(value: unknown, type: NumericType, out: Components, offset: number): boolean {
  const { rows, columns } = type;
  if (rows === 1) return writeScalar(value, type, out, offset);
  if (typeof value !== 'object' || value === null) return false;
  if (isList(value)) return writeList(value, type, out, offset);
  if (columns === 1) {
    return value instanceof Color
      ? writeColor(value, type, out, offset)
      : writeVector(value, type, out, offset);
  }
  if (rows !== columns || rows === 2) return false;
  if (value instanceof Transform) {
    writeTransform(value, rows, out as Float32Array, offset);
    return true;
  }
  return 'array' in value && isList(value.array) && writeList(value.array, type, out, offset);
}

function writeList(list: ArrayLike<unknown>, type: NumericType, out: Components, offset: number): boolean {
  if (list.length !== type.rows * type.columns) return false;
  for (let index = 0; index < list.length; index++) {
    if (!writeScalar(list[index], type, out, offset + index)) return false;
  }
  return true;
}

function writeColor(color: Color, { base, rows }: NumericType, out: Components, offset: number): boolean {
  if (rows < 3 || base === 'bool') return false;
  const range = base === 'float' ? 255 : 1;
  out[offset] = color.r / range;
  out[offset + 1] = color.g / range;
  out[offset + 2] = color.b / range;
  if (rows === 4) out[offset + 3] = color.a / range;
  return true;
}

function writeVector(
  vector: Partial<VectorLike>,
  type: NumericType,
  out: Components,
  offset: number,
): boolean {
  const { x, y, z, w } = vector;
  return (
    writeScalar(x, type, out, offset) &&
    writeScalar(y, type, out, offset + 1) &&
    (type.rows > 2 ? writeScalar(z, type, out, offset + 2) : z === undefined) &&
    (type.rows > 3 ? writeScalar(w, type, out, offset + 3) : w === undefined)
  );
}
