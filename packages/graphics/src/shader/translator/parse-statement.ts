import { convert } from './expression.js';
import { variableName, functionName } from './names.js';
import { parseBlock } from './parse-block.js';
import { parseArraySuffix, parseExpression } from './parse-expression.js';
import { parseType } from './parse-type.js';
import { parseVariables } from './parse-variables.js';
import { atQualifier, parseQualifiers } from './qualifiers.js';
import { builtInType, type GlslType } from './types.js';
import type { Signature, Unit } from './unit.js';

/** Reads and translates all of a stage's source. */
export function parseUnit(unit: Unit): void {
  const { editor } = unit;
  while (editor.peek().kind !== 'end') {
    const first = editor.position;
    if (editor.accept(';')) editor.setPrevious('');
    else parseDeclaration(unit);
    const hoisted = unit.hoisted.splice(0).join(' ');
    if (hoisted) unit.finishers.push(() => editor.wrap({ first, last: first }, `${hoisted} `, ''));
  }
  if (!unit.hasMain) editor.fail('there is no main function');
  for (const finish of unit.finishers) finish();
}

function parseDeclaration(unit: Unit): void {
  const { editor } = unit;
  const first = editor.position;
  if (editor.at('precision') && !unit.typeNamed('precision')) {
    editor.next();
    editor.expectName();
    editor.expectName();
    editor.expect(';');
    return editor.replace(editor.spanFrom(first), unit.isGlobalScope ? '' : ';');
  }

  const qualifiers = parseQualifiers(unit);
  if (qualifiers.words.size > 0) {
    // `layout(points) in;`
    if (editor.accept(';')) return;
    if (editor.peek(1).text === '{' && !editor.at('struct')) return parseBlock(unit, qualifiers);
    if (qualifiers.words.has('invariant') && /^[,;]$/.test(editor.peek(1).text))
      return parseInvariants(unit, first);
  }
  const type = parseType(unit);
  if (editor.peek(1).text !== '(') return parseVariables(unit, qualifiers, type);
  editor.replace(qualifiers, '');
  parseFunction(unit, first, type);
}

/** Of the names in `invariant a, b;` only the position's can show in a picture. */
function parseInvariants(unit: Unit, first: number): void {
  const { editor } = unit;
  const names: string[] = [];
  do names.push(editor.expectName());
  while (editor.accept(','));
  editor.expect(';');
  editor.replace(editor.spanFrom(first), names.includes('gl_Position') ? 'invariant gl_Position;' : '');
}

function parseFunction(unit: Unit, first: number, result: GlslType): void {
  const { editor } = unit;
  const name = editor.expectName();
  const isGlobal = unit.isGlobalScope;
  editor.setPrevious(functionName(name));
  unit.scoped(() => {
    const overloads = unit.functions.get(name) ?? [];
    overloads.push({ parameters: parseParameters(unit), result });
    unit.functions.set(name, overloads);
    if (isGlobal && editor.at('{')) {
      unit.hasMain ||= name === 'main';
      unit.returnType = result;
      parseBraces(unit);
      return;
    }
    editor.expect(';');
    if (!isGlobal) {
      // Only GLSL 110 allows a prototype inside a function.
      unit.hoisted.push(editor.textOf(editor.spanFrom(first)));
      editor.replace(editor.spanFrom(first), ';');
    }
  });
}

function parseParameters(unit: Unit): Signature['parameters'] {
  const { editor } = unit;
  const parameters: Signature['parameters'][number][] = [];
  editor.expect('(');
  if (!editor.accept('void') && !editor.at(')')) {
    do {
      const { words } = parseQualifiers(unit);
      let type = parseType(unit);
      if (editor.peek().kind === 'word') {
        const name = editor.expectName();
        editor.setPrevious(variableName(name));
        type = parseArraySuffix(unit, type);
        unit.declare(name, { kind: 'variable', type, output: variableName(name) });
      }
      parameters.push({ type, isOutput: words.has('out') || words.has('inout') });
    } while (editor.accept(','));
  }
  editor.expect(')');
  return parameters;
}

function parseBraces(unit: Unit): void {
  const { editor } = unit;
  const open = editor.expect('{');
  while (!editor.accept('}')) {
    if (editor.peek().kind === 'end') editor.fail("this '{' is never closed", open);
    parseStatement(unit);
  }
}

function parseStatement(unit: Unit): void {
  const { editor } = unit;
  const { text } = editor.peek();
  // `case` is an ordinary name in legacy GLSL.
  const rule = unit.lookUp(text) || unit.functions.has(text) ? undefined : STATEMENTS.get(text);
  editor.nested(() => {
    if (text === '{') return unit.scoped(() => parseBraces(unit));
    if (!rule) return parseSimpleStatement(unit);
    editor.next();
    unit.scoped(() => rule(unit));
  });
}

function parseSimpleStatement(unit: Unit): void {
  if (atDeclaration(unit)) return parseDeclaration(unit);
  if (!unit.editor.at(';')) parseExpression(unit);
  unit.editor.expect(';');
}

function atDeclaration(unit: Unit): boolean {
  const { editor } = unit;
  const { kind, text } = editor.peek();
  if (text === 'struct' || atQualifier(unit)) return true;
  if (kind !== 'word' || unit.lookUp(text)?.kind === 'variable') return false;
  // `float[2] a` declares, and `float[2](a, b)` constructs.
  let ahead = 1;
  if (builtInType(text) ?? unit.typeNamed(text)) {
    for (let depth = 0; depth > 0 || editor.peek(ahead).text === '['; ahead++) {
      const token = editor.peek(ahead);
      if (token.kind === 'end') return false;
      depth += Number(token.text === '[') - Number(token.text === ']');
    }
  }
  return editor.peek(ahead).kind === 'word';
}

/** A loop's condition may declare a variable. */
function parseCondition(unit: Unit): void {
  const { editor } = unit;
  if (atDeclaration(unit)) {
    parseQualifiers(unit);
    const type = parseType(unit);
    const name = editor.expectName();
    editor.setPrevious(variableName(name));
    editor.expect('=');
    unit.declare(name, { kind: 'variable', type, output: variableName(name) });
  }
  parseExpression(unit);
}

function parseBracketedCondition(unit: Unit): void {
  unit.editor.expect('(');
  parseCondition(unit);
  unit.editor.expect(')');
}

function parseGuardedStatement(unit: Unit): void {
  parseBracketedCondition(unit);
  parseStatement(unit);
}

function parseIf(unit: Unit): void {
  const { editor } = unit;
  // A loop, so that a long chain of `else if` does not count as nesting.
  do {
    unit.scoped(() => parseGuardedStatement(unit));
    if (!editor.accept('else')) return;
  } while (editor.accept('if'));
  parseStatement(unit);
}

function parseFor(unit: Unit): void {
  const { editor } = unit;
  editor.expect('(');
  parseSimpleStatement(unit);
  if (!editor.at(';')) parseCondition(unit);
  editor.expect(';');
  if (!editor.at(')')) parseExpression(unit);
  editor.expect(')');
  parseStatement(unit);
}

function parseDo(unit: Unit): void {
  parseStatement(unit);
  unit.editor.expect('while');
  parseBracketedCondition(unit);
  unit.editor.expect(';');
}

function parseReturn(unit: Unit): void {
  if (!unit.editor.at(';')) convert(unit, parseExpression(unit), unit.returnType);
  unit.editor.expect(';');
}

function parseLabel(unit: Unit): void {
  const { editor } = unit;
  if (!editor.at(':')) parseExpression(unit);
  editor.expect(':');
  // WebGL wants a statement after the last label.
  if (editor.at('}')) editor.setPrevious(': break;');
}

const parseJump = (unit: Unit): void => void unit.editor.expect(';');

/** What follows each keyword that starts a statement. */
const STATEMENTS = new Map<string, (unit: Unit) => void>([
  ['if', parseIf],
  ['for', parseFor],
  ['do', parseDo],
  ['while', parseGuardedStatement],
  ['switch', parseGuardedStatement],
  ['case', parseLabel],
  ['default', parseLabel],
  ['return', parseReturn],
  ['break', parseJump],
  ['continue', parseJump],
  ['discard', parseJump],
]);
