import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { findTool } from './tools.js';

/** A private X server. */
export interface Display {
  /** The value for `DISPLAY`. */
  readonly name: string;
  /** This process's environment, pointed at the display. */
  readonly env: NodeJS.ProcessEnv;
  stop(): void;
}

/** Starts Xvfb and openbox on a free display number. Tests that need the keyboard focus take their own. */
export async function startDisplay(): Promise<Display> {
  const flags = ['-displayfd', '3', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn(findTool('Xvfb'), flags, { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  const children: ChildProcess[] = [server];
  const stop = (): void => {
    process.off('exit', stop);
    for (const child of children) child.kill();
  };
  process.on('exit', stop);

  const [number] = await Promise.race([once(server.stdio[3] as Readable, 'data'), once(server, 'exit')]);
  if (!Buffer.isBuffer(number)) throw new Error(`Xvfb ended with status ${number} before it was ready.`);
  const name = `:${number.toString().trim()}`;
  const env: NodeJS.ProcessEnv = { ...process.env, DISPLAY: name, WAYLAND_DISPLAY: undefined };

  children.push(spawn(findTool('openbox'), [], { env, stdio: 'ignore' }));
  await waitForWindowManager(env);
  return { name, env, stop };
}

async function waitForWindowManager(env: NodeJS.ProcessEnv): Promise<void> {
  for (let attempt = 0; attempt < 600; attempt++) {
    const clients = execFileSync(findTool('xprop'), ['-root', '_NET_CLIENT_LIST'], { env, encoding: 'utf8' });
    if (clients.includes('(WINDOW)')) return;
    await delay(50);
  }
  throw new Error(`openbox did not start on ${env.DISPLAY}.`);
}
