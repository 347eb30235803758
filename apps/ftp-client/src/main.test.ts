import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { programArguments } from '@sfml-ts/testing';
import { expect, onTestFinished, test } from 'vitest';

test('a session against pyftpdlib moves a file there and back', async () => {
  const cwd = mkdtempSync(path.join(tmpdir(), 'sfml-ftp-'));
  mkdirSync(path.join(cwd, 'served'));
  writeFileSync(path.join(cwd, 'my map.txt'), 'x'.repeat(1_500_000));
  const flags = '-m pyftpdlib -i 127.0.0.1 -p 0 -d served -w -u player -P secret'.split(' ');
  const server = spawn('/usr/bin/python3', flags, { cwd });
  onTestFinished(async () => {
    server.kill();
    await once(server, 'close');
    rmSync(cwd, { recursive: true });
  });
  let address: string | undefined;
  for await (const line of createInterface(server.stderr))
    if ((address = /127\.0\.0\.1:\d+/.exec(line)?.[0])) break;

  const input =
    'secret\nmkdir maps\nput "my map.txt" maps\ncd maps\nmv "my map.txt" back.txt\nls\nget back.txt\nrm\nget absent\n';
  const args = [...programArguments(new URL('main.ts', import.meta.url)), `ftp://player@${address}`];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8' });
  expect(stdout).toMatch(
    /^230 .*my map.txt ▕█{24}▏ 100%.* 1\.5 MB {2}back\.txt\n.*back.txt ▕█{24}▏.*Usage: rm FILE\n550 /ms,
  );
  expect([status, stdout.includes('secret'), readFileSync(path.join(cwd, 'back.txt')).length]).toEqual([
    1,
    false,
    1_500_000,
  ]);
});
