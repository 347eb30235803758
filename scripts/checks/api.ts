// Compares each package's public types with its report in api/, and finds public names without TSDoc.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { modules } from '../modules.js';
import { fail, root } from '../setup/run.mjs';
import { describeDiagnostics, userOptions } from './compiler.js';
import { publicDeclarations, reportOf, undocumentedIn } from './public-types.js';

const entryOf = (name: string): string => path.join(root, 'packages', name, 'dist/index.d.ts');
// With no types of Node's, which a browser project does not have.
const program = ts.createProgram(modules.map(entryOf), { ...userOptions, types: [], skipLibCheck: false });
const problems = describeDiagnostics(ts.getPreEmitDiagnostics(program));

for (const name of modules) {
  const declarations = publicDeclarations(program, entryOf(name));
  problems.push(
    ...undocumentedIn(declarations, program.getTypeChecker()).map((problem) => `${name}: ${problem}`),
  );

  const file = path.join(root, 'api', `${name}.api.txt`);
  const report = reportOf(declarations);
  if (process.argv.includes('--write')) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, report);
  } else if (!existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== report) {
    const difference =
      spawnSync('diff', ['-uN', file, '-'], { input: report, encoding: 'utf8' }).stdout ?? '';
    problems.push(`${difference}${name}: the public types changed. If that is meant, run \`npm run api\`.`);
  }
}

if (problems.length > 0) fail(problems.join('\n'));
console.log(`The public types of ${modules.length} packages match their reports, and are documented.`);
