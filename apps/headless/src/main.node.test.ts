import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Color, Image } from '@sfml-ts/graphics';
import { programArguments } from '@sfml-ts/testing';
import { expect, test } from 'vitest';

test('with no display, it serves a card whose bar shows the score', async () => {
  const env = { ...process.env, DISPLAY: undefined, WAYLAND_DISPLAY: undefined };
  const program = [...programArguments(new URL('main.ts', import.meta.url)), '--port', '0'];
  const server = spawn(process.execPath, program, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [origin] = /http:[^?]+/.exec(String(await once(server.stdout, 'data')))!;
    const card = await Image.fromMemory(await (await fetch(`${origin}?score=50`)).arrayBuffer());
    expect([319, 320].map((x) => card.getPixel(x, 240).equals(new Color(255, 214, 90)))).toEqual([
      true,
      false,
    ]);
    expect((await fetch(`${origin}?score=many`)).status).toBe(400);
  } finally {
    server.kill();
  }
});
