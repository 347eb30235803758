import { builtInVariable } from './built-in-variables.js';
import { translateCall, translateConstructor } from './calls.js';
import { castValue, foldBinary, isLinearProduct } from './constants.js';
import { balance, convert, type Expression } from './expression.js';
import { PRECEDENCE, UNARY } from './operators.js';
import { selectElement, selectField } from './selections.js';
import { integerValue } from './tokens.js';
import { arrayOf, numeric, UNKNOWN, type GlslType, type NumericType } from './types.js';
import type { Unit } from './unit.js';

const ASSIGNMENTS = new Set(['=', '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<<=', '>>=']);
const TESTS = new Set(['<', '>', '<=', '>=', '==', '!=', '&&', '||', '^^']);
const MAX_ARRAY_LENGTH = 65_536;

/** Reads a full expression, commas included. */
export function parseExpression(unit: Unit): Expression {
  let result = parseAssignment(unit);
  while (unit.editor.accept(',')) {
    const { last, type } = parseAssignment(unit);
    result = { first: result.first, last, type };
  }
  return result;
}

/** Reads an expression up to the next comma. */
export function parseAssignment(unit: Unit): Expression {
  const { editor } = unit;
  return editor.nested(() => {
    const left = parseBinary(unit, 1);
    if (editor.at('?')) return parseChoice(unit, left);
    if (!ASSIGNMENTS.has(editor.peek().text)) return left;
    const isShift = editor.next().text.length === 3;
    const right = parseAssignment(unit);
    if (!isShift && left.type.kind === 'numeric' && right.type.kind === 'numeric') {
      convert(unit, right, numeric(left.type.base, right.type.rows, right.type.columns));
    }
    return { ...editor.spanFrom(left.first), type: left.type };
  });
}

/** Reads any `[size]` after a type or a name, and gives the type that results. */
export function parseArraySuffix(unit: Unit, element: GlslType): GlslType {
  const { editor } = unit;
  if (!editor.accept('[')) return element;
  const length = editor.at(']') ? undefined : parseAssignment(unit).value?.[0];
  if (length !== undefined && !(Number.isInteger(length) && length >= 1 && length <= MAX_ARRAY_LENGTH)) {
    editor.fail(`an array has from 1 to ${MAX_ARRAY_LENGTH} elements, not ${length}`);
  }
  editor.expect(']');
  return arrayOf(
    editor.nested(() => parseArraySuffix(unit, element)),
    length,
  );
}

function parseChoice(unit: Unit, condition: Expression): Expression {
  const { editor } = unit;
  editor.expect('?');
  const ifTrue = parseExpression(unit);
  editor.expect(':');
  const [yes, no] = balance(unit, ifTrue, parseAssignment(unit));
  const span = editor.spanFrom(condition.first);
  const { type } = yes;
  if (unit.target === 'es' && unit.isGlobalStruct(type)) {
    // WebGL has no ?: between structs. GLSL has no recursion, so one global for each such choice is enough.
    const chosen = unit.generateName();
    unit.hoisted.push(`${type.name} ${chosen};`);
    for (const branch of [yes, no]) editor.wrap(branch, `(${chosen} = (`, '), true)');
    editor.wrap(span, '(', `, ${chosen})`);
    return { ...span, type };
  }
  const value = condition.value && yes.value && no.value && (condition.value[0] ? yes.value : no.value);
  return { ...span, type: type === no.type || type.kind !== 'numeric' ? type : UNKNOWN, value };
}

function parseBinary(unit: Unit, minimum: number): Expression {
  let left = parseUnary(unit);
  for (;;) {
    const operator = unit.editor.peek().text;
    const precedence = PRECEDENCE.get(operator) ?? 0;
    if (precedence < minimum) return left;
    unit.editor.next();
    left = combine(unit, operator, left, parseBinary(unit, precedence + 1));
  }
}

function combine(unit: Unit, operator: string, first: Expression, second: Expression): Expression {
  const isShift = operator === '<<' || operator === '>>';
  const [left, right] = isShift ? [first, second] : balance(unit, first, second);
  let type: NumericType | undefined;
  if (TESTS.has(operator)) type = numeric('bool');
  else if (left.type.kind === 'numeric' && right.type.kind === 'numeric') {
    type = isShift ? left.type : arithmeticType(operator, left.type, right.type);
  }
  const value =
    type &&
    left.value &&
    right.value &&
    foldBinary(
      operator,
      { type: left.type, value: left.value },
      { type: right.type, value: right.value },
      type,
    );
  return { first: left.first, last: right.last, type: type ?? UNKNOWN, value };
}

function arithmeticType(operator: string, left: NumericType, right: NumericType): NumericType | undefined {
  if (left.base !== right.base) return undefined;
  if (operator === '*' && isLinearProduct(left, right)) {
    if ((left.columns === 1 ? left.rows : left.columns) !== right.rows) return undefined;
    return left.columns === 1 ? numeric('float', right.columns) : numeric('float', left.rows, right.columns);
  }
  if (left.rows === 1) return right;
  return right.rows === 1 || left === right ? left : undefined;
}

function parseUnary(unit: Unit): Expression {
  const { editor } = unit;
  const first = editor.position;
  const operator = editor.peek().text;
  const apply = UNARY.get(operator);
  if (!apply && operator !== '++' && operator !== '--') return parsePostfix(unit);
  editor.next();
  const { type, last, value } = editor.nested(() => parseUnary(unit));
  if (!apply || !value || type.kind !== 'numeric') return { first, last, type };
  return { first, last, type, value: castValue(value.map(apply), type.base) };
}

function parsePostfix(unit: Unit): Expression {
  const { editor } = unit;
  let result = parsePrimary(unit);
  for (;;) {
    if (editor.accept('[')) {
      const index = parseExpression(unit);
      editor.expect(']');
      result = selectElement(unit, result, index);
    } else if (editor.accept('.')) result = selectField(unit, result);
    else if (editor.accept('++') || editor.accept('--')) {
      result = { ...editor.spanFrom(result.first), type: result.type };
    } else return result;
  }
}

function parsePrimary(unit: Unit): Expression {
  const { editor } = unit;
  const first = editor.position;
  const { kind, text } = editor.peek();
  if (kind === 'number') return parseNumber(unit);
  if (editor.accept('(')) {
    const { type, value } = parseExpression(unit);
    return { first, last: editor.expect(')'), type, value };
  }
  if (kind !== 'word') editor.expected('an expression');
  editor.next();
  if (text === 'true' || text === 'false') {
    return { first, last: first, type: numeric('bool'), value: [Number(text === 'true')] };
  }

  const named = unit.typeNamed(text);
  if (named) {
    editor.set(first, named.kind === 'struct' ? named.name : text);
    const type = parseArraySuffix(unit, named);
    return translateConstructor(unit, first, type, parseArguments(unit));
  }
  if (editor.at('(')) return translateCall(unit, first, text, parseArguments(unit));

  const variable = unit.lookUp(text) ?? builtInVariable(unit, text);
  if (variable?.kind !== 'variable') return editor.fail(`'${text}' is not declared`, first);
  editor.set(first, variable.output);
  if (variable.type.kind === 'array') variable.openUses = (variable.openUses ?? 0) + 1;
  return { first, last: first, type: variable.type, value: variable.value, variable };
}

function parseArguments(unit: Unit): Expression[] {
  const { editor } = unit;
  const values: Expression[] = [];
  editor.expect('(');
  if (editor.accept('void')) editor.setPrevious('');
  else if (!editor.at(')')) {
    do values.push(parseAssignment(unit));
    while (editor.accept(','));
  }
  editor.expect(')');
  return values;
}

function parseNumber({ editor }: Unit): Expression {
  const span = { first: editor.position, last: editor.position };
  const { text } = editor.next();
  const integer = integerValue(text);
  if (integer !== undefined) {
    const base = /u$/i.test(text) ? 'uint' : 'int';
    return { ...span, type: numeric(base), value: castValue([integer], base) };
  }
  const [, digits, suffix] = /^((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(f|lf)?$/i.exec(text) ?? [];
  const isWhole = /^\d+$/.test(digits);
  if (!digits || (isWhole && !suffix)) editor.fail(`'${text}' is not a number`, span.first);
  if (suffix?.length === 2) return { ...span, type: UNKNOWN };
  // Some drivers take `1f`, so shaders have it.
  editor.setPrevious(isWhole ? `${digits}.0` : digits);
  return { ...span, type: numeric('float'), value: [Math.fround(Number(digits))] };
}
