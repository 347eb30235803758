import { declareInterface } from './interface.js';
import { variableName } from './names.js';
import { parseArraySuffix } from './parse-expression.js';
import { parseMembers, structOf } from './parse-type.js';
import { directionOf, type Qualifiers } from './qualifiers.js';
import { typeName } from './types.js';
import type { Unit } from './unit.js';

/** Reads an interface block, from its name to its semicolon. */
export function parseBlock(unit: Unit, qualifiers: Qualifiers): void {
  const { editor } = unit;
  const block = editor.expectName();
  editor.setPrevious(variableName(block));
  const members = parseMembers(unit);
  const instance = editor.at(';') ? undefined : editor.expectName();
  if (instance) editor.setPrevious(variableName(instance));
  const type = parseArraySuffix(unit, structOf(block, members));
  const span = { first: qualifiers.first, last: editor.expect(';') };
  if (block === 'gl_PerVertex') return editor.replace(span, '');

  const outputs = new Map(members.map(({ name }) => [name, variableName(name)]));
  const becomesLoose = unit.target === 'es' && directionOf(unit, qualifiers) !== undefined;
  if (becomesLoose) {
    // WebGL has no blocks of varyings.
    if (type.kind === 'array') editor.fail('WebGL has no arrays of interface blocks', span.first);
    editor.replace(span, '');
    members.forEach((member, index) => {
      // Each member has at least its name's token to itself.
      const place = span.first + index;
      let printed = '';
      let output = '';
      const print = (words: string): void => {
        printed = words;
        editor.set(place, `${words} ${typeName(member.type)} ${output};`);
      };
      const words = new Set([...qualifiers.words, ...member.qualifiers.words]);
      const name = `${block}.${member.name}`;
      output = declareInterface(unit, {
        name,
        type: member.type,
        qualifiers: { ...member.qualifiers, words },
        print,
      });
      print(printed);
      outputs.set(member.name, output);
    });
  } else if (directionOf(unit, qualifiers) && unit.source.version < 410)
    editor.replace(qualifiers, [...qualifiers.words].join(' '));

  if (instance) {
    const output = variableName(instance);
    unit.declare(instance, { kind: 'variable', type, output, members: becomesLoose ? outputs : undefined });
    return;
  }
  for (const { name, type } of members) {
    unit.declare(name, { kind: 'variable', type, output: outputs.get(name) ?? name });
  }
}
