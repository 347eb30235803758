import { parseAssignment } from './parse-expression.js';
import type { Span } from './token-editor.js';
import type { Unit } from './unit.js';

const PRECISIONS = ['lowp', 'mediump', 'highp'];
const INTERPOLATIONS = ['flat', 'smooth', 'noperspective'];
const QUALIFIERS = new Set([
  ...PRECISIONS,
  ...INTERPOLATIONS,
  ...['const', 'uniform', 'attribute', 'varying', 'in', 'out', 'inout', 'centroid', 'invariant'],
  ...[
    'buffer',
    'shared',
    'sample',
    'patch',
    'precise',
    'coherent',
    'volatile',
    'restrict',
    'readonly',
    'writeonly',
  ],
]);

/** The words before a type. */
export interface Qualifiers extends Span {
  /** Without precisions: everything is `highp`, as it is on the desktop. */
  readonly words: ReadonlySet<string>;
  /** The items of `layout(...)` as they are to be printed, by name. */
  readonly layout: ReadonlyMap<string, string>;
  readonly location: number | undefined;
}

/** Whether a qualifier comes next. Most are ordinary names in legacy GLSL, so what follows decides. */
export function atQualifier(unit: Unit): boolean {
  const { text } = unit.editor.peek();
  const following = unit.editor.peek(1);
  if (text === 'layout') return following.text === '(' && !unit.functions.has(text) && !unit.lookUp(text);
  if (text === 'in' || text === 'out' || text === 'uniform') return true;
  return QUALIFIERS.has(text) && following.kind === 'word' && !unit.typeNamed(text);
}

export function parseQualifiers(unit: Unit): Qualifiers {
  const { editor } = unit;
  const first = editor.position;
  const words = new Set<string>();
  const layout = new Map<string, string>();
  let location: number | undefined;
  while (atQualifier(unit)) {
    const { text } = editor.next();
    if (PRECISIONS.includes(text)) editor.setPrevious('');
    else if (text !== 'layout') words.add(text);
    else {
      editor.expect('(');
      do {
        const start = editor.position;
        const name = editor.expectName();
        const value = editor.accept('=') ? parseAssignment(unit).value?.[0] : undefined;
        layout.set(name, value === undefined ? editor.textOf(editor.spanFrom(start)) : `${name} = ${value}`);
        if (name === 'location') location = value;
      } while (editor.accept(','));
      editor.expect(')');
    }
  }
  return { ...editor.spanFrom(first), words, layout, location };
}

/** Whether a global passes into the stage or out of it. */
export function directionOf(unit: Unit, { words }: Qualifiers): 'in' | 'out' | undefined {
  if (words.has('in') || words.has('attribute')) return 'in';
  if (words.has('out')) return 'out';
  if (words.has('varying')) return unit.stage === 'fragment' ? 'in' : 'out';
  return undefined;
}

/** How a varying is interpolated, in the words and the order that the target takes. */
export function interpolationOf(unit: Unit, words: ReadonlySet<string>): string {
  // WebGL lacks noperspective, which changes nothing while w is 1.
  const known = unit.target === 'es' ? ['flat', 'centroid'] : ['flat', 'noperspective', 'centroid', 'sample'];
  return known.filter((word) => words.has(word)).join(' ');
}
