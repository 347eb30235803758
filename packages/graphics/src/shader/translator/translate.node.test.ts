import { execFileSync } from 'node:child_process';
import { findTool } from '@sfml-ts/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { languageScenes } from '../parity/language-scenes.fixture.js';
import { explainLog } from './driver-log.js';
import { preprocess } from './preprocessor.js';
import { tokenize } from './tokens.js';
import { translate } from './translate.js';

const fragment = (text: string) => translate({ fragment: { text } }, 'es');
const words = (source: string) =>
  preprocess(source)
    .tokens.map((token) => token.text)
    .join(' ')
    .trim();

/** What the C preprocessor makes of a source. */
function wordsFromC(source: string) {
  const output = execFileSync(findTool('cpp'), ['-P', '-undef', '-w'], { input: source, encoding: 'utf8' });
  return tokenize(output)
    .flat()
    .map((token) => token.text)
    .join(' ');
}

describe('the preprocessor', () => {
  test('expands macros as C does', () => {
    const source = `
      #define A B + 1
      #define B A * 2
      #define F(x, y) x(y) F
      #define G(x) [x G(x)]
      #define ID(x) x
      #define NONE() n
      #define SPACED (x) x
      #define CAT(a, b) a ## b
      #define CAT3(a, b, c) <a ## b ## c>
      #define LATE(a, b) CAT(a, b)
      #define N 1
      #define OPEN ID(
      A B F(G, (1, 2)) (3, 4) ID(ID)(5) ID(ID(A)) NONE() NONE SPACED G ;
      CAT(v, N) LATE(v, N) CAT(+, =) CAT(I, D)(6) CAT3(, x, ) CAT3(a, , c) CAT3(, , ) OPEN 7)
      ID(
        8 /* a
        comment */ ) __LINE__
      #undef N
      N`;
    expect(words(source)).toBe(wordsFromC(source));
  });

  test('evaluates conditions as C does', () => {
    const operators = ['+', '-', '&', '|', '^', '&&', '||', '==', '!=', '<', '>', '<=', '>='];
    const { condition } = fc.letrec((tie) => ({
      condition: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('0', '1', '7', '0x1F', '010', 'M', 'NOTHING', 'defined M', 'defined(NOTHING)'),
        fc
          .tuple(tie('condition'), fc.constantFrom(...operators), tie('condition'))
          .map((parts) => parts.join(' ')),
        fc
          .tuple(fc.constantFrom('!', '-', '~'), tie('condition'))
          .map(([sign, inner]) => `${sign} (${inner})`),
        fc.tuple(tie('condition'), fc.constantFrom('/ 2', '% 3', '* 5')).map((parts) => parts.join(' ')),
      ),
    }));
    const tests = fc
      .sample(condition, 400)
      .map((text) => `#if ${text}\nyes\n#elif 1\nno\n#else\nnever\n#endif`);
    const source = `#define M 3 - 1\n${tests.join('\n')}`;
    expect(words(source)).toBe(wordsFromC(source));
  });
});

describe('errors', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}\n`).join('');

  test.each([
    ['void main() {\n  float a = 1.0\n  a++;\n}', "line 2: expected ';' but found 'a'"],
    ['void main() {\r  b = 1;\r}', "line 2: 'b' is not declared"],
    ['\nvoid main() {\n  if (true) {\n}', "line 2: this '{' is never closed"],
    ['\n/* open', 'line 2: this comment is never closed'],
    ['void main() { 1.0.0; }', "line 1: '1.0.0' is not a number"],
    ['void main() { “a”; }', "line 1: expected an expression but found '“'"],
    ['struct S { int a; } s;\nint b = s.c;', "line 2: there is no field 'c'"],
    ['\n#if 1\n', 'line 2: this conditional has no #endif'],
    ['#if 1\n#else\n#elif 1\n#endif', 'line 3: #elif after #else'],
    ['#endif', 'line 1: #endif without #if'],
    ['#if 1 +\n#endif', 'line 1: expected a value but found the end of the line'],
    ['#error needs version 1.20', 'line 1: #error needs version 1.20'],
    ['#include "a.glsl"', 'line 1: GLSL has no #include'],
    ['#version 200', "line 1: '200' is no version of GLSL"],
    ['#define F(a) a\n\nF(1, 2)', "line 3: macro 'F' takes 1 arguments, not 2"],
    ['#version 330\n#line 40\n\noops', "line 41: 'oops'"],
    ['#line 40\n\noops', "line 42: 'oops'"],
    ['uniform float a;\nuniform float b = a;', "line 2: the initial value of uniform 'b' must be a constant"],
    ['uniform vec2 a = 1.0;', "line 1: the vec2 'a' cannot start with a value of type float"],
    ['float a[1 << 30];', 'line 1: an array has from 1 to 65536 elements'],
  ])('%j', (source, message) => {
    expect(() => fragment(source)).toThrow(`Failed to compile fragment shader: ${message}`);
  });

  test.each([
    ['brackets', `int a = ${'('.repeat(50_000)}`],
    ['signs', `int a = ${'- '.repeat(50_000)}`],
    ['blocks', `void main() ${'{'.repeat(50_000)}`],
    ['structs', 'struct { '.repeat(50_000)],
    ['conditions', `#if ${'('.repeat(50_000)}`],
    ['macro calls', `#define F(x) x\n${'F('.repeat(300)}${')'.repeat(300)}`],
    ['doubling macros', `${doubling}M40`],
  ])('endless %s are refused', (_, source) => {
    expect(() => fragment(source)).toThrow(/line \d+: .*(nested|more than 1000000 tokens)/);
  });

  test('a damaged source translates or gives a compile error, and nothing else', () => {
    const sources = languageScenes.map((scene) => scene.fragment!.split(/(\W)/).filter(Boolean));
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(2)), { minLength: 1, maxLength: 3 });
    const property = fc.property(fc.constantFrom(...sources), edits, (source, changes) => {
      const parts = [...source];
      for (const [at, from, removed] of changes)
        parts.splice(at % parts.length, removed, parts[from % parts.length]);
      try {
        fragment(parts.join(''));
      } catch (error) {
        expect(error).toMatchObject({
          code: 'COMPILE_FAILED',
          message: expect.stringMatching(/line -?\d+: /),
        });
      }
    });
    fc.assert(property, { numRuns: 1000 });
  });

  test.each([
    ["0:2(7): error: `sfmlFmy_xblend' is wrong", "line 9: error: `my_blend' is wrong"],
    ['0(2) : error C1008: "sfmlVtexture" is wrong', 'line 9: error C1008: "texture" is wrong'],
    ["ERROR: 0:2: 'sfml_FragColor' : wrong\n\0", "line 9: error: 'gl_FragColor' : wrong"],
    ['ERROR: 0:1: generated', 'error: generated'],
  ])('the log %j is mapped back', (log, expected) => {
    expect(explainLog(log, [undefined, 9])).toBe(expected);
  });
});
