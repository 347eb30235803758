import { translateConstructor } from './calls.js';
import { convert, type Expression } from './expression.js';
import { declareInterface, declareUniform } from './interface.js';
import { variableName } from './names.js';
import { parseArraySuffix, parseAssignment } from './parse-expression.js';
import { directionOf, type Qualifiers } from './qualifiers.js';
import type { Span } from './token-editor.js';
import { arrayOf, numeric, sameType, typeName, UNKNOWN, type GlslType } from './types.js';
import type { Unit, Variable } from './unit.js';

/** What the names of one declaration share. */
interface Head {
  readonly qualifiers: Qualifiers;
  readonly type: GlslType;
  readonly typeText: string;
}

/** Reads the names of a declaration whose qualifiers and type have been read, and its semicolon. */
export function parseVariables(unit: Unit, qualifiers: Qualifiers, type: GlslType): void {
  const { editor } = unit;
  const typeSpan = editor.spanFrom(qualifiers.last + 1);
  const written = editor.textOf(typeSpan);
  const head = { qualifiers, type, typeText: written.includes('{') ? typeName(type) : written };
  const isQualified = qualifiers.words.size > 0;
  editor.replace(qualifiers, '');

  if (editor.peek().text.startsWith('gl_')) return skipRedeclaration(unit, qualifiers, written);
  if (!editor.at(';')) {
    parseVariable(unit, head, (words) => isQualified && editor.set(qualifiers.first, words));
    while (editor.accept(',')) {
      // The names may end up with different qualifiers, so each gets a declaration of its own.
      const comma = editor.position - 1;
      parseVariable(unit, head, (words) => isQualified && editor.set(comma, `; ${words} ${head.typeText}`));
    }
  }
  editor.expect(';');
}

/** `varying vec4 gl_TexCoord[2];` says nothing that the translator does not work out by itself. */
function skipRedeclaration({ editor }: Unit, qualifiers: Qualifiers, typeText: string): void {
  const name = editor.peek().text;
  while (!editor.accept(';')) editor.next();
  const { layout, words } = qualifiers;
  const kept = `layout(${[...layout.values()].join(', ')}) ${[...words].join(' ')} ${typeText} ${name};`;
  editor.replace(editor.spanFrom(qualifiers.first), layout.size > 0 ? kept : '');
}

function parseVariable(unit: Unit, head: Head, print: (qualifiers: string) => void): void {
  const { editor } = unit;
  const { qualifiers } = head;
  const nameIndex = editor.position;
  const name = editor.expectName();
  let type = parseArraySuffix(unit, head.type);
  const equals = editor.position;
  const initial = editor.accept('=') ? parseInitialiser(unit, type) : undefined;
  const assignment = editor.spanFrom(equals);
  const isUnsized = type.kind === 'array' && type.length === undefined;
  if (isUnsized && initial?.type.kind === 'array') type = initial.type;

  const isUniform = qualifiers.words.has('uniform');
  const direction = directionOf(unit, qualifiers);
  const isConstant = qualifiers.words.has('const') && initial?.value !== undefined;
  const declarator = { name, type, qualifiers, value: initial?.value, print };
  let output = variableName(name);
  if (isUniform) output = declareUniform(unit, declarator);
  else if (direction) output = declareInterface(unit, declarator);
  else print(isConstant ? 'const' : '');
  editor.set(nameIndex, output);

  const variable: Variable = {
    kind: 'variable',
    type,
    output,
    value: isConstant ? initial.value : undefined,
  };
  unit.declare(name, variable);

  // WebGL takes no initialiser on a uniform, and only a constant one on a global.
  const losesInitialiser = initial && (isUniform || (unit.isGlobalScope && !initial.value));
  if (losesInitialiser) {
    if (isUniform) checkUniformInitialiser(unit, name, type, initial);
    else {
      const target = editor.fragmentsOf({ first: nameIndex, last: nameIndex });
      unit.initialisers.push([...target, ...editor.fragmentsOf(assignment), { text: ';' }]);
    }
    editor.replace(assignment, '');
  } else if (!initial && !isUniform && !direction && type.kind === 'numeric') {
    if (qualifiers.words.has('const')) editor.fail(`the constant '${name}' has no value`, nameIndex);
    // WebGL starts every variable at zero, and shaders come to rely on it.
    editor.wrap({ first: nameIndex, last: nameIndex }, '', ` = ${type.name}(0)`);
  }

  const isGeometryInput = unit.stage === 'geometry' && direction === 'in';
  if (isUnsized && (losesInitialiser || !initial) && !isGeometryInput) {
    const brackets = equals === nameIndex + 1 ? nameIndex - 2 : equals - 2;
    sizeArray(unit, variable, { first: brackets, last: brackets + 1 });
  }
}

function checkUniformInitialiser({ editor }: Unit, name: string, type: GlslType, initial: Expression): void {
  if (!sameType(initial.type, type)) {
    const given = initial.type === UNKNOWN ? 'this value' : `a value of type ${typeName(initial.type)}`;
    editor.fail(`the ${typeName(type)} '${name}' cannot start with ${given}`, initial.first);
  }
  if (!initial.value) editor.fail(`the initial value of uniform '${name}' must be a constant`, initial.first);
}

/** Fills in empty brackets: from the initialiser that was taken away, or else from the highest index in use. */
function sizeArray(unit: Unit, variable: Variable, brackets: Span): void {
  const { type } = variable;
  if (type.kind !== 'array' || unit.editor.textOf(brackets) !== '[ ]') return;
  unit.finishers.push(() => {
    type.length ??= variable.extent ?? 1;
    unit.editor.replace(brackets, `[${type.length}]`);
  });
}

/** Reads an expression, or a list in braces, which becomes a constructor. */
function parseInitialiser(unit: Unit, type: GlslType): Expression {
  const { editor } = unit;
  const first = editor.position;
  if (!editor.accept('{')) return convert(unit, parseAssignment(unit), type);
  const parts: Expression[] = [];
  do {
    if (editor.at('}') && parts.length > 0) editor.setPrevious('');
    else parts.push(editor.nested(() => parseInitialiser(unit, partType(type, parts.length))));
  } while (editor.accept(','));
  editor.set(editor.expect('}'), ')');
  const complete = type.kind === 'array' ? arrayOf(type.element, parts.length) : type;
  editor.set(first, `${typeName(complete)}(`);
  return translateConstructor(unit, first, complete, parts);
}

function partType(type: GlslType, index: number): GlslType {
  if (type.kind === 'array') return type.element;
  if (type.kind === 'struct') return [...type.fields.values()][index] ?? UNKNOWN;
  return type.kind === 'numeric' ? numeric(type.base, type.columns > 1 ? type.rows : 1) : UNKNOWN;
}
