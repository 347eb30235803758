import { FIXED_STATES } from './fixed-state.js';
import { arrayOf, numeric, UNKNOWN, type GlslType } from './types.js';
import type { Stage, Unit, Variable } from './unit.js';

/** The size of `gl_TexCoord`, `gl_TextureMatrix` and `gl_FragData` when a variable indexes them. */
export const LEGACY_ARRAY_SIZE = 8;

const [int, float, vec4, mat4] = [
  numeric('int'),
  numeric('float'),
  numeric('float', 4),
  numeric('float', 4, 4),
];

/** The fixed-function varyings that a geometry shader finds in `gl_in`, and their names in the output. */
export const GEOMETRY_INPUTS: ReadonlyMap<string, string> = new Map(
  ['FrontColor', 'FrontSecondaryColor', 'TexCoord', 'FogFragCoord'].map((name) => [
    `gl_${name}`,
    `sfml_${name}`,
  ]),
);

const perVertex: GlslType = {
  kind: 'struct',
  name: 'gl_PerVertex',
  fields: new Map<string, GlslType>([
    ['gl_Position', vec4],
    ['gl_PointSize', float],
    ['gl_ClipDistance', arrayOf(float)],
    ['gl_FrontColor', vec4],
    ['gl_FrontSecondaryColor', vec4],
    ['gl_TexCoord', arrayOf(vec4)],
    ['gl_FogFragCoord', float],
  ]),
};

/** A name without its `gl_`, its type, and what it becomes if it does not stay. */
type Entry = [name: string, type: GlslType, output?: string];

const renamed = (type: GlslType, ...names: string[]): Entry[] =>
  names.map((name) => [name, type, `sfml_${name}`]);

const NO_COORDINATES = 'vec4(0.0, 0.0, 0.0, 1.0)';

const COMMON: Entry[] = [
  ...renamed(mat4, 'ModelViewMatrix', 'ProjectionMatrix', 'ModelViewProjectionMatrix'),
  ...renamed(arrayOf(mat4), 'TextureMatrix'),
  ...renamed(arrayOf(vec4), 'TexCoord'),
  ...renamed(float, 'FogFragCoord'),
  ['NormalMatrix', numeric('float', 3, 3), 'transpose(inverse(mat3(sfml_ModelViewMatrix)))'],
  ...FIXED_STATES.flatMap(({ name, type }) => renamed(type, name)),
  ['NormalScale', float, '(1.0)'],
  ['ClipDistance', arrayOf(float)],
  ['PrimitiveID', int],
  [
    'DepthRange',
    { kind: 'struct', name: '', fields: new Map(['near', 'far', 'diff'].map((name) => [name, float])) },
  ],
];

const VERTEX_OUTPUTS: Entry[] = [
  ['Position', vec4],
  ['PointSize', float],
  ...renamed(vec4, 'FrontColor', 'FrontSecondaryColor', 'BackColor', 'BackSecondaryColor', 'ClipVertex'),
];

const ENTRIES: Record<Stage, Entry[]> = {
  vertex: [
    ...VERTEX_OUTPUTS,
    ...renamed(vec4, 'Vertex', 'Color', 'MultiTexCoord0'),
    // SFML feeds no other attribute, so these hold OpenGL's initial values.
    ...[1, 2, 3, 4, 5, 6, 7].map((index): Entry => [`MultiTexCoord${index}`, vec4, NO_COORDINATES]),
    ['SecondaryColor', vec4, NO_COORDINATES],
    ['Normal', numeric('float', 3), 'vec3(0.0, 0.0, 1.0)'],
    ['FogCoord', float, '(0.0)'],
    ['VertexID', int],
    ['InstanceID', int],
  ],
  geometry: [...VERTEX_OUTPUTS, ['in', arrayOf(perVertex)], ['PrimitiveIDIn', int], ['Layer', int]],
  fragment: [
    ['Color', vec4, 'sfml_FrontColor'],
    ['SecondaryColor', vec4, 'sfml_FrontSecondaryColor'],
    ...renamed(vec4, 'FragColor'),
    ...renamed(arrayOf(vec4), 'FragData'),
    ['FragCoord', vec4],
    ['FrontFacing', numeric('bool')],
    ['PointCoord', numeric('float', 2)],
    ['FragDepth', float],
    ['FragDepthEXT', float, 'gl_FragDepth'],
  ],
};

const DERIVED_MATRICES = {
  Inverse: ['inverse(', ')'],
  Transpose: ['transpose(', ')'],
  InverseTranspose: ['transpose(inverse(', '))'],
} as const;

/** What a name that starts with `gl_` means in this stage. The unit remembers that it was used. */
export function builtInVariable(unit: Unit, name: string): Variable | undefined {
  if (!name.startsWith('gl_')) return undefined;
  const variable = unit.builtIns.get(name) ?? describe(unit, name);
  unit.builtIns.set(name, variable);
  return variable;
}

function describe(unit: Unit, name: string): Variable {
  const kind = 'variable';
  const derived =
    /^(gl_(?:ModelView|Projection|ModelViewProjection|Texture)Matrix)(Inverse|(?:Inverse)?Transpose)$/.exec(
      name,
    );
  const original = derived && builtInVariable(unit, derived[1]);
  if (original) {
    const { type, output } = original;
    const [before, after] = DERIVED_MATRICES[derived[2] as keyof typeof DERIVED_MATRICES];
    if (type.kind === 'array') return { kind, type, output, elementWrapper: [before, after] };
    return { kind, type, output: before + output + after };
  }
  if (/^gl_Max(TextureCoords|TextureUnits|Lights|ClipPlanes)$/.test(name)) {
    return { kind, type: int, output: String(LEGACY_ARRAY_SIZE), value: [LEGACY_ARRAY_SIZE] };
  }
  if (name.startsWith('gl_Max')) return { kind, type: int, output: name };
  const entry = [...ENTRIES[unit.stage], ...COMMON].find(([bare]) => `gl_${bare}` === name);
  return { kind, type: entry?.[1] ?? UNKNOWN, output: entry?.[2] ?? name };
}
