import { applyBinary } from './operators.js';
import { componentCount, type Base, type GlslType, type NumericType } from './types.js';

/** A constant's scalars in order: matrices by column, structs by field. Booleans are 0 and 1. */
export type Value = readonly number[];

/** A constant and its type. */
export interface Constant {
  readonly type: GlslType;
  readonly value: Value;
}

const build = (length: number, component: (index: number) => number): number[] =>
  Array.from({ length }, (_, index) => component(index));

/** Rounds or wraps each scalar as a variable of that base would. */
export function castValue(value: Value, base: Base): Value {
  if (base === 'float') return value.map(Math.fround);
  if (base === 'bool') return value.map((x) => Number(x !== 0));
  return value.map((x) => (base === 'int' ? x | 0 : x >>> 0));
}

/** The value of a scalar, vector or matrix constructor. */
export function construct(type: NumericType, parts: Constant[]): Value {
  const { rows, columns } = type;
  const flat = parts.flatMap((part) => part.value);
  const source = parts.length === 1 && parts[0].type.kind === 'numeric' ? parts[0].type : undefined;
  const value = build(rows * columns, (index) => {
    const [column, row] = [Math.floor(index / rows), index % rows];
    if (flat.length === 1) return columns === 1 || column === row ? flat[0] : 0;
    if (columns === 1 || !source || source.columns === 1) return flat[index];
    const isInside = column < source.columns && row < source.rows;
    return isInside ? flat[column * source.rows + row] : Number(column === row);
  });
  return castValue(value, type.base);
}

/** Whether `*` between these is the product of linear algebra, not one component by component. */
export function isLinearProduct(left: NumericType, right: NumericType): boolean {
  return left.rows > 1 && right.rows > 1 && (left.columns > 1 || right.columns > 1);
}

export function foldBinary(operator: string, left: Constant, right: Constant, result: NumericType): Value {
  const [a, b] = [left.value, right.value];
  if (operator === '==' || operator === '!=') {
    return [Number(a.every((x, index) => x === b[index]) === (operator === '=='))];
  }
  const size = componentCount(result);
  const [first, second] = [left.type, right.type];
  if (operator === '*' && first.kind === 'numeric' && second.kind === 'numeric') {
    if (isLinearProduct(first, second)) {
      const inner = second.rows;
      const rows = a.length / inner;
      const cell = (index: number): number =>
        sum(build(inner, (k) => a[k * rows + (index % rows)] * b[Math.floor(index / rows) * inner + k]));
      return castValue(build(size, cell), 'float');
    }
  }
  const isInteger = result.base !== 'float';
  const value = build(size, (i) => applyBinary(operator, a[i % a.length], b[i % b.length], isInteger));
  return castValue(value, result.base);
}

const sum = (values: Value): number => values.reduce((a, b) => a + b, 0);
const dot = (a: Value, b: Value): number => sum(a.map((x, index) => x * b[index]));
const clamp = (x: number, low: number, high: number): number => Math.min(Math.max(x, low), high);
const roundEven = (x: number): number => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));

const { sin, cos, tan, asin, acos, sinh, cosh, tanh, asinh, acosh, atanh } = Math;
const { pow, exp, log, log2, sqrt, abs, sign, floor, ceil, trunc, min, max } = Math;

const BY_COMPONENT: Partial<Record<string, (...scalars: number[]) => number>> = {
  ...{ sin, cos, tan, asin, acos, sinh, cosh, tanh, asinh, acosh, atanh },
  ...{ pow, exp, log, log2, sqrt, abs, sign, floor, ceil, trunc, min, max, clamp, roundEven },
  round: roundEven,
  radians: (x) => (x * Math.PI) / 180,
  degrees: (x) => (x * 180) / Math.PI,
  atan: (y, x = 1) => Math.atan2(y, x),
  exp2: (x) => 2 ** x,
  inversesqrt: (x) => 1 / sqrt(x),
  fract: (x) => x - floor(x),
  mod: (x, y) => x - y * floor(x / y),
  mix: (x, y, a) => x * (1 - a) + y * a,
  step: (edge, x) => Number(x >= edge),
  smoothstep: (low, high, x) => {
    const t = clamp((x - low) / (high - low), 0, 1);
    return t * t * (3 - 2 * t);
  },
  matrixCompMult: (x, y) => x * y,
  lessThan: (x, y) => Number(x < y),
  lessThanEqual: (x, y) => Number(x <= y),
  greaterThan: (x, y) => Number(x > y),
  greaterThanEqual: (x, y) => Number(x >= y),
  equal: (x, y) => Number(x === y),
  notEqual: (x, y) => Number(x !== y),
  not: (x) => 1 - x,
};

const BY_VECTOR: Partial<Record<string, (...vectors: Value[]) => Value>> = {
  length: (a) => [Math.hypot(...a)],
  distance: (a, b) => [Math.hypot(...a.map((x, index) => x - b[index]))],
  dot: (a, b) => [dot(a, b)],
  normalize: (a) => a.map((x) => x / Math.hypot(...a)),
  cross: (a, b) => build(3, (i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]),
  reflect: (ray, normal) => ray.map((x, index) => x - 2 * dot(normal, ray) * normal[index]),
  faceforward: (normal, ray, reference) => normal.map((x) => (dot(reference, ray) < 0 ? x : -x)),
  refract: (ray, normal, [eta]) => {
    const cosine = dot(normal, ray);
    const k = 1 - eta * eta * (1 - cosine * cosine);
    return ray.map((x, index) => (k < 0 ? 0 : eta * x - (eta * cosine + sqrt(k)) * normal[index]));
  },
  outerProduct: (column, row) => row.flatMap((y) => column.map((x) => x * y)),
  any: (a) => [max(...a)],
  all: (a) => [min(...a)],
  determinant: (a) => [determinant(a)],
  inverse: (a) => {
    const size = sqrt(a.length);
    return a.map((_, index) => cofactor(a, index % size, floor(index / size)) / determinant(a));
  },
};

function determinant(matrix: Value): number {
  if (matrix.length <= 1) return matrix[0];
  return sum(build(floor(sqrt(matrix.length)), (row) => matrix[row] * cofactor(matrix, 0, row)));
}

function cofactor(matrix: Value, column: number, row: number): number {
  const size = floor(sqrt(matrix.length));
  const minor = matrix.filter((_, index) => floor(index / size) !== column && index % size !== row);
  return (-1) ** (column + row) * determinant(minor);
}

/** The value of a built-in function of constants, unless it is one that only the driver can work out. */
export function foldBuiltIn(name: string, values: Value[], result: NumericType): Value | undefined {
  const { rows, columns, base } = result;
  const [scalar, vector] = [BY_COMPONENT[name], BY_VECTOR[name]];
  let value: Value | undefined;
  if (scalar) value = build(rows * columns, (i) => scalar(...values.map((part) => part[i % part.length])));
  else if (vector?.length === values.length) value = vector(...values);
  else if (name === 'transpose')
    value = values[0].map((_, i) => values[0][(i % rows) * columns + floor(i / rows)]);
  return value && castValue(value, base);
}
