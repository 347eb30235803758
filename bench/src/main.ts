// Usage: npm run bench -- [--rounds N] [--list] [part of an id ...]
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Benchmark } from './harness/benchmark.js';
import { COLUMNS, runBenchmark } from './harness/run.js';

const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, list: { type: 'boolean' } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error(`--rounds must be 1 or more, not ${values.rounds}`);

const all: Benchmark[] = [];
for (const folder of readdirSync(new URL('.', import.meta.url))) {
  const index = new URL(`${folder}/index.ts`, import.meta.url);
  if (existsSync(index)) all.push(...((await import(index.href)) as { benchmarks: Benchmark[] }).benchmarks);
}
const chosen = all.filter(({ id }) => filters.length === 0 || filters.some((filter) => id.includes(filter)));
if (chosen.length === 0) throw new Error(`No benchmark matches ${filters.join(' or ')}. Try --list.`);

const printRow = (cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`);

if (values.list) {
  for (const { id, work } of chosen) console.log(`${id.padEnd(24)} ${work}`);
} else {
  console.log(
    `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}, ${rounds} rounds\n`,
  );
  printRow(COLUMNS);
  printRow(COLUMNS.map(() => '---'));
  let missed = 0;
  for (const benchmark of chosen) {
    try {
      const { cells, met } = await runBenchmark(benchmark, rounds);
      printRow(cells);
      if (met === false) missed++;
    } catch (error) {
      console.error(`${benchmark.id} failed:`, error);
      process.exitCode = 1;
    }
  }
  console.log(`\nTargets missed: ${missed}`);
}
