import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { compileCpp, findTool } from '@sfml-ts/testing';
import type { Benchmark, Comparison } from '../harness/benchmark.js';
import { runNode, runProgram } from '../harness/programs.js';

const run = promisify(execFile);
const sibling = (name: string): URL => new URL(name, import.meta.url);

/** Outputs are a sample count, which must be equal, and a level, which may differ by this fraction. */
function levelsWithin(tolerance: number): (ours: string, theirs: string) => boolean {
  return (ours, theirs) => {
    const [[ourCount, ourLevel], [count, level]] = [ours, theirs].map((output) =>
      output.split(' ').map(Number),
    );
    return ourCount === count && Math.abs(ourLevel / level - 1) <= tolerance;
  };
}

const mixing: Comparison = {
  id: 'audio-mix',
  work: 'Mixing 256 voices at varied pitch',
  peer: 'OpenAL Soft, loopback device',
  unit: 'CPU ms a second',
  target: { atMost: 1.25 },
  async prepare() {
    const program = await compileCpp(sibling('mix.cpp'), ['-O2', '-lopenal']);
    const voicesAndSeconds = [256, 15];
    return {
      ours: () => runNode(sibling('mix.ts'), voicesAndSeconds),
      theirs: () => runProgram(program, voicesAndSeconds),
      // OpenAL Soft resamples linearly, in steps of 1/4096, so its voices drift out of phase with ours.
      sameOutput: levelsWithin(0.03),
    };
  },
};

function decoding(format: string, encoder: string, tolerance: number): Comparison {
  return {
    id: `audio-decode-${format.toLowerCase()}`,
    work: `Decoding a minute of stereo ${format}`,
    peer: 'C++ SFML',
    unit: 'CPU ms',
    target: { atMost: 2 },
    async prepare() {
      const program = await compileCpp(sibling('decode.cpp'), ['-O2']);
      const cwd = await mkdtemp(path.join(tmpdir(), 'sfml-bench-'));
      const notes =
        'synth 0.4 pluck C3 pluck G4 synth 0.4 pinknoise mix pinknoise mix repeat 149 gain -6 lowpass 5000 reverb';
      await run(findTool('sox'), `-R -r 44100 -c 2 -n -b 16 music.wav ${notes}`.split(' '), { cwd });
      await run(findTool(encoder), ['music.wav', '-o', 'encoded'], { cwd });
      const fileAndRepeats = [path.join(cwd, 'encoded'), 8];
      return {
        ours: () => runNode(sibling('decode.ts'), fileAndRepeats),
        theirs: () => runProgram(program, fileAndRepeats),
        sameOutput: levelsWithin(tolerance),
        close: () => rm(cwd, { recursive: true }),
      };
    },
  };
}

export const benchmarks: Benchmark[] = [
  mixing,
  decoding('Vorbis', 'oggenc', 1e-6),
  decoding('FLAC', 'flac', 1e-9),
];
