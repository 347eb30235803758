import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Sample } from './benchmark.js';

/** Runs a program whose last line of output is JSON, by default a Sample. */
export async function runProgram<Result = Sample>(
  program: string,
  args: readonly (string | number)[] = [],
  env: NodeJS.ProcessEnv = process.env,
): Promise<Result> {
  const options = { env, timeout: 600_000, maxBuffer: 2 ** 26 };
  const { stdout } = await promisify(execFile)(program, args.map(String), options);
  return JSON.parse(stdout.trim().split('\n').at(-1) ?? '') as Result;
}

/** Arguments that make `node` run a TypeScript file on the same packages, built or source, as this process. */
export function nodeArguments(file: URL): string[] {
  return [...process.execArgv, '--expose-gc', fileURLToPath(file)];
}

/** Like {@link runProgram}, for a TypeScript file in a process of its own. */
export function runNode<Result = Sample>(
  file: URL,
  args: readonly (string | number)[] = [],
  env?: NodeJS.ProcessEnv,
): Promise<Result> {
  return runProgram<Result>(process.execPath, [...nodeArguments(file), ...args], env);
}
