import { GEOMETRY_INPUTS } from './built-in-variables.js';
import type { Expression } from './expression.js';
import { variableName } from './names.js';
import { componentCount, isSampler, numeric, UNKNOWN, type GlslType } from './types.js';
import type { Unit } from './unit.js';

/** Translates `whole[index]`, which has just been read. */
export function selectElement(unit: Unit, whole: Expression, index: Expression): Expression {
  const span = unit.editor.spanFrom(whole.first);
  const { variable, type: container } = whole;
  const position = index.value?.[0];
  const type = elementType(container);

  if (variable && position !== undefined) {
    variable.extent = Math.max(variable.extent ?? 0, position + 1);
    variable.openUses = (variable.openUses ?? 1) - 1;
  }
  if (variable?.elementWrapper) unit.editor.wrap(span, ...variable.elementWrapper);
  if (position === undefined && container.kind === 'array' && container.length && isSampler(type)) {
    return { ...span, type, samplerChoice: { array: whole, index, length: container.length } };
  }
  const size = componentCount(type);
  const value =
    position === undefined ? undefined : whole.value?.slice(position * size, (position + 1) * size);
  return { ...span, type, value: value?.length === size ? value : undefined };
}

function elementType(type: GlslType): GlslType {
  if (type.kind === 'array') return type.element;
  if (type.kind !== 'numeric' || type.rows === 1) return UNKNOWN;
  return numeric(type.base, type.columns > 1 ? type.rows : 1);
}

/** Reads and translates what follows `whole.`: a field, a swizzle or `length()`. */
export function selectField(unit: Unit, whole: Expression): Expression {
  const { editor } = unit;
  const name = editor.expectName();
  const { type } = whole;
  if (name === 'length' && editor.accept('(')) {
    editor.expect(')');
    const length = type.kind === 'array' ? type.length : undefined;
    return { ...editor.spanFrom(whole.first), type: numeric('int'), value: length ? [length] : undefined };
  }

  const span = editor.spanFrom(whole.first);
  if (type.kind === 'numeric') return { ...span, ...swizzle(unit, whole, name) };
  if (type.kind !== 'struct') return { ...span, type: UNKNOWN };

  const field = type.fields.get(name) ?? editor.fail(`there is no field '${name}'`, span.last);
  const legacyInput = type.name === 'gl_PerVertex' ? GEOMETRY_INPUTS.get(name) : undefined;
  const looseMember = whole.variable?.members?.get(name);
  if (legacyInput) {
    editor.set(whole.first, 'sfml_in');
    editor.setPrevious(legacyInput);
    unit.builtIns.set(`gl_in.${name}`, { kind: 'variable', type: field, output: legacyInput, openUses: 1 });
  } else if (looseMember) editor.replace(span, looseMember);
  else editor.setPrevious(variableName(name));

  let offset = 0;
  for (const [other, otherType] of whole.value ? type.fields : []) {
    if (other === name) break;
    offset += componentCount(otherType);
  }
  return { ...span, type: field, value: whole.value?.slice(offset, offset + componentCount(field)) };
}

function swizzle(unit: Unit, whole: Expression, letters: string): Pick<Expression, 'type' | 'value'> {
  const { type, value } = whole;
  if (type.kind !== 'numeric' || !/^([xyzw]{1,4}|[rgba]{1,4}|[stpq]{1,4})$/.test(letters))
    return { type: UNKNOWN };
  const result = numeric(type.base, letters.length);
  if (type.rows === 1 && /^[xrs]+$/.test(letters)) {
    // Only GLSL 420 and lenient drivers swizzle a scalar.
    const { editor } = unit;
    editor.replace(editor.spanFrom(whole.last + 1), '');
    if (result !== type) editor.wrap(whole, `${result.name}(`, ')');
  }
  return {
    type: result,
    value: value && [...letters].map((letter) => value['xyzwrgbastpq'.indexOf(letter) % 4]),
  };
}
