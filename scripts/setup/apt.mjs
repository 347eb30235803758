import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { services } from './debian-packages.mjs';
import { announce, run } from './run.mjs';

/**
 * Those of `names` that are not installed; `undefined` on a system without Debian's tools.
 * @param {string[]} names
 */
export function missingPackages(names) {
  const query = spawnSync('dpkg-query', ['-W', '-f=${db:Status-Status} ${Package}\n', ...names], {
    encoding: 'utf8',
  });
  if (query.error) return undefined;
  const lines = query.stdout.split('\n');
  return names.filter((name) => !lines.includes(`installed ${name}`));
}

/** Whether packages can be installed without asking for a password. */
export function mayInstall() {
  return process.getuid?.() === 0 || spawnSync('sudo', ['-n', 'true']).status === 0;
}

/**
 * Installs Debian packages, and tells whether that worked.
 * @param {string[]} names
 */
export async function installPackages(names) {
  announce(`Installing system packages: ${names.join(' ')}`);
  const [program, ...args] = [...(process.getuid?.() === 0 ? [] : ['sudo', '-n']), ...carefulInstall(names)];
  return (await run(program, args)) === 0;
}

/**
 * Tells the user the one command that installs these packages.
 * @param {string[]} names
 */
export function installAdvice(names) {
  const hasServers = names.some((name) => services.some((service) => name.includes(service)));
  const words = hasServers ? carefulInstall(names) : ['apt-get', 'install', ...names];
  const quoted = words.map((word) =>
    /^[\w./+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`,
  );
  return `Some system packages are missing. Install them with:\n\n  sudo ${quoted.join(' ')}`;
}

/**
 * The command that installs without starting servers. Those that the user had before are left as they are.
 * @param {string[]} names
 */
function carefulInstall(names) {
  const script = fileURLToPath(new URL('apt-install.sh', import.meta.url));
  return ['sh', script, (missingPackages(services) ?? []).join(' '), ...names];
}
