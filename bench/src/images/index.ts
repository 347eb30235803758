import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { compileCpp, findTool } from '@sfml-ts/testing';
import type { Benchmark, Comparison, Sample } from '../harness/benchmark.js';
import { runNode, runProgram } from '../harness/programs.js';

const REPEATS = 10;
/** Soft shapes with fine grain, like a photograph or a painted background. */
const PICTURE = '-seed 1 -size 1920x1080 plasma:fractal -blur 0x1 -depth 8'.split(' ');

/** `tolerance` is how far a channel of the two results may differ. */
function decoding(format: string, options: string[], tolerance: number): Comparison {
  return {
    id: `decode-${format.toLowerCase()}`,
    work: `Decoding a ${format} file of 1920 × 1080`,
    peer: 'C++ SFML',
    unit: 'CPU ms',
    target: { atMost: 2 },
    async prepare() {
      const program = await compileCpp(new URL('decode.cpp', import.meta.url), ['-O2']);
      const folder = await mkdtemp(path.join(tmpdir(), 'sfml-bench-'));
      const file = path.join(folder, `picture.${format.toLowerCase()}`);
      await promisify(execFile)(findTool('magick', 'convert'), [...PICTURE, ...options, file]);

      const side = async (name: string, run: (args: string[]) => Promise<number>): Promise<Sample> => {
        const output = path.join(folder, name);
        return { value: await run([file, String(REPEATS), output]), output };
      };
      return {
        ours: () => side('ours', (args) => runNode(new URL('decode.ts', import.meta.url), args)),
        theirs: () => side('theirs', (args) => runProgram(program, args)),
        async sameOutput(...outputs) {
          const [ours, theirs] = await Promise.all(outputs.map((output) => readFile(output)));
          return (
            ours.length === theirs.length &&
            ours.every((value, i) => Math.abs(value - theirs[i]) <= tolerance)
          );
        },
        close: () => rm(folder, { recursive: true }),
      };
    },
  };
}

export const benchmarks: Benchmark[] = [
  decoding('PNG', ['-define', 'png:color-type=6'], 0),
  // The standard leaves the rounding of a JPEG decoder open.
  decoding('JPEG', ['-quality', '90', '-sampling-factor', '2x2'], 4),
];
