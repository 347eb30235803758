import { modernName, resolveBuiltIn } from './built-in-functions.js';
import { builtInVariable } from './built-in-variables.js';
import { construct, foldBuiltIn } from './constants.js';
import { convert, joinValues, type Expression } from './expression.js';
import { functionName } from './names.js';
import { arrayOf, convertsImplicitly, numeric, sameType, UNKNOWN, type GlslType } from './types.js';
import type { Signature, Unit } from './unit.js';

/** No GPU has more samplers in a stage, and each one repeats the call. */
const MAX_SAMPLER_CHOICES = 32;
const MAX_CHOICE_TEXT = 65_536;

/** Translates `type(values)`, which has just been read. */
export function translateConstructor(
  unit: Unit,
  first: number,
  type: GlslType,
  values: Expression[],
): Expression {
  const span = unit.editor.spanFrom(first);
  if (type.kind === 'opaque') return { ...span, type };
  if (type.kind === 'numeric') {
    const parts = values.flatMap((part) => (part.value ? { type: part.type, value: part.value } : []));
    return { ...span, type, value: parts.length === values.length ? construct(type, parts) : undefined };
  }
  const fields = type.kind === 'struct' ? [...type.fields.values()] : values.map(() => type.element);
  const value = joinValues(values.map((part, index) => convert(unit, part, fields[index])));
  return { ...span, value, type: type.kind === 'array' ? arrayOf(type.element, values.length) : type };
}

/** Translates `name(values)`, which has just been read. */
export function translateCall(unit: Unit, first: number, name: string, values: Expression[]): Expression {
  const overloads = unit.functions.get(name);
  const signature = overloads && chooseOverload(overloads, values);
  let call: Expression | undefined = signature ? undefined : callBuiltIn(unit, first, name, values);
  if (!call) {
    // A call that fits nothing goes to the driver, which says why.
    if (overloads) unit.editor.set(first, functionName(name));
    values.forEach((value, index) => convert(unit, value, signature?.parameters[index].type));
    call = { ...unit.editor.spanFrom(first), type: signature?.result ?? UNKNOWN };
  }
  expandSamplerChoice(unit, call, values);
  return call;
}

function chooseOverload(overloads: Signature[], values: Expression[]): Signature | undefined {
  let best: Signature | undefined;
  let fewest = Infinity;
  for (const overload of overloads) {
    if (overload.parameters.length !== values.length) continue;
    const conversions = overload.parameters.reduce((sum, { type, isOutput }, index) => {
      const given = values[index].type;
      if (sameType(given, type)) return sum;
      if (isOutput || !convertsImplicitly(given, type)) return Infinity;
      // Before GLSL 400 an int becomes a float, never a uint.
      return sum + (type.base === 'float' ? 1 : 2);
    }, 0);
    if (conversions < fewest) [best, fewest] = [overload, conversions];
  }
  return best;
}

function callBuiltIn(
  unit: Unit,
  first: number,
  written: string,
  values: Expression[],
): Expression | undefined {
  const { editor } = unit;
  const span = editor.spanFrom(first);
  if (written === 'ftransform' && unit.stage === 'vertex' && values.length === 0) {
    const factors = ['gl_ModelViewProjectionMatrix', 'gl_Vertex'].map((name) => builtInVariable(unit, name));
    editor.replace(span, `(${factors.map((factor) => factor?.output).join(' * ')})`);
    return { ...span, type: numeric('float', 4) };
  }
  if (written === 'EmitVertex' && unit.stage === 'geometry') {
    editor.set(first, 'sfml_EmitVertex');
    return { ...span, type: UNKNOWN };
  }
  if (/^noise[1-4]$/.test(written) && !unit.functions.has(written)) {
    // Zero is what GLSL 440 defines, and what most drivers always gave.
    const type = numeric('float', Number(written[5]));
    editor.replace(span, `${type.name}(0.0)`);
    return { ...span, type };
  }

  const name = modernName(written);
  const types = values.map((value) => value.type);
  const resolved = resolveBuiltIn(name, types);
  if (resolved || !unit.functions.has(written)) editor.set(first, name);
  if (!resolved) return undefined;

  const constants = values.map((value, index) => convert(unit, value, resolved.parameters[index]).value);
  const type = resolved.result;
  if (written.startsWith('shadow')) {
    editor.wrap(span, 'vec4(vec3(', '), 1.0)');
    return { ...span, type: numeric('float', 4) };
  }
  const isConstant = type.kind === 'numeric' && constants.every((value) => value !== undefined);
  return { ...span, type, value: isConstant ? foldBuiltIn(name, constants, type) : undefined };
}

/** Legacy GLSL may index an array of samplers by a variable. Neither target may, so each gets its own call. */
function expandSamplerChoice({ editor }: Unit, call: Expression, values: Expression[]): void {
  const choices = values.filter((value) => value.samplerChoice);
  const [sampler] = choices;
  const choice = choices.length === 1 ? sampler.samplerChoice : undefined;
  if (!choice || choice.length > MAX_SAMPLER_CHOICES || call.type.kind !== 'numeric') return;
  const before = editor.textOf({ first: call.first, last: sampler.first - 1 });
  const after = editor.textOf({ first: sampler.last + 1, last: call.last });
  const [array, index] = [editor.textOf(choice.array), editor.textOf(choice.index)];
  if ((before + after + array + index).length * choice.length > MAX_CHOICE_TEXT) return;
  const branches = Array.from({ length: choice.length }, (_, element) => {
    const branch = `${before}${array}[${element}]${after}`;
    return element === choice.length - 1 ? branch : `int(${index}) == ${element} ? ${branch} : `;
  });
  editor.replace(call, `(${branches.join('')})`);
}
