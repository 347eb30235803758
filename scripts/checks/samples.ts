import path from 'node:path';
import ts from 'typescript';
import { root } from '../setup/run.mjs';
import { describeDiagnostics, userOptions } from './compiler.js';

/** A code block, as a file beside its page. Blank lines in front keep the page's line numbers. */
export interface Sample {
  readonly file: string;
  readonly code: string;
}

/** The TypeScript blocks of a Markdown page. */
export function samplesIn(page: string, markdown: string): Sample[] {
  return [...markdown.matchAll(/^ *```(?:ts|typescript)\b.*\r?\n([^]*?)^ *```/gm)].map(
    ({ 1: code, index }, count) => ({
      file: `${page}.${count}.mts`,
      code: '\n'.repeat(markdown.slice(0, index).split('\n').length) + code,
    }),
  );
}

/** Compiles each sample as a module of its own, and gives the errors by page and line. */
export function checkSamples(samples: readonly Sample[]): string[] {
  const built = [path.join(root, 'dist/*/lib/index.d.ts')];
  const paths = { '@sfml-ts/*': built, 'sfml-ts/*': built, 'sfml-ts': [path.join(root, 'dist/index.d.ts')] };
  const options = { ...userOptions, paths };
  const codes = new Map(samples.map(({ file, code }) => [path.resolve(file), code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => codes.get(path.resolve(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...codes.keys()], options, host);
  return describeDiagnostics(ts.getPreEmitDiagnostics(program)).map((line) =>
    line.replace(/\.\d+\.mts:/, ':'),
  );
}
