import type { Value } from './constants.js';
import { variableName } from './names.js';
import { directionOf, interpolationOf, type Qualifiers } from './qualifiers.js';
import type { GlslType } from './types.js';
import type { Unit, Varying } from './unit.js';

/** One name of a declaration. */
export interface Declarator {
  readonly name: string;
  readonly type: GlslType;
  readonly qualifiers: Qualifiers;
  readonly value?: Value;
  /** Sets the qualifiers that the output has for it. */
  print(qualifiers: string): void;
}

const locationsOf = (type: GlslType): number => (type.kind === 'array' ? (type.length ?? 1) : 1);

/** Declares a uniform, and gives its name in the output. */
export function declareUniform(unit: Unit, { name, type, value, print }: Declarator): string {
  const output = variableName(name);
  unit.uniforms.push({ name, output, type, initialValue: value });
  print('uniform');
  return output;
}

/** Declares an input or output of the stage, and gives its name in the output. */
export function declareInterface(unit: Unit, declarator: Declarator): string {
  const { name, qualifiers, type, print } = declarator;
  const { location } = qualifiers;
  const direction = directionOf(unit, qualifiers);
  const output = variableName(name);
  if (direction === 'in' && unit.stage === 'vertex') {
    unit.attributes.push({ name, output, location });
    print(location === undefined ? 'in' : `layout(location = ${location}) in`);
  } else if (direction === 'out' && unit.stage === 'fragment') {
    const next = unit.fragmentOutputs.reduce((sum, other) => sum + locationsOf(other.type), 0);
    const layout = new Map([['location', `location = ${next}`], ...qualifiers.layout]);
    unit.fragmentOutputs.push({ output, type, layout: [...layout.values()].join(', ') });
    print('');
  } else return declareVarying(unit, declarator, direction === 'in');
  return output;
}

/** Both targets match varyings by name alone, so an input takes the name of the output that feeds it. */
function declareVarying(unit: Unit, { name, type, qualifiers, print }: Declarator, isInput: boolean): string {
  const { location, words } = qualifiers;
  const feeding = isInput ? (unit.previous?.outputs ?? []) : [];
  const source =
    feeding.find((other) => location !== undefined && other.location === location) ??
    feeding.find((other) => other.name === name);
  const keepsName = location === undefined && !name.includes('.');
  const prefix = !isInput && words.has('invariant') ? 'invariant ' : '';
  const varying: Varying = {
    name,
    type,
    location,
    output: source?.output ?? (keepsName ? variableName(name) : unit.generateName()),
    interpolation: interpolationOf(unit, words) || (source?.interpolation ?? ''),
    setInterpolation: (interpolation) => print(`${prefix}${interpolation} ${isInput ? 'in' : 'out'}`),
  };
  varying.setInterpolation(varying.interpolation);
  source?.setInterpolation(varying.interpolation);
  if (!isInput) unit.outputs.push(varying);
  else if (!source) unit.unmatchedInputs.push(varying);
  return varying.output;
}
