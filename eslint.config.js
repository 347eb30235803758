import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/*.fixture.ts'];
const nodeGlobals = ['process', 'Buffer', 'require', 'global', 'setImmediate', '__dirname'];
const domGlobals = ['window', 'document', 'navigator', 'location', 'self', 'requestAnimationFrame'].concat([
  'Worker',
  'AudioContext',
  'WebSocket',
  'OffscreenCanvas',
  'Image',
  'Text',
  'localStorage',
]);
const message = 'This belongs behind src/platform/.';
const forbidGlobals = (names) => ['error', ...names.map((name) => ({ name, message }))];
const forbidNodeModules = [
  'error',
  { paths: [...builtinModules, 'koffi', 'ws'], patterns: [{ group: ['node:*'], message }] },
];

export default defineConfig(
  { ignores: ['**/dist/', 'packages/*/assets/', 'conformance/report/'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    rules: {
      // tsc reports undefined names, and knows each platform's globals.
      'no-undef': 'off',
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // SFML's shape: static-only classes, nested types and documented overloads.
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      '@typescript-eslint/unified-signatures': 'off',
    },
  },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['packages/{system,window,graphics,audio,network}/src/**/*.ts'],
    ignores: [...tests, '**/platform/**'],
    rules: {
      'no-restricted-globals': forbidGlobals([...nodeGlobals, ...domGlobals]),
      'no-restricted-imports': forbidNodeModules,
    },
  },
  {
    files: ['packages/*/src/platform/browser/**/*.ts'],
    ignores: tests,
    rules: {
      'no-restricted-globals': forbidGlobals(nodeGlobals),
      'no-restricted-imports': forbidNodeModules,
    },
  },
);
