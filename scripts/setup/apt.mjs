import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { services, testPackages } from './debian-packages.mjs';
import { announce, fail, run } from './run.mjs';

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

/**
 * Installs Debian packages if that needs no password. Otherwise it prints the command, and gives `false`.
 * @param {string[]} names
 */
export async function installPackages(names) {
  const script = fileURLToPath(new URL('apt-install.sh', import.meta.url));
  const command = ['sh', script, (missingPackages(services) ?? []).join(' '), ...names];
  const isRoot = process.getuid?.() === 0;
  if (isRoot || spawnSync('sudo', ['-n', 'true']).status === 0) {
    announce(`Installing system packages: ${names.join(' ')}`);
    const [program, ...args] = isRoot ? command : ['sudo', '-n', ...command];
    if ((await run(program, args)) === 0) return true;
  }
  const hasServers = names.some((name) => services.some((service) => name.startsWith(service)));
  const quoted = command.map((word) =>
    /^[\w./+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`,
  );
  const manual = hasServers ? quoted : ['apt-get install', ...names];
  console.error(`\nSome system packages are missing. Install them with:\n\n  sudo ${manual.join(' ')}`);
  return false;
}

/** Makes sure of everything that tests and benchmarks need. */
export async function installTestPackages() {
  const missing = missingPackages(testPackages);
  if (!missing) {
    console.error(
      `The tests need this system's equivalents of these Debian packages:\n\n  ${testPackages.join(' ')}`,
    );
  } else if (missing.length > 0 && !(await installPackages(missing))) {
    fail('Then run this command again.');
  }
}
