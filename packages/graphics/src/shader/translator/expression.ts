import { castValue, type Value } from './constants.js';
import type { Span } from './token-editor.js';
import { convertsImplicitly, numeric, widens, type GlslType } from './types.js';
import type { Unit, Variable } from './unit.js';

/** What is known of an expression that has been read. */
export interface Expression extends Span {
  readonly type: GlslType;
  /** Set if it is a constant. */
  readonly value?: Value;
  /** Set if it is just the name of a variable. */
  readonly variable?: Variable;
  /** Set if it picks from an array of samplers by an index that is no constant. */
  readonly samplerChoice?: { readonly array: Span; readonly index: Span; readonly length: number };
}

/** Spells out the conversion to `type`, if there is an implicit one. Any other mismatch is left to the driver. */
export function convert(unit: Unit, expression: Expression, type: GlslType | undefined): Expression {
  if (!type || !convertsImplicitly(expression.type, type)) return expression;
  unit.editor.wrap(expression, `${type.name}(`, ')');
  const { first, last, value } = expression;
  return { first, last, type, value: value && castValue(value, type.base) };
}

/** Converts one of two operands so that both have the same base. */
export function balance(unit: Unit, left: Expression, right: Expression): [Expression, Expression] {
  const [a, b] = [left.type, right.type];
  if (a.kind !== 'numeric' || b.kind !== 'numeric') return [left, right];
  if (widens(a.base, b.base)) return [convert(unit, left, numeric(b.base, a.rows)), right];
  return [left, convert(unit, right, numeric(a.base, b.rows, b.columns))];
}

/** Keeps arrays of arrays of constants from filling the memory. */
const MAX_CONSTANT_SIZE = 65_536;

/** The value of an array or struct made of these parts, if all are constants. */
export function joinValues(parts: Expression[]): Value | undefined {
  const size = parts.reduce((sum, part) => sum + (part.value?.length ?? Infinity), 0);
  return size > MAX_CONSTANT_SIZE ? undefined : parts.flatMap((part) => part.value ?? []);
}
