import { SfmlError } from '@sfml-ts/system';
import { attributeLocations } from './attributes.js';
import { legacyUniforms, scaffoldOf } from './legacy-interface.js';
import { functionName } from './names.js';
import { parseUnit } from './parse-statement.js';
import { preprocess, type Fragment } from './preprocessor.js';
import { SourceError } from './source-error.js';
import { typeName } from './types.js';
import { Unit, type Stage, type Target, type UniformDeclaration } from './unit.js';

/** The GLSL of one stage as the user gave it. */
export interface StageSource {
  readonly text: string;
  /** The file that it came from, as messages name it. */
  readonly origin?: string;
}

export type ProgramSource = Partial<Record<Stage, StageSource>>;

/** One stage, ready for the driver. */
export interface TranslatedStage {
  readonly stage: Stage;
  readonly origin: string | undefined;
  readonly code: string;
  /** For each line of `code`, the user's line that it stands for. */
  readonly lines: readonly (number | undefined)[];
}

/** A whole program, ready for the driver. */
export interface TranslatedProgram {
  readonly stages: readonly TranslatedStage[];
  readonly attributes: ReadonlyMap<string, number>;
  readonly uniforms: readonly UniformDeclaration[];
}

/** What OpenGL's fixed pipeline does, as SFML sets it up, for a stage that the user leaves out. */
const FIXED_PIPELINE: ProgramSource = {
  vertex: {
    text: `void main() {
      gl_Position = ftransform();
      gl_TexCoord[0] = gl_TextureMatrix[0] * gl_MultiTexCoord0;
      gl_FrontColor = gl_Color;
    }`,
  },
  fragment: {
    text: `uniform sampler2D sfmlTexture;
    void main() { gl_FragColor = gl_Color * texture2DProj(sfmlTexture, gl_TexCoord[0]); }`,
  },
};

const ES_PRECISIONS = `float int sampler2D samplerCube sampler3D sampler2DArray sampler2DShadow samplerCubeShadow
  sampler2DArrayShadow isampler2D isampler3D isamplerCube isampler2DArray usampler2D usampler3D usamplerCube
  usampler2DArray`;

/** The error for a stage that does not compile. */
export function compileError(stage: Stage, origin: string | undefined, problem: string): SfmlError {
  return new SfmlError(
    'COMPILE_FAILED',
    `Failed to compile ${stage} shader${origin ? ` ${origin}` : ''}: ${problem}`,
  );
}

/** Turns GLSL of any version into GLSL 330 core or 300 es. Needs no GL context. */
export function translate(sources: ProgramSource, target: Target): TranslatedProgram {
  const units: Unit[] = [];
  for (const stage of ['vertex', 'geometry', 'fragment'] as const) {
    const source = sources[stage] ?? FIXED_PIPELINE[stage];
    if (!source) continue;
    try {
      const unit = new Unit(preprocess(source.text), stage, target, units.at(-1));
      parseUnit(unit);
      units.push(unit);
    } catch (error) {
      throw error instanceof SourceError ? compileError(stage, source.origin, error.message) : error;
    }
  }
  return {
    stages: units.map((unit) => ({
      stage: unit.stage,
      origin: sources[unit.stage]?.origin,
      ...layOut(unit, bodyOf(unit, units, !sources[unit.stage])),
    })),
    attributes: attributeLocations(units[0]),
    uniforms: [...legacyUniforms(units), ...units.flatMap((unit) => unit.uniforms)],
  };
}

function bodyOf(unit: Unit, units: Unit[], isFixedPipeline: boolean): Fragment[] {
  const { declarations, prologue, epilogue } = scaffoldOf(unit, units);
  if (unit.target === 'es') {
    declarations.unshift(...ES_PRECISIONS.split(/\s+/).map((type) => `precision highp ${type};`));
  }
  // The fixed pipeline links with any fragment shader, and leaves its varyings unset.
  const unfed =
    isFixedPipeline && units.length === 2 && unit.stage === 'vertex' ? units[1].unmatchedInputs : [];
  for (const { interpolation, type, output } of unfed) {
    declarations.push(`${interpolation} out ${typeName(type)} ${output};`);
    if (type.kind === 'numeric') prologue.push(`${output} = ${type.name}(0);`);
  }
  return [
    { text: declarations.join(' ') },
    ...unit.editor.fragmentsOf({ first: 0, last: unit.editor.position }),
    { text: `void main() { ${prologue.join(' ')}` },
    ...unit.initialisers.flat(),
    { text: `${functionName('main')}(); ${epilogue.join(' ')} }` },
  ];
}

/** Starts a new line wherever the user's line changes, so that the driver's line numbers can be mapped back. */
function layOut({ source, target }: Unit, body: Fragment[]): Pick<TranslatedStage, 'code' | 'lines'> {
  const desktopVersion = source.isEs ? 330 : Math.max(source.version, 330);
  const header = [
    { text: `#version ${target === 'es' ? '300 es' : `${desktopVersion} core`}` },
    ...source.extensions,
  ];
  const texts = header.map((fragment) => fragment.text);
  const lines = header.map((fragment: Fragment) => fragment.line);
  for (const { text, line } of body) {
    if (!text) continue;
    if (texts.length > header.length && lines.at(-1) === line) texts[texts.length - 1] += ` ${text}`;
    else {
      texts.push(text);
      lines.push(line);
    }
  }
  return { code: `${texts.join('\n')}\n`, lines };
}
