import { expect, test } from 'vitest';
import { summarize } from './test-run.mjs';

test("the closing line adds up the runners' counts", () => {
  const output =
    '@sfml-ts/a:test:       Tests  2 failed | 10 passed (12)\nb:test:  Tests  \x1b[1m5 passed\x1b[0m (5)\n';
  expect(summarize(output).split('\n').at(-1)).toBe('15 passed, 2 failed');
});

test('the summary repeats each failure with its message', () => {
  const failures = [
    'a:test:  FAIL  |node| src/x.test.ts > one',
    'a:test:  FAIL  |chromium| src/x.test.ts > one',
    'a:test: AssertionError: expected 1 to be 2',
    'a:test: ⎯⎯⎯⎯ Unhandled Rejection ⎯⎯⎯⎯⎯',
    'a:test: Error: late',
  ];
  const output = [
    'a:test:  ✓ two',
    ...failures.slice(0, 3),
    'a:test:  ❯ src/x.test.ts:3:1',
    ...failures.slice(3),
  ];
  expect(summarize(output.join('\n')).split('\n').slice(0, -1)).toEqual(failures);
});
