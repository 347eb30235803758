import { LEGACY_ARRAY_SIZE } from './built-in-variables.js';
import { FIXED_STATES, type FixedState } from './fixed-state.js';
import { arrayOf, numeric, typeName, type GlslType } from './types.js';
import type { UniformDeclaration, Unit } from './unit.js';

/** The code that stands in for the fixed-function variables of one stage. */
export interface Scaffold {
  readonly declarations: string[];
  /** Statements before the user's `main`. */
  readonly prologue: string[];
  /** Statements after it. */
  readonly epilogue: string[];
}

/** True while the library draws: SFML's points are one pixel, whatever a shader asks for. */
export const FIXED_POINT_SIZE = 'sfml_FixedPointSize';

/** The attributes of `sf::Vertex`, without their prefix. */
export const LEGACY_ATTRIBUTES = ['Vertex', 'Color', 'MultiTexCoord0'] as const;

const [vec4, mat4] = [numeric('float', 4), numeric('float', 4, 4)];
const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const MATRICES: FixedState[] = ['ModelView', 'Projection', 'ModelViewProjection', 'Texture'].map((kind) => ({
  name: `${kind}Matrix`,
  type: kind === 'Texture' ? arrayOf(mat4) : mat4,
  initialValue: () => IDENTITY,
}));
const times = <T>(length: number, item: (index: number) => T): T[] =>
  Array.from({ length }, (_, i) => item(i));

function uses(unit: Unit, output: string): boolean {
  return [...unit.builtIns.values()].some((variable) => variable.output.split(/[()]/).includes(output));
}

/** How many elements of a built-in array these stages need between them. */
function sizeInUse(units: Unit[], output: string): number {
  const variables = units.flatMap((unit) => [...unit.builtIns.values()]).filter((v) => v.output === output);
  const sizes = variables.map(({ openUses, extent = 1 }) => (openUses ? LEGACY_ARRAY_SIZE : extent));
  return Math.min(Math.max(1, ...sizes), LEGACY_ARRAY_SIZE);
}

/** The uniforms that stand in for built-in ones in any of these stages. */
export function legacyUniforms(units: Unit[]): UniformDeclaration[] {
  const used = [...MATRICES, ...FIXED_STATES]
    .filter(({ name }) => units.some((unit) => uses(unit, `sfml_${name}`)))
    .map(({ name, type, initialValue }): UniformDeclaration => {
      const output = `sfml_${name}`;
      const length = type.kind === 'array' ? sizeInUse(units, output) : 1;
      return {
        name: `gl_${name}`,
        output,
        type: type.kind === 'array' ? arrayOf(type.element, length) : type,
        initialValue: times(length, initialValue).flat(),
      };
    });
  if (units[0].target === 'es' && uses(units[0], 'gl_PointSize')) {
    used.push({ name: FIXED_POINT_SIZE, output: FIXED_POINT_SIZE, type: numeric('bool') });
  }
  return used;
}

interface LegacyVarying {
  readonly declaration: string;
  /** What the next stage sees if the user's code writes nothing. */
  readonly defaults: string[];
  readonly clamp: string[];
}

function legacyVaryings(units: Unit[]): LegacyVarying[] {
  const coordinates = sizeInUse(units, 'sfml_TexCoord');
  const varyings: [name: string, type: GlslType, initial: string][] = [
    ['sfml_FrontColor', vec4, 'vec4(1.0)'],
    ['sfml_FrontSecondaryColor', vec4, 'vec4(0.0, 0.0, 0.0, 1.0)'],
    ['sfml_TexCoord', arrayOf(vec4, coordinates), 'vec4(0.0, 0.0, 0.0, 1.0)'],
    ['sfml_FogFragCoord', numeric('float'), '0.0'],
  ];
  return varyings
    .filter(([name]) => units.some((unit) => uses(unit, name)))
    .map(([name, type, initial]) => ({
      declaration: `${typeName(type)} ${name};`,
      defaults:
        type.kind === 'array'
          ? times(coordinates, (i) => `${name}[${i}] = ${initial};`)
          : [`${name} = ${initial};`],
      clamp: name.endsWith('Color') ? [`${name} = clamp(${name}, 0.0, 1.0);`] : [],
    }));
}

/** Declares what one of a program's stages uses of OpenGL's fixed-function variables. */
export function scaffoldOf(unit: Unit, units: Unit[]): Scaffold {
  const scaffold: Scaffold = { declarations: [], prologue: [], epilogue: [] };
  for (const { type, output } of legacyUniforms(units)) {
    const isNeeded = output === FIXED_POINT_SIZE ? unit.stage === 'vertex' : uses(unit, output);
    if (!isNeeded) continue;
    const element = type.kind === 'array' ? type.element : type;
    if (element.kind === 'struct') {
      const fields = [...element.fields].map(([field, fieldType]) => `${typeName(fieldType)} ${field};`);
      scaffold.declarations.push(`struct ${element.name} { ${fields.join(' ')} };`);
    }
    scaffold.declarations.push(`uniform ${typeName(type)} ${output};`);
  }
  if (unit.stage === 'fragment') addFragmentInterface(scaffold, unit, legacyVaryings(units));
  else addVertexInterface(scaffold, unit, legacyVaryings(units), units.length === 3);
  return scaffold;
}

function addVertexInterface(
  scaffold: Scaffold,
  unit: Unit,
  varyings: LegacyVarying[],
  hasGeometry: boolean,
): void {
  const { declarations, prologue, epilogue } = scaffold;
  const used = (names: readonly string[]): string[] => names.filter((name) => uses(unit, `sfml_${name}`));
  declarations.push(...used(LEGACY_ATTRIBUTES).map((name) => `in vec4 sfml_${name};`));
  // Two-sided lighting and clip planes are off in SFML, so these go nowhere.
  declarations.push(
    ...used(['BackColor', 'BackSecondaryColor', 'ClipVertex']).map((name) => `vec4 sfml_${name};`),
  );
  prologue.push(...varyings.flatMap((varying) => varying.defaults));

  // A geometry shader reads and writes the same names, so its inputs come in a block.
  const block = `sfml_Varyings { ${varyings.map((varying) => varying.declaration).join(' ')} }`;
  if (unit.stage === 'vertex' && hasGeometry) {
    if (varyings.length > 0) declarations.push(`out ${block};`);
    return;
  }
  declarations.push(...varyings.map((varying) => `out ${varying.declaration}`));
  const clamps = varyings.flatMap((varying) => varying.clamp);
  if (unit.stage === 'geometry') {
    if (varyings.length > 0) declarations.push(`in ${block} sfml_in[];`);
    declarations.push(`void sfml_EmitVertex() { ${clamps.join(' ')} EmitVertex(); }`);
    return;
  }
  epilogue.push(...clamps);
  if (unit.target === 'es') {
    prologue.push('gl_PointSize = 1.0;');
    if (uses(unit, 'gl_PointSize')) epilogue.push(`if (${FIXED_POINT_SIZE}) gl_PointSize = 1.0;`);
  }
}

function addFragmentInterface(scaffold: Scaffold, unit: Unit, varyings: LegacyVarying[]): void {
  const { declarations, prologue, epilogue } = scaffold;
  declarations.push(...varyings.map((varying) => `in ${varying.declaration}`));
  const outputs = [...unit.fragmentOutputs];
  const data = unit.builtIns.get('gl_FragData');
  if (data) {
    const size = sizeInUse([unit], data.output);
    declarations.push(`vec4 ${data.output}[${size}];`);
    for (let index = 0; index < Math.min(size, data.extent ?? 1); index++) {
      outputs.push({ output: `${data.output}[${index}]`, type: vec4, layout: `location = ${index}` });
    }
  }
  // WebGL refuses to draw with a shader that has no output.
  if (uses(unit, 'sfml_FragColor') || outputs.length === 0) {
    declarations.push('vec4 sfml_FragColor;');
    outputs.push({ output: 'sfml_FragColor', type: vec4, layout: 'location = 0' });
  }
  // WebGL indexes a real output by constants only, so the user's code writes to plain globals.
  outputs.forEach(({ output, type, layout }, index) => {
    declarations.push(`layout(${layout}) out ${typeName(type)} sfml_Output${index};`);
    if (type.kind === 'numeric') prologue.push(`${output} = ${type.name}(0);`);
    epilogue.push(`sfml_Output${index} = ${output};`);
  });
}
