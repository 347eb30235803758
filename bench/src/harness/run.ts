import type { Benchmark, Comparison, Sample } from './benchmark.js';
import { figure, median } from './statistics.js';

/** A line of the table. */
export interface Outcome {
  readonly cells: readonly string[];
  /** Undefined where there is no target. */
  readonly met: boolean | undefined;
}

export const COLUMNS = ['Work', 'sfml-ts', 'Peer', 'Ratio (range)', 'Target', 'Met'];

function judge({ target, unit }: Comparison, ratio: number, excess: number): [string, boolean | undefined] {
  if (!target) return ['report', undefined];
  if ('atLeast' in target) return [`≥ ${target.atLeast}×`, ratio >= target.atLeast];
  if ('atMost' in target) return [`≤ ${target.atMost}×`, ratio <= target.atMost];
  return [`within ${target.within} ${unit}`, excess <= target.within];
}

/** Runs the sides in turns, and changes who goes first each round, so that drift favours neither. */
async function takeTurns(comparison: Comparison, rounds: number): Promise<[number, number][]> {
  const contestants = await comparison.prepare();
  const pairs: [number, number][] = [];
  try {
    for (let round = 0; round < rounds; round++) {
      const early: Sample | undefined = round % 2 === 1 ? await contestants.theirs() : undefined;
      const ours = await contestants.ours();
      const theirs = early ?? (await contestants.theirs());
      if (!(await (contestants.sameOutput?.(ours.output, theirs.output) ?? ours.output === theirs.output))) {
        const shown = [ours, theirs].map(({ output }) => output.slice(0, 100)).join(' against ');
        throw new Error(`${comparison.id}: the two sides did not produce the same output: ${shown}`);
      }
      pairs.push([ours.value, theirs.value]);
    }
  } finally {
    await contestants.close?.();
  }
  return pairs;
}

const verdict = (met: boolean | undefined): string => (met === undefined ? '' : met ? 'yes' : '**no**');

export async function runBenchmark(benchmark: Benchmark, rounds: number): Promise<Outcome> {
  if ('measure' in benchmark) {
    const { result, met } = await benchmark.measure();
    return { cells: [benchmark.work, result, '', '', benchmark.target, verdict(met)], met };
  }
  const pairs = await takeTurns(benchmark, rounds);
  const ratios = pairs.map(([ours, theirs]) => ours / theirs);
  const [target, met] = judge(
    benchmark,
    median(ratios),
    median(pairs.map(([ours, theirs]) => ours - theirs)),
  );
  const side = (index: number): string =>
    `${figure(median(pairs.map((pair) => pair[index])))} ${benchmark.unit}`;
  const spread = `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`;
  const ratio = `${median(ratios).toFixed(2)}× (${spread})`;
  return {
    cells: [benchmark.work, side(0), `${benchmark.peer}: ${side(1)}`, ratio, target, verdict(met)],
    met,
  };
}
