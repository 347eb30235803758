import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { announce, fail, readManifest, root, run } from './run.mjs';

/** @typedef {Parameters<typeof run>[2]} RunOptions */

const quietEnv = () => ({
  ...process.env,
  npm_config_update_notifier: 'false',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
});

/**
 * Runs the workspace's own pnpm, which starts seconds sooner than one through npx.
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function pnpm(args, options) {
  const program = path.join(root, 'node_modules/pnpm/bin/pnpm.cjs');
  return run(process.execPath, [program, ...args], { env: quietEnv(), ...options });
}

/**
 * Runs the pinned pnpm before there is a workspace, so that nothing need be installed globally.
 * @param {string[]} args
 */
function pnpmThroughNpx(args) {
  const all = ['--yes', '--prefer-offline', String(readManifest('.').packageManager), ...args];
  const env = quietEnv();
  // On Windows npx is a batch file, which only a shell can start.
  if (process.platform !== 'win32') return run('npx', all, { env });
  return run(`npx ${all.map((arg) => `"${arg}"`).join(' ')}`, [], { env, shell: true });
}

/**
 * Runs turbo tasks, and gives the status.
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function turbo(args, options) {
  const program = path.join(root, 'node_modules/turbo/bin/turbo');
  // turbo looks for pnpm on the path.
  const PATH = [path.join(root, 'node_modules/.bin'), process.env.PATH].join(path.delimiter);
  return run(process.execPath, [program, 'run', ...args], { env: { ...quietEnv(), PATH }, ...options });
}

/** Installs the workspace's dependencies, unless they are those of the lockfile already. */
export async function install() {
  if (Number.parseInt(process.versions.node) < 20)
    fail(`sfml-ts needs Node 20 or later, not ${process.version}.`);
  if (isInstalled()) return;

  announce('Installing dependencies');
  // What `npm install` leaves there is not laid out as pnpm needs it.
  const modules = path.join(root, 'node_modules');
  if (!existsSync(path.join(modules, '.modules.yaml'))) rmSync(modules, { recursive: true, force: true });
  const flags = ['--ignore-scripts', '--prod=false', '--config.confirmModulesPurge=false'];
  const status = await pnpmThroughNpx(['install', ...flags]);
  if (status !== 0) fail('Installing the dependencies failed.', status);
}

/**
 * Brings build outputs up to date.
 * @param {string[]} args Tasks and filters, for turbo.
 */
export async function build(args) {
  announce('Building (the first time, compiling FreeType takes a minute or two)');
  const status = await turbo([...args, '--output-logs=new-only']);
  if (status !== 0) fail('The build failed.', status);
}

/** The names of the samples in apps/. */
export function listApps() {
  return readdirSync(path.join(root, 'apps')).filter((name) =>
    existsSync(path.join(root, 'apps', name, 'package.json')),
  );
}

function isInstalled() {
  const installed = path.join(root, 'node_modules/.pnpm/lock.yaml');
  const wanted = path.join(root, 'pnpm-lock.yaml');
  if (!existsSync(installed) || readFileSync(installed, 'utf8') !== readFileSync(wanted, 'utf8'))
    return false;
  // An app that was just added is in no lockfile yet.
  return listApps().every((name) => existsSync(path.join(root, 'apps', name, 'node_modules')));
}
