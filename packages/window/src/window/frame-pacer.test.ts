import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FramePacer } from './frame-pacer.js';

const pacerAt = (limit: number) => Object.assign(new FramePacer(), { limit });

test('a limit of 60 gives 60, however late the timers and uneven the work', () => {
  const frame = fc.record({
    work: fc.double({ min: 0, max: 12, noNaN: true }),
    lateness: fc.double({ min: 0, max: 4, noNaN: true }),
  });
  fc.assert(
    fc.property(fc.array(frame, { minLength: 120, maxLength: 120 }), (frames) => {
      const pacer = pacerAt(60);
      let time = 0;
      for (const { work, lateness } of frames)
        time = Math.max(time + work, pacer.advance(time + work)) + lateness;
      expect(time - frames[0].work - frames[119].lateness).toBeCloseTo(2000);
    }),
    { numRuns: 20 },
  );
});

test('makes up for one slow frame, but does not race after a stall', () => {
  const pacer = pacerAt(100);
  expect([0, 25, 26, 5000, 5001].map((time) => pacer.advance(time))).toEqual([10, 20, 30, 5000, 5010]);
});

test('does not run ahead when nobody awaits the frames', () => {
  const pacer = pacerAt(100);
  for (let frame = 0; frame < 50; frame++) expect(pacer.advance(0)).toBeLessThanOrEqual(20);
});
