import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Reads the package.json in a folder of the checkout.
 * @param {string} folder
 * @returns {{ name: string, version: string, description: string, license?: string, packageManager?: string,
 *   scripts?: Record<string, string>, dependencies?: Record<string, string>,
 *   exports?: Record<string, unknown>, imports?: Record<string, unknown> }}
 */
export function readManifest(folder) {
  return JSON.parse(readFileSync(path.resolve(root, folder, 'package.json'), 'utf8'));
}

/**
 * Shows which step has begun.
 * @param {string} text
 */
export function announce(text) {
  console.error(`\n▶ ${text}`);
}

/**
 * Ends the script with a message, and no stack trace.
 * @param {string} message
 * @returns {never}
 */
export function fail(message, status = 1) {
  console.error(`\n${message}`);
  process.exit(status);
}

/**
 * Runs a program to its end, and gives its status as a shell would. Signals to this process are passed on.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions & { onOutput?: (text: string) => void }} [options]
 * @returns {Promise<number>}
 */
export function run(command, args, { onOutput, ...options } = {}) {
  const child = spawn(command, args, {
    cwd: root,
    stdio: ['inherit', onOutput ? 'pipe' : 'inherit', 'inherit'],
    ...options,
  });
  if (onOutput) child.stdout?.setEncoding('utf8').on('data', onOutput);
  const forward = (/** @type {NodeJS.Signals} */ signal) => child.kill(signal);
  process.on('SIGINT', forward).on('SIGTERM', forward);
  return new Promise((resolve) => {
    child.on('error', (error) => fail(`Cannot run ${command}: ${error.message}`));
    child.on('close', (status, signal) => {
      process.off('SIGINT', forward).off('SIGTERM', forward);
      resolve(signal ? 128 + constants.signals[signal] : (status ?? 1));
    });
  });
}
