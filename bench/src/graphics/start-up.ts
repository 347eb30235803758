import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileCpp, startDisplay } from '@sfml-ts/testing';
import type { Comparison, Sample } from '../harness/benchmark.js';

async function timeFirstFrame(program: string, args: string[], env: NodeJS.ProcessEnv): Promise<Sample> {
  const start = performance.now();
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  let value = 0;
  let output = '';
  child.stdout.on('data', (chunk) => {
    value ||= performance.now() - start;
    output += String(chunk);
  });
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`${program} ended with status ${status}`);
  return { value, output };
}

export const startUp: Comparison = {
  id: 'start-up',
  work: 'Start of the process to first frame',
  peer: 'C++ SFML',
  unit: 'ms',
  target: { within: 150 },
  async prepare() {
    const program = await compileCpp(new URL('first-frame.cpp', import.meta.url), ['-O2']);
    // It has no type annotations, so it runs as users' built programs do: on plain Node, with no loader.
    const script = new URL('../../node_modules/.cache/first-frame.mjs', import.meta.url);
    mkdirSync(new URL('.', script), { recursive: true });
    copyFileSync(new URL('first-frame.ts', import.meta.url), script);
    const { env: withDisplay, stop } = await startDisplay();
    // Node reads every certificate in this file before it runs a program, and players have none set.
    const env = { ...withDisplay, NODE_EXTRA_CA_CERTS: undefined };
    return {
      ours: () => timeFirstFrame(process.execPath, [fileURLToPath(script)], env),
      theirs: () => timeFirstFrame(program, [], env),
      close: stop,
    };
  },
};
