import path from 'node:path';
import ts from 'typescript';
import { root } from '../setup/run.mjs';

/** A strict project of a user's. */
export const userOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  typeRoots: [path.join(root, 'node_modules/@types')],
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  skipDefaultLibCheck: true,
  noEmit: true,
};

/** One `file:line: message` for each diagnostic. */
export function describeDiagnostics(diagnostics: readonly ts.Diagnostic[]): string[] {
  return diagnostics.map(({ file, start = 0, messageText }) => {
    const place =
      file && `${path.relative(root, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}: `;
    return `${place ?? ''}${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}
