import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../setup/run.mjs';
import { publicDeclarations, reportOf, undocumentedIn } from './public-types.js';
import { checkSamples, samplesIn } from './samples.js';

test('the report follows types that are not exported, and the TSDoc check finds what lacks it', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'sfml-api-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const entry = path.join(folder, 'index.d.ts');
  writeFileSync(
    entry,
    `/** Keys. */ declare enum Key { A = 0 }
    interface Unused {}
    export {};
    /** A board. */ export declare class Board { private secret; /** Presses. */ press(key: Key): void; lift(): void }
    export declare const limit: number;
    export * as Units from './units.js';`,
  );
  writeFileSync(path.join(folder, 'units.d.ts'), 'export type Metres = number;');
  const program = ts.createProgram([entry], { noLib: true, types: [] });
  const declarations = publicDeclarations(program, entry);
  expect(reportOf(declarations).replace(/\s+/g, ' ')).toContain(
    'class Board { press(key: Key): void; lift(): void; } // limit const limit: number; // Units.Metres type Metres = number; // Key (not exported by name) enum Key { A = 0 }',
  );
  expect(undocumentedIn(declarations, program.getTypeChecker())).toEqual([
    'Board.lift has no TSDoc',
    'Board has no @example',
    'limit has no TSDoc',
    'Units.Metres has no TSDoc',
  ]);
});

test('a wrong sample is reported by its page and line, and samples share no names', () => {
  const markdown = [
    '# Title',
    '```ts',
    'const a = 1;',
    '```',
    '```sh',
    'ls',
    '```',
    '```ts',
    '',
    'a.x;',
    '```',
  ].join('\n');
  expect(checkSamples(samplesIn(path.join(root, 'page.md'), markdown))).toEqual([
    "page.md:10: Cannot find name 'a'.",
  ]);
});
