import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { programArguments } from '@sfml-ts/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openSdl } from './sdl-library.js';

function start(action: string, env: NodeJS.ProcessEnv = {}) {
  const program = programArguments(new URL('program.fixture.ts', import.meta.url));
  const child = spawn(process.execPath, [...program, action], { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill());
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (data) => (output.stdout += data));
  child.stderr.on('data', (data) => (output.stderr += data));
  return { child, ended: once(child, 'close').then(([status, signal]) => ({ status, signal, ...output })) };
}

const report = (handle: string) =>
  `${JSON.stringify({ pixel: [0, 255, 0, 255], handle, clipboard: 'kept', modes: 1, key: 1 })}\n`;

test('importing loads no native code', async () => {
  await import('../../index.js');
  expect(await readFile('/proc/self/maps', 'utf8')).not.toMatch(/koffi|libSDL/);
});

test('close() lets the process end', async () => {
  expect(await start('close').ended).toEqual({
    status: 0,
    signal: null,
    stdout: report('bigint'),
    stderr: '',
  });
});

test('Ctrl+C ends the process', async () => {
  const { child, ended } = start('loop');
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ signal: 'SIGINT', stderr: '' });
});

test('the same program runs with no display', async () => {
  expect(await start('close', { DISPLAY: undefined }).ended).toEqual({
    status: 0,
    signal: null,
    stdout: report('undefined'),
    stderr: '',
  });
});

test('a display that cannot be opened is reported', async () => {
  const { stdout, stderr } = await start('close', { DISPLAY: 'nonsense' }).ended;
  expect([stdout, stderr]).toEqual([
    report('undefined'),
    expect.stringContaining('Failed to open the display "nonsense"'),
  ]);
});

test('a worker thread is told that it cannot open a window', async () => {
  const loader = new URL('api/index.mjs', programArguments('')[2]);
  const program = new URL('program.fixture.ts', import.meta.url);
  const code = `import('${loader}').then(({ register }) => (register(), import('${program}')))`;
  const worker = new Worker(code, { eval: true, execArgv: ['--conditions=sfml-source'] });
  expect((await once(worker, 'error'))[0].message).toContain('main thread only');
});

test('without SDL2, the error names the command that installs it', async () => {
  // The loader stops at these empty files.
  const folder = await mkdtemp(path.join(tmpdir(), 'no-sdl-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const name of ['libSDL2-2.0.so.0', 'libSDL2.so']) await writeFile(path.join(folder, name), '');
  const { status, stderr } = await start('close', { LD_LIBRARY_PATH: folder }).ended;
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /SDL2 was not found. Install it with `sudo apt install libsdl2-2.0-0`[^]*UNAVAILABLE/,
  );
});

test("SFML_SDL2_PATH serves when the system's names fail", () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(() => openSdl('darwin')).toThrow('brew install sdl2');
  vi.stubEnv('SFML_SDL2_PATH', '/no/SDL2.dll');
  expect(() => openSdl('win32')).toThrow(/SFML_SDL2_PATH is "\/no\/SDL2.dll".*No such file/);
  vi.stubEnv('SFML_SDL2_PATH', 'libSDL2-2.0.so.0');
  expect(openSdl('win32').func('str SDL_GetPlatform()')()).toBe('Linux');
});
