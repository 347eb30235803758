import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { installAdvice, installPackages, mayInstall, missingPackages } from '../setup/apt.mjs';
import { nativePackages } from '../setup/debian-packages.mjs';
import { run } from '../setup/run.mjs';

/** @typedef {{ state: 'ready' | 'no display' | 'unavailable', message: string }} Probe */

/** Whether the environment names a display. It may still be one that does not answer. */
export function hasDisplay() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform === 'win32' || process.platform === 'darwin' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Finds out whether SDL2 and OpenGL work, installing them first if they do not and that is possible. */
export async function prepareNative() {
  let result = probe();
  const missing = (result.state === 'unavailable' && missingPackages(nativePackages)) || [];
  if (missing.length > 0) {
    const isInstalled = mayInstall() && (await installPackages(missing));
    result = isInstalled ? probe() : { ...result, message: installAdvice(missing) };
  }
  if (result.message) console.error(`\n${result.message}`);
  return result.state;
}

/**
 * Runs an app on Node, in the folder where the user typed the command. Gives its status.
 * @param {string} folder
 * @param {Pick<import('./options.mjs').Options, 'frames' | 'screenshot' | 'rest'>} options
 * @param {NodeJS.ProcessEnv} [env] Changes to the environment.
 */
export function runNatively(folder, { frames, screenshot, rest }, env = {}) {
  const capture = new URL('capture.mjs', import.meta.url);
  capture.searchParams.set('options', JSON.stringify({ frames, screenshot }));
  const preloads = [...(frames ? [capture.href] : []), import.meta.resolve('tsx')];
  const args = [...preloads.map((url) => `--import=${url}`), path.join(folder, 'src/main.ts'), ...rest];
  return run(process.execPath, args, {
    cwd: process.env.INIT_CWD ?? process.cwd(),
    env: { ...process.env, ...env, TSX_TSCONFIG_PATH: path.join(folder, 'tsconfig.json') },
  });
}

/**
 * In a process of its own, because a broken driver may crash, and a library that failed stays failed.
 * @returns {Probe}
 */
function probe() {
  const program = fileURLToPath(new URL('probe.mjs', import.meta.url));
  const { stdout, stderr, signal } = spawnSync(process.execPath, [program], { encoding: 'utf8' });
  const answer = /^\{.*\}$/m.exec(stdout)?.[0];
  if (answer) return JSON.parse(answer);
  return { state: 'unavailable', message: `Starting OpenGL failed. ${signal ?? ''}\n${stderr}` };
}
