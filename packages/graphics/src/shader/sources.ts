import { SfmlError, type BytesLike, type FileSource, type InputStream } from '@sfml-ts/system';
import {
  describeFile,
  describeValue,
  readFileBytes,
  readStreamBytes,
  toBytes,
  withContext,
} from '@sfml-ts/system/internal';
import { Type } from './shader-type.js';
import type { ProgramSource, StageSource } from './translator/translate.js';
import type { Stage } from './translator/unit.js';

/** The longest source of one stage, in bytes or characters. */
const MAX_SOURCE_SIZE = 1 << 20;

/** The three forms that every loader takes. */
export type StageArguments<Source> =
  | [source: Source, type: Type]
  | [vertex: Source, fragment: Source]
  | [vertex: Source, geometry: Source, fragment: Source];

const STAGES: Partial<Record<number, Stage>> = {
  [Type.Vertex]: 'vertex',
  [Type.Geometry]: 'geometry',
  [Type.Fragment]: 'fragment',
};

function byStage<Source>(given: StageArguments<Source>): [Stage, Source][] {
  const [first, second] = given;
  if (typeof second === 'number' || second === undefined) {
    const stage = STAGES[second as number];
    if (stage) return [[stage, first]];
    const message = `Failed to create a shader: expected a Shader.Type or a second source, not ${describeValue(second)}`;
    throw new SfmlError('INVALID_ARGUMENT', message);
  }
  const stages: Stage[] = given.length === 3 ? ['vertex', 'geometry', 'fragment'] : ['vertex', 'fragment'];
  return stages.map((stage, index) => [stage, given[index] as Source]);
}

/** Editors on Windows save UTF-16 too. Bytes that are no UTF-8 can only matter inside comments. */
function decode(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8').decode(bytes);
}

export function sourcesFromMemory(given: StageArguments<string | BytesLike>): ProgramSource {
  const sources: ProgramSource = {};
  for (const [stage, source] of byStage(given)) {
    try {
      const content = typeof source === 'string' ? source : toBytes(source);
      if (content.length > MAX_SOURCE_SIZE) {
        throw new SfmlError(
          'TOO_LARGE',
          `its length of ${content.length} is over the limit of ${MAX_SOURCE_SIZE}`,
        );
      }
      sources[stage] = { text: typeof content === 'string' ? content : decode(content) };
    } catch (error) {
      throw withContext(`Failed to load ${stage} shader from memory`, error);
    }
  }
  return sources;
}

export async function sourcesFromFiles(given: StageArguments<FileSource>): Promise<ProgramSource> {
  const reads = byStage(given).map(async ([stage, file]): Promise<[Stage, StageSource]> => {
    const origin = `"${describeFile(file)}"`;
    try {
      return [stage, { origin, text: decode(await readFileBytes(file, { maxBytes: MAX_SOURCE_SIZE })) }];
    } catch (error) {
      throw withContext(`Failed to open ${stage} shader ${origin}`, error);
    }
  });
  return Object.fromEntries(await Promise.all(reads));
}

export async function sourcesFromStreams(given: StageArguments<InputStream>): Promise<ProgramSource> {
  const sources: ProgramSource = {};
  // One after another, since they may be views of one archive.
  for (const [stage, stream] of byStage(given)) {
    try {
      sources[stage] = { text: decode(await readStreamBytes(stream, { maxBytes: MAX_SOURCE_SIZE })) };
    } catch (error) {
      throw withContext(`Failed to read ${stage} shader from stream`, error);
    }
  }
  return sources;
}
