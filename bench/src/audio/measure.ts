import type { Sample } from '../harness/benchmark.js';

/** Prints the CPU time of `work`, on all threads and divided by `units`, with the length and level of its sound. */
export async function measure(units: number, work: () => Promise<Int16Array>): Promise<void> {
  const start = process.cpuUsage();
  const samples = await work();
  const { user, system } = process.cpuUsage(start);
  const level = Math.sqrt(samples.reduce((energy, sample) => energy + sample * sample, 0) / samples.length);
  const sample: Sample = { value: (user + system) / 1000 / units, output: `${samples.length} ${level}` };
  console.log(JSON.stringify(sample));
}
