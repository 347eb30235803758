import { spawn } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { root } from '../../../scripts/setup/run.mjs';

const isInherited = (name: string) =>
  !/^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|vitest|turbo_|NODE_(ENV|PATH)$|INIT_CWD$)/i.test(
    name,
  );

/** A user's shell: none of the checkout's tools, no display and no speakers. Only the build cache is shared. */
const userEnv: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
  PATH: process.env
    .PATH!.split(path.delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin/.test(folder))
    .join(path.delimiter),
  DISPLAY: undefined,
  WAYLAND_DISPLAY: undefined,
  SDL_AUDIODRIVER: 'dummy',
  NO_COLOR: '1',
  TURBO_CACHE_DIR: path.join(root, '.turbo/cache'),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

/** Starts a command in a process group of its own, as a terminal does. */
export function start(cwd: string, [command, ...args]: string[], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...userEnv, ...env },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const started = {
    stdout: '',
    output: '',
    hasEnded: false,
    /** Resolves, with the status, once every process that holds the output has ended. */
    ended: new Promise<number | null>((resolve, reject) => child.on('close', resolve).on('error', reject)),
    pressCtrlC: () => void (started.hasEnded || process.kill(-child.pid!, 'SIGINT')),
    /** Waits for the output to match, and fails at once if the command ends first. */
    printed: (pattern: RegExp) =>
      new Promise<string>((resolve, reject) => {
        const look = () => void (pattern.test(started.output) && resolve(pattern.exec(started.output)![0]));
        look();
        for (const stream of [child.stdout, child.stderr]) stream.on('data', look);
        started.ended.then(() => reject(new Error(`${command} ended early:\n${started.output}`)), reject);
      }),
  };
  child.on('close', () => (started.hasEnded = true));
  child.stdout.setEncoding('utf8').on('data', (text) => (started.stdout += text));
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (started.output += text));
  return started;
}

/** Starts a command that lasts until Ctrl+C, or the end of the test. */
export function startForTest(...args: Parameters<typeof start>) {
  const started = start(...args);
  onTestFinished(async () => {
    started.pressCtrlC();
    await started.ended;
  });
  return started;
}

/** Runs a command, and gives its standard output. A failure shows all that it printed. */
export async function sh(cwd: string, ...command: string[]) {
  const started = start(cwd, command);
  if ((await started.ended) !== 0) throw new Error(`${command.join(' ')} failed:\n${started.output}`);
  return started.stdout;
}

/** A new project with only these installed. */
export async function installProject(folder: string, ...npmArguments: string[]) {
  await mkdir(folder);
  await writeFile(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await sh(folder, 'npm', 'install', ...npmArguments);
}
