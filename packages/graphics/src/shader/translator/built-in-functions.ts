import { baseOfPrefix, numeric, UNKNOWN, widens, type Base, type GlslType } from './types.js';

/** Gives a call's type from its converted arguments. */
type Result = (types: GlslType[]) => GlslType;

interface BuiltIn {
  /**
   * One string for each overload, with a letter for each parameter's base (`s` is a sampler). The last letter
   * repeats. Sizes need no entry, because no implicit conversion changes them.
   */
  readonly overloads: string[];
  readonly result: Result;
}

const rowsOf = (type: GlslType | undefined): number => (type?.kind === 'numeric' ? type.rows : 1);
const widest: Result = (types) => types.reduce((a, b) => (rowsOf(b) > rowsOf(a) ? b : a));
const fixed =
  (base: Base, rows = 1): Result =>
  () =>
    numeric(base, rows);
const sameSize =
  (base: Base): Result =>
  (types) =>
    numeric(base, rowsOf(types[0]));
const samplerName = (types: GlslType[]): string => (types[0].kind === 'opaque' ? types[0].name : '');
const texel: Result = (types) =>
  samplerName(types).endsWith('Shadow') ? numeric('float') : numeric(baseOfPrefix(samplerName(types)[0]), 4);
const extent: Result = (types) => {
  const name = samplerName(types);
  const dimensions = /1D|Buffer/.test(name) ? 1 : name.includes('3D') ? 3 : 2;
  return numeric('int', dimensions + Number(name.includes('Array')));
};
const transposed: Result = ([type]) =>
  type.kind === 'numeric' && type.columns > 1 ? numeric('float', type.columns, type.rows) : UNKNOWN;

const GROUPS: [names: string, overloads: string, result: Result][] = [
  ['radians degrees sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh', 'f', widest],
  ['pow exp log exp2 log2 sqrt inversesqrt floor trunc round roundEven ceil fract mod modf', 'f', widest],
  ['step smoothstep cross normalize faceforward reflect refract dFdx dFdy fwidth fma', 'f', widest],
  ['matrixCompMult inverse', 'f', widest],
  ['abs sign', 'i f', widest],
  ['min max clamp', 'i u f', widest],
  ['mix', 'f ffb', widest],
  ['length distance dot determinant', 'f', fixed('float')],
  ['isnan isinf', 'f', sameSize('bool')],
  ['lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual', 'b i u f', sameSize('bool')],
  ['any all', 'b', fixed('bool')],
  ['not', 'b', widest],
  ['floatBitsToInt', 'f', sameSize('int')],
  ['floatBitsToUint', 'f', sameSize('uint')],
  ['intBitsToFloat', 'i', sameSize('float')],
  ['uintBitsToFloat', 'u', sameSize('float')],
  ['packSnorm2x16 packUnorm2x16 packHalf2x16', 'f', fixed('uint')],
  ['unpackSnorm2x16 unpackUnorm2x16 unpackHalf2x16', 'u', fixed('float', 2)],
  ['transpose', 'f', transposed],
  ['outerProduct', 'f', ([a, b]) => (rowsOf(a) > 1 ? numeric('float', rowsOf(a), rowsOf(b)) : UNKNOWN)],
  ['texture textureProj textureLod textureProjLod textureGrad textureProjGrad', 'sf', texel],
  ['textureOffset textureProjOffset', 'sfif', texel],
  ['textureLodOffset textureProjLodOffset', 'sffi', texel],
  ['textureGradOffset textureProjGradOffset', 'sfffi', texel],
  ['texelFetch texelFetchOffset', 'si', texel],
  ['textureSize', 'si', extent],
];

const BUILT_INS = new Map<string, BuiltIn>(
  GROUPS.flatMap(([names, overloads, result]) =>
    names.split(' ').map((name) => [name, { overloads: overloads.split(' '), result }] as const),
  ),
);

export function isBuiltInFunction(name: string): boolean {
  return BUILT_INS.has(name);
}

const LEGACY_LOOKUP =
  /^(texture|shadow|texelFetch|textureSize)(?:[123]D|Cube)(?:Rect|Array)?((?:Proj)?(?:Lod|Grad)?(?:Offset)?)(?:ARB|EXT)?$/;

/** Today's name for a texture function: `textureLod` for `texture2DLod`. Other names stay as they are. */
export function modernName(name: string): string {
  return name.replace(
    LEGACY_LOOKUP,
    (_, stem: string, form: string) => stem.replace('shadow', 'texture') + form,
  );
}

/** The types that a built-in function takes these arguments as, and the type that it gives. */
export function resolveBuiltIn(
  name: string,
  types: GlslType[],
): { parameters: GlslType[]; result: GlslType } | undefined {
  const builtIn = BUILT_INS.get(name);
  if (!builtIn || types.length === 0) return undefined;
  for (const letters of builtIn.overloads) {
    const parameters = types.map((type, index) => accept(type, letters[Math.min(index, letters.length - 1)]));
    if (parameters.every((type) => type !== undefined)) {
      return { parameters, result: builtIn.result(parameters) };
    }
  }
  return undefined;
}

function accept(type: GlslType, letter: string): GlslType | undefined {
  if (letter === 's') return type.kind === 'opaque' && type !== UNKNOWN ? type : undefined;
  if (type.kind !== 'numeric') return undefined;
  const base = baseOfPrefix(letter);
  return type.base === base || widens(type.base, base) ? numeric(base, type.rows, type.columns) : undefined;
}
