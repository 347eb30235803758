import type { Value } from './constants.js';
import { arrayOf, numeric, type GlslType } from './types.js';

/** A built-in uniform of lighting, fog and the like. SFML never sets these, so they keep OpenGL's initial values. */
export interface FixedState {
  /** Without its `gl_`. */
  readonly name: string;
  /** An array has no length: its use decides. */
  readonly type: GlslType;
  readonly initialValue: (element: number) => Value;
}

type Fields = Record<string, Value>;

const opaque = (grey: number): Value => [grey, grey, grey, 1];
const [BLACK, ZERO] = [opaque(0), [0, 0, 0, 0]];

function struct(name: string, fieldsOf: (element: number) => Fields): FixedState {
  const fields = Object.entries(fieldsOf(0)).map(
    ([field, { length }]) => [field, numeric('float', length)] as const,
  );
  return {
    name,
    type: { kind: 'struct', name: `sfml_${name}Parameters`, fields: new Map(fields) },
    initialValue: (element) => Object.values(fieldsOf(element)).flat(),
  };
}

const vector = (name: string, value: Value): FixedState => ({
  name,
  type: numeric('float', 4),
  initialValue: () => value,
});
const many = (state: FixedState): FixedState => ({ ...state, type: arrayOf(state.type) });

export const FIXED_STATES: readonly FixedState[] = listStates();

function listStates(): FixedState[] {
  const light = (index: number): Fields => ({
    ambient: BLACK,
    diffuse: opaque(Number(index === 0)),
    specular: opaque(Number(index === 0)),
    position: [0, 0, 1, 0],
    halfVector: [0, 0, 1, 1],
    spotDirection: [0, 0, -1],
    spotExponent: [0],
    spotCutoff: [180],
    spotCosCutoff: [-1],
    constantAttenuation: [1],
    linearAttenuation: [0],
    quadraticAttenuation: [0],
  });
  const material = {
    emission: BLACK,
    ambient: opaque(0.2),
    diffuse: opaque(0.8),
    specular: BLACK,
    shininess: [0],
  };
  const product = (index: number): Fields => ({
    ambient: BLACK,
    diffuse: opaque(index === 0 ? 0.8 : 0),
    specular: BLACK,
  });
  const planes = { S: [1, 0, 0, 0], T: [0, 1, 0, 0], R: ZERO, Q: ZERO };
  return [
    many(struct('LightSource', light)),
    struct('LightModel', () => ({ ambient: opaque(0.2) })),
    ...['Front', 'Back'].flatMap((side) => [
      struct(`${side}Material`, () => material),
      struct(`${side}LightModelProduct`, () => ({ sceneColor: opaque(0.04) })),
      many(struct(`${side}LightProduct`, product)),
    ]),
    struct('Fog', () => ({ color: ZERO, density: [1], start: [0], end: [1], scale: [1] })),
    struct('Point', () => ({
      size: [1],
      sizeMin: [0],
      sizeMax: [1],
      fadeThresholdSize: [1],
      distanceConstantAttenuation: [1],
      distanceLinearAttenuation: [0],
      distanceQuadraticAttenuation: [0],
    })),
    many(vector('ClipPlane', ZERO)),
    many(vector('TextureEnvColor', ZERO)),
    ...Object.entries(planes).flatMap(([axis, plane]) =>
      ['Eye', 'Object'].map((space) => many(vector(`${space}Plane${axis}`, plane))),
    ),
  ];
}
