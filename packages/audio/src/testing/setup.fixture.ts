import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, existsSync, statSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { compileCpp, findTool } from '@sfml-ts/testing';
import { soundFiles, sources } from './sound-files.fixture.js';

const run = promisify(execFile);

/** Serves a folder with range requests, as a static host does. */
async function serve(folder: string) {
  const server = createServer((request, response) => {
    const file = path.join(folder, path.basename(request.url!));
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('Access-Control-Allow-Headers', 'Range');
    response.setHeader('Access-Control-Expose-Headers', 'Content-Range');
    if (request.method === 'OPTIONS') return response.end();
    if (!existsSync(file)) return response.writeHead(404).end();
    const { size } = statSync(file);
    const range = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? '');
    if (!range) return createReadStream(file).pipe(response.writeHead(200, { 'Content-Length': size }));
    const [start, end] = [Number(range[1]), Math.min(Number(range[2]), size - 1)];
    response.writeHead(206, { 'Content-Range': `bytes ${start}-${end}/${size}` });
    return createReadStream(file, { start, end }).pipe(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** vitest's global set-up: makes the sound files, and what the tools and C++ SFML decode from them. */
export default async function setup({ provide }) {
  for (const tool of ['sox', 'flac', 'oggenc', 'oggdec', 'lame', 'mpg123', 'opusenc', 'opusdec'])
    findTool(tool);
  const folder = await mkdtemp(path.join(tmpdir(), 'sfml-audio-'));
  const script = [
    ...sources,
    ...soundFiles.map(({ name, make, decode }) => `OUT=${name}; ${make}; ${decode} > $OUT.raw`),
  ];
  const [oracle] = await Promise.all([
    compileCpp(new URL('decode.cpp', import.meta.url)),
    run('bash', ['-e', '-o', 'pipefail', '-c', script.join('\n')], { cwd: folder }),
  ]);
  await run(
    oracle,
    soundFiles.filter(({ sfml }) => sfml).map(({ name }) => name),
    { cwd: folder },
  );

  const server = await serve(folder);
  provide('soundFolder', folder);
  provide('soundUrl', `http://127.0.0.1:${server.address().port}/`);
  return async () => {
    server.closeAllConnections();
    server.close();
    await rm(folder, { recursive: true });
  };
}
