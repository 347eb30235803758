import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { installAdvice, installPackages, mayInstall, missingPackages } from './apt.mjs';

let tools: string;
const addTool = (name: string, body: string) =>
  writeFileSync(path.join(tools, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });

// An ordinary user, on a system whose only tools are those that the test adds.
beforeEach(() => {
  tools = mkdtempSync(path.join(tmpdir(), 'sfml-apt-'));
  vi.stubEnv('PATH', tools);
  vi.spyOn(process, 'getuid').mockReturnValue(1000);
  return () => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
    rmSync(tools, { recursive: true });
  };
});

test('a package that was removed, or never heard of, is missing', () => {
  expect(missingPackages(['sox'])).toBeUndefined();
  addTool('dpkg-query', 'echo "installed sox"; echo "config-files lame"; echo "not-installed flac"; exit 1');
  expect(missingPackages(['sox', 'lame', 'flac', 'qoi'])).toEqual(['lame', 'flac', 'qoi']);
});

test('where sudo wants a password, there is one command to run', () => {
  addTool('sudo', 'exit 1');
  addTool('dpkg-query', '');
  expect(mayInstall()).toBe(false);
  expect(installAdvice(['sox', 'g++'])).toMatch(/\n {2}sudo apt-get install sox g\+\+$/);
  expect(installAdvice(['sox', 'vsftpd'])).toMatch(/sudo sh .*apt-install.sh'? 'nginx vsftpd' sox vsftpd$/);
});

test("where it does not, they are installed, and the user's own web server is spared", async () => {
  addTool('sudo', 'echo sudo "$@" > "$0.log"');
  addTool('dpkg-query', 'echo "installed nginx"');
  expect([mayInstall(), await installPackages(['sox'])]).toEqual([true, true]);
  expect(readFileSync(path.join(tools, 'sudo.log'), 'utf8')).toMatch(
    /^sudo -n sh .*apt-install.sh vsftpd sox\n$/,
  );
});
