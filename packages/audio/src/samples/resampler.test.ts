import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tone, worstDifference } from '../testing/signals.fixture.js';
import { concatenate, fromFloats, toFloats, toInt16 } from './convert.js';
import { Resampler } from './resampler.js';

test('however the input is cut up, a sine comes out as that sine at the other rate', () => {
  const rate = fc.constantFrom(8000, 11025, 44100, 48000, 96000);
  const property = fc.property(rate, rate, fc.integer({ min: 1, max: 700 }), (from, to, pieceLength) => {
    const input = toFloats(tone(440, from / 25, from));
    const resampler = new Resampler(1, from, to);
    const parts: Float32Array[] = [];
    for (let at = 0; at < input.length; at += pieceLength)
      parts.push(resampler.process(input.subarray(at, at + pieceLength)));
    const output = fromFloats(concatenate(Float32Array, [...parts, resampler.flush()]));
    expect(output.length).toBe(to / 25);
    expect(
      worstDifference(output.subarray(150, -150), tone(440, to / 25, to).subarray(150, -150)),
    ).toBeLessThanOrEqual(16);
  });
  fc.assert(property, { numRuns: 30 });
});

test('floats are rounded and clipped to 16 bits', () => {
  const exact = (value: number) => Math.min(Math.max(Math.round(value * 32768), -32768), 32767) + 0;
  fc.assert(
    fc.property(fc.noBias(fc.integer({ min: -2e6, max: 2e6 })), (n) => toInt16(n / 1e6) === exact(n / 1e6)),
  );
  expect([NaN, Infinity, -Infinity].map(toInt16)).toEqual([0, 32767, -32768]);
});
