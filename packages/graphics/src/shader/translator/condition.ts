import type { Macros } from './macros.js';
import { applyBinary, PRECEDENCE, UNARY } from './operators.js';
import { MAX_NESTING, SourceError } from './source-error.js';
import { describeToken, integerValue, type Token } from './tokens.js';

/** Evaluates the expression of an `#if`, `#elif` or `#line`. A name that is no macro counts as 0. */
export function evaluateCondition(source: Token[], macros: Macros, line: number): number {
  const tokens = macros.expand(resolveDefined(source, macros));
  let position = 0;

  function fail(expected: string): never {
    throw new SourceError(line, `expected ${expected} but found ${describeToken(tokens[position])}`);
  }

  function operand(depth: number): number {
    if (depth > MAX_NESTING) throw new SourceError(line, 'the condition is nested too deeply');
    const token = tokens.at(position) ?? fail('a value');
    const unary = UNARY.get(token.text);
    if (unary) {
      position++;
      return unary(operand(depth + 1));
    }
    if (token.text === '(') {
      position++;
      const inner = binary(1, depth + 1);
      if (tokens[position]?.text !== ')') fail("')'");
      position++;
      return inner;
    }
    const value = token.kind === 'word' ? 0 : (integerValue(token.text) ?? fail('an integer'));
    position++;
    return value;
  }

  function binary(minimum: number, depth: number): number {
    let left = operand(depth);
    for (;;) {
      const operator = tokens[position]?.text;
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < minimum) return left;
      position++;
      left = applyBinary(operator, left, binary(precedence + 1, depth), true) | 0;
    }
  }

  const value = binary(1, 0);
  if (position < tokens.length) fail('the end of the line');
  return value;
}

function resolveDefined(tokens: Token[], macros: Macros): Token[] {
  const result: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.text !== 'defined') {
      result.push(token);
      continue;
    }
    const isBracketed = tokens[index + 1]?.text === '(';
    const name = tokens.at(index + (isBracketed ? 2 : 1));
    index += isBracketed ? 3 : 1;
    if (name?.kind !== 'word' || (isBracketed && tokens[index]?.text !== ')')) {
      throw new SourceError(token.line, "'defined' takes the name of one macro");
    }
    result.push({ kind: 'number', text: macros.has(name.text) ? '1' : '0', line: token.line });
  }
  return result;
}
