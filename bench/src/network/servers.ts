import { spawn } from 'node:child_process';
import { randomFillSync } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

/** A server on loopback. */
export interface Server {
  readonly port: string;
  stop(): Promise<void>;
}

/** Starts a program whose first line of output is its port. */
export async function startServer(program: string, args: readonly (string | number)[]): Promise<Server> {
  const child = spawn(program, args.map(String), { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const [port] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  if (typeof port !== 'string') throw new Error(`${program} ended with status ${port} before it listened.`);
  return { port, stop: async () => void (child.kill(), await exited) };
}

function* randomMegabytes(count: number): Generator<Uint8Array> {
  const block = new Uint8Array(1 << 20);
  for (let index = 0; index < count; index++) yield randomFillSync(block);
}

/** Serves `root`, which holds `data.bin` and an empty `returned/`. `downloads` is an empty folder beside it. */
export async function startFtpServer(
  mebibytes: number,
): Promise<Server & { root: string; downloads: string }> {
  const downloads = await mkdtemp(path.join(tmpdir(), 'sfml-bench-'));
  const root = await mkdtemp(path.join(tmpdir(), 'sfml-bench-'));
  await mkdir(path.join(root, 'returned'));
  await writeFile(path.join(root, 'data.bin'), randomMegabytes(mebibytes));
  // Debian's Python packages belong to its own interpreter, which need not be the first on the PATH.
  const server = await startServer('/usr/bin/python3', [
    fileURLToPath(new URL('ftp-server.py', import.meta.url)),
    root,
  ]);
  const stop = async (): Promise<void> => {
    await server.stop();
    for (const folder of [root, downloads]) await rm(folder, { recursive: true });
  };
  return { port: server.port, root, downloads, stop };
}
