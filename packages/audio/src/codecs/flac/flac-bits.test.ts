import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spareBytes } from '../byte-source.js';
import { FlacBits } from './flac-bits.js';

/** As RFC 9639 defines it: the folded value's high part in unary, then its low `k` bits. */
function riceCode(value: number, k: number) {
  const folded = value < 0 ? -2 * value - 1 : 2 * value;
  const low = k === 0 ? '' : (folded % 2 ** k).toString(2).padStart(k, '0');
  return `${'0'.repeat(folded >>> k)}1${low}`;
}

function bitsOf(digits: string) {
  const length = Math.ceil(digits.length / 8);
  const bytes = new Uint8Array(length + spareBytes);
  for (let at = 0; at < length; at++)
    bytes[at] = parseInt(digits.slice(8 * at, 8 * at + 8).padEnd(8, '0'), 2);
  return new FlacBits(bytes.subarray(0, length));
}

test('Rice codes of any length and alignment are read up to the end of their range, and no further', () => {
  const partition = fc.integer({ min: 0, max: 24 }).chain((k) => {
    const within = (limit: number) => fc.integer({ min: -limit, max: limit });
    return fc.record({
      k: fc.constant(k),
      skipped: fc.nat(7),
      values: fc.array(fc.oneof(within(2 ** k), within(20 * 2 ** k)), { minLength: 1, maxLength: 30 }),
    });
  });
  fc.assert(
    fc.property(partition, ({ k, skipped, values }) => {
      const digits = '1'.repeat(skipped) + values.map((value) => riceCode(value, k)).join('');
      const bits = bitsOf(digits + riceCode(0, k));
      bits.position = skipped;
      const target = new Int32Array(values.length + 2).fill(7);
      bits.rice(k, target, 1, values.length + 1);
      expect([...target]).toEqual([7, ...values, 7]);
      expect(bits.position).toBe(digits.length);
    }),
    { seed: 1, numRuns: 500 },
  );
});
