import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileCpp, startDisplay } from '@sfml-ts/testing';
import type { Comparison } from '../harness/benchmark.js';
import { runNode, runProgram } from '../harness/programs.js';
import { isSamePicture } from './pictures.js';
import { FONT, type SceneOptions } from './scenes.js';

/** A scene's frame rate in a native window, against the same program in C++. */
export function againstCpp(
  id: string,
  work: string,
  options: SceneOptions,
  frames: number,
  atLeast: number,
): Comparison {
  return {
    id,
    work,
    peer: 'C++ SFML',
    unit: 'frames/s',
    target: { atLeast },
    async prepare() {
      const program = await compileCpp(new URL('scenes.cpp', import.meta.url), ['-O2']);
      const { env, stop } = await startDisplay();
      const folder = mkdtempSync(path.join(tmpdir(), 'sfml-bench-'));
      const { scene, count, textures, size } = options;
      return {
        ours: () =>
          runNode(
            new URL('frame-rate.ts', import.meta.url),
            [JSON.stringify(options), frames, `${folder}/ours`],
            env,
          ),
        theirs: () =>
          runProgram(
            program,
            [scene, count, textures, size, frames, fileURLToPath(FONT), `${folder}/theirs`],
            env,
          ),
        sameOutput: (ours, theirs) => isSamePicture(readFileSync(ours), readFileSync(theirs)),
        close(): void {
          stop();
          rmSync(folder, { recursive: true });
        },
      };
    },
  };
}
