import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import type { TestProject } from 'vitest/node';
import { sampleBytes } from './sample-bytes.fixture.js';

/** Global set-up: serves `/<manner>/<name>.bin`, and at `/sent/<name>.bin` how many bytes of it went out. */
export default async function setup(project: TestProject) {
  const sample = sampleBytes();
  const sent = new Map<string, number>();
  const server = createServer((request, response) => {
    const [, manner, name] = request.url!.split('/');
    const send = (status: number, body: Uint8Array | string = '', headers = {}) => {
      sent.set(name, (sent.get(name) ?? 0) + body.length);
      response.writeHead(status, { 'Content-Length': body.length, ...headers }).end(body);
    };
    response.setHeader('Access-Control-Allow-Origin', '*').setHeader('Cache-Control', 'no-store');
    if (manner !== 'hidden-headers') response.setHeader('Access-Control-Expose-Headers', '*');
    if (manner === 'changing') response.setHeader('ETag', `"${sent.get(name)}"`);

    if (manner === 'sent') return void response.end(String(sent.get(name)));
    if (/^\d+$/.test(manner)) return send(Number(manner));
    if (manner === 'fallback') return send(200, '<!DOCTYPE html><p>Home', { 'Content-Type': 'text/html' });
    if (manner === 'gzip') return send(200, gzipSync(sample), { 'Content-Encoding': 'gzip' });
    if (manner === 'cut-off')
      return void response.writeHead(200, { 'Content-Length': 99 }).write('a', () => response.destroy());
    if (manner === 'stalled') return void response.writeHead(200).write('a');

    const file = manner === 'empty' ? new Uint8Array(0) : sample;
    const range = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? '');
    if (!range || manner === 'no-ranges' || (manner === 'one-range' && sent.has(name)))
      return send(200, file);
    const start = Number(range[1]);
    const end = Math.min(
      Number(range[2]) + 1,
      file.length,
      manner === 'short-ranges' ? start + 50_000 : Infinity,
    );
    if (start >= file.length) return send(416, '', { 'Content-Range': `bytes */${file.length}` });
    send(206, file.subarray(start, end), { 'Content-Range': `bytes ${start}-${end - 1}/${file.length}` });
  });
  // After a stall of this process, the idle timer would reset a connection whose next request is already waiting.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project.provide('fileServer', `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  return () => void server.close().closeAllConnections();
}

declare module 'vitest' {
  interface ProvidedContext {
    fileServer: string;
  }
}
