import { variableName } from './names.js';
import { parseArraySuffix } from './parse-expression.js';
import { parseQualifiers, type Qualifiers } from './qualifiers.js';
import type { GlslType, StructType } from './types.js';
import type { Unit } from './unit.js';

/** A field of a struct or block. */
export interface Member {
  readonly name: string;
  readonly type: GlslType;
  readonly qualifiers: Qualifiers;
}

/** Reads a type: a name or a struct's definition, and any array size. */
export function parseType(unit: Unit): GlslType {
  const { editor } = unit;
  if (editor.accept('struct')) return parseArraySuffix(unit, parseStruct(unit));
  const { kind, text } = editor.peek();
  if (kind !== 'word') editor.expected('a type');
  const type = unit.typeNamed(text) ?? editor.fail(`'${text}' is not a type`);
  editor.next();
  if (type.kind === 'struct') editor.setPrevious(type.name);
  return parseArraySuffix(unit, type);
}

function parseStruct(unit: Unit): StructType {
  const { editor } = unit;
  const written = editor.at('{') ? undefined : editor.expectName();
  const name = written === undefined ? unit.generateName() : variableName(written);
  editor.setPrevious(written === undefined ? `struct ${name}` : name);
  const type = structOf(name, parseMembers(unit));
  unit.declare(written ?? name, type);
  return type;
}

export function structOf(name: string, members: Member[]): StructType {
  return { kind: 'struct', name, fields: new Map(members.map((member) => [member.name, member.type])) };
}

/** Reads the braces of a struct or block. */
export function parseMembers(unit: Unit): Member[] {
  const { editor } = unit;
  const members: Member[] = [];
  editor.expect('{');
  do {
    const qualifiers = parseQualifiers(unit);
    const type = editor.nested(() => parseType(unit));
    do {
      const name = editor.expectName();
      editor.setPrevious(variableName(name));
      members.push({ name, qualifiers, type: parseArraySuffix(unit, type) });
    } while (editor.accept(','));
    editor.expect(';');
  } while (!editor.accept('}'));
  return members;
}
