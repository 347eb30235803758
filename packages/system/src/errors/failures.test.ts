import { expect, onTestFinished, test, vi } from 'vitest';
import { err, SfmlError } from '../index.js';
import { captureErr } from './capture-err.fixture.js';
import { reportFailure, withContext } from './failures.js';

test('an SfmlError is an Error with a code and a cause', () => {
  const error = new SfmlError('CORRUPT', 'bad', { cause: 7 });
  expect(error).toBeInstanceOf(Error);
  expect([String(error), error.code, error.cause]).toEqual(['SfmlError: bad', 'CORRUPT', 7]);
});

test('err writes to the console unless it is redirected', () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const sink = vi.fn();
  expect(err.redirect(sink)).toBeUndefined();
  err('one');
  expect(err.redirect(undefined)).toBe(sink);
  err('two');
  expect([sink.mock.calls, printed.mock.calls]).toEqual([[['one']], [['two']]]);
});

test('reportFailure gives a boolean and reports the cause', async () => {
  const messages = captureErr();
  expect(await reportFailure(Promise.resolve())).toBe(true);
  expect(await reportFailure(Promise.reject(new Error('why')))).toBe(false);
  expect(messages).toEqual(['why']);
});

test('withContext keeps the code', () => {
  expect(withContext('Load', new SfmlError('CORRUPT', 'bad'))).toMatchObject({
    code: 'CORRUPT',
    message: 'Load: bad',
  });
  expect(withContext('Load', AbortSignal.abort().reason).code).toBe('ABORTED');
  expect(withContext('Load', 'odd')).toMatchObject({ code: 'IO', message: 'Load: odd' });
});
