import type { Socket } from 'node:net';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { milliseconds } from '@sfml-ts/system';
import { expect, inject, test } from 'vitest';
import { captureErrors } from '../fixtures/errors.fixture.js';
import { rawServer, trickle, useNameServer } from '../fixtures/loopback.fixture.js';
import { Http } from '../index.js';

const servers = inject('servers');
const errors = captureErrors();
const { InvalidResponse, ConnectionFailed } = Http.Response.Status;

async function scripted(answer: (socket: Socket, request: string) => unknown) {
  return new Http(
    '127.0.0.1',
    await rawServer((socket) => socket.once('data', (head) => answer(socket, `${head}`))),
  );
}

/** The response to a server that writes `wire`, and then closes or keeps the connection open. */
async function responseTo(wire: string | Buffer, then: 'end' | 'write' = 'end') {
  return (await scripted((socket) => socket[then](Buffer.from(wire as string, 'latin1')))).sendRequest(
    new Http.Request(),
  );
}

test('HTTPS verifies the certificate and the name', async () => {
  await useNameServer();
  const get = async (host: string, options?: Http.Options | boolean) =>
    (
      await new Http(`https://${host}`, servers.https).sendRequest(
        new Http.Request('/echo'),
        undefined,
        options,
      )
    ).getStatus();
  const trusting = { certificates: servers.certificate };
  expect([
    await get('localhost', trusting),
    await get('127.0.0.1', trusting),
    await get('game.test', false),
  ]).toEqual([200, 200, 200]);
  expect([await get('localhost'), await get('game.test', trusting)]).toEqual([
    ConnectionFailed,
    ConnectionFailed,
  ]);
  expect(errors()).toMatch(/self-signed.*altnames/s);
});

test('an unknown host gives ConnectionFailed', async () => {
  await useNameServer();
  expect((await new Http('absent.test').sendRequest(new Http.Request())).getStatus()).toBe(ConnectionFailed);
  expect(errors()).toContain('"absent.test" is unknown');
});

test('sends HTTP/1.0 unless told otherwise, and lets the user replace any filled-in field', async () => {
  const [http, request] = [new Http('127.0.0.1', servers.http), new Http.Request('/head')];
  expect((await http.sendRequest(request)).getBody()).toMatch(
    /^GET \/head HTTP\/1\.0\r\n.*from: .*user-agent: sfml-ts/s,
  );
  request.setHttpVersion(1, 1);
  request.setField('HOST', 'game.test');
  request.setField('Expect', '100-continue');
  const response = await http.sendRequest(request);
  expect(response.getBody()).toMatch(/^GET \/head HTTP\/1\.1\r\nhost: game\.test\r\n/);
  expect([response.getField('Transfer-Encoding'), response.getFieldValues('x-twice')]).toEqual([
    'chunked',
    ['one', 'two'],
  ]);
  expect((await http.sendRequest(new Http.Request('/moved'))).getField('Location')).toMatch(/\/echo$/);
});

test('takes fields in any case, repeated, folded, or with no space after the colon', async () => {
  const response = await responseTo(
    'HTTP/1.0 299\nsEt-CoOkIe:a=1\nSet-Cookie:  b=2 \nLong: x\n\ty\nEmpty:\nName: \xe9\n\nbody',
  );
  expect([response.getStatus(), response.getMinorHttpVersion(), response.getBody()]).toEqual([
    299,
    0,
    'body',
  ]);
  expect(response.getFieldValues('set-cookie')).toEqual(['a=1', 'b=2']);
  expect(['long', 'empty', 'name'].map((name) => response.getField(name))).toEqual(['x y', '', 'é']);
});

test.each([
  ['Content-Length', 'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok, and more', 'ok'],
  [
    '100 Continue',
    'HTTP/1.1 100 Continue\r\nContent-Length: 9\r\n\r\nHTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok',
    'ok',
  ],
  [
    'chunks',
    'HTTP/1.1 200 OK\r\nTransfer-Encoding: Chunked\r\nContent-Length: 1\r\n\r\n2\r\nok\r\n0\r\n\r\n',
    'ok',
  ],
  ['304', 'HTTP/1.1 304 Not Modified\r\nContent-Length: 9\r\n\r\n', ''],
  [
    'a charset',
    'HTTP/1.1 200 OK\r\nContent-Type: text/html; charset=ISO-8859-1\r\nContent-Length: 1\r\n\r\n\xe9',
    'é',
  ],
])('reads a response with %s from a server that keeps the connection open', async (_, wire, body) => {
  const response = await responseTo(wire, 'write');
  expect([response.getStatus() < 400, response.getBody()]).toEqual([true, body]);
});

test('reads chunks and trailers that come a byte at a time', async () => {
  const wire =
    'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nA;ext\r\n0123456789\r\n0\r\nX-Sum: 45\r\n\r\n';
  const response = await (await scripted((socket) => trickle(socket, wire))).sendRequest(new Http.Request());
  expect([response.getBody(), response.getField('x-sum')]).toEqual(['0123456789', '45']);
});

const packed = (coding: string, body: Buffer) =>
  Buffer.concat([Buffer.from(`HTTP/1.1 200 OK\r\nContent-Encoding: ${coding}\r\n\r\n`), body]);

test.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['br', brotliCompressSync],
])('unpacks %s', async (coding, pack) =>
  expect((await responseTo(packed(coding, pack('hello')))).getBody()).toBe('hello'),
);

test.each([
  ['nothing', '', ConnectionFailed],
  ['half of the fields', 'HTTP/1.1 200 OK\r\nServer: x\r\n', ConnectionFailed],
  ['a short body', 'HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nshort', ConnectionFailed],
  ['no last chunk', 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nok\r\n', ConnectionFailed],
  ['half of a gzip body', packed('gzip', gzipSync('hello').subarray(0, 14)), InvalidResponse],
  ['another protocol', 'SSH-2.0-OpenSSH', InvalidResponse],
  ['two lengths', 'HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\nok', InvalidResponse],
  ['a bad chunk size', 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n-2\r\nok\r\n', InvalidResponse],
  ['a huge length', 'HTTP/1.1 200 OK\r\nContent-Length: 99999999999\r\n\r\n', InvalidResponse],
  ['endless fields', `HTTP/1.1 200 OK\r\n${'A: b\r\n'.repeat(50_000)}\r\n`, InvalidResponse],
])('a server that sends %s gives no 200', async (_, wire, status) => {
  const response = await responseTo(wire);
  expect([response.getStatus(), response.getBody()]).toEqual([status, '']);
});

test('a reset in a body of no stated length gives no 200', async () => {
  let peer: Socket;
  const http = await scripted((socket) => (peer = socket).write('HTTP/1.0 200 OK\r\n\r\npart'));
  const response = await http.sendRequest(new Http.Request(), undefined, {
    onProgress: () => peer.resetAndDestroy(),
  });
  expect(response.getStatus()).toBe(ConnectionFailed);
});

test('the timeout covers a body that never stops dripping', async () => {
  const http = await scripted((socket) => {
    socket.write('HTTP/1.0 200 OK\r\n\r\n');
    const drip = setInterval(() => socket.write('x'), 5);
    socket.on('close', () => clearInterval(drip));
  });
  expect((await http.sendRequest(new Http.Request(), milliseconds(100))).getStatus()).toBe(ConnectionFailed);
});

test('hears a refusal from a server that does not read the body', async () => {
  const http = await scripted((socket) =>
    socket.pause().write('HTTP/1.1 413 Too Large\r\nContent-Length: 0\r\n\r\n'),
  );
  const response = await http.sendRequest(
    new Http.Request('/', Http.Request.Method.Put, new Uint8Array(32 << 20)),
  );
  expect(response.getStatus()).toBe(Http.Response.Status.ContentTooLarge);
});

test('a redirect to another origin leaves credentials behind', async () => {
  const http = await scripted((socket) =>
    socket.end(`HTTP/1.1 302 Found\r\nLocation: //127.0.0.1:${servers.http}/head\r\n\r\n`),
  );
  const request = new Http.Request();
  for (const name of ['Authorization', 'Cookie', 'X-Note']) request.setField(name, 'mine');
  const head = (await http.sendRequest(request, undefined, { followRedirects: true })).getBody();
  expect(head.match(/^.*mine/gm)).toEqual(['x-note: mine']);
});

test('RangeNotSatisfiable is the status that nginx gives', async () => {
  const [http, file] = [new Http('127.0.0.1', servers.http), `/pub/${crypto.randomUUID()}`];
  await http.sendRequest(new Http.Request(file, Http.Request.Method.Put, 'short'));
  const request = new Http.Request(file);
  request.setField('Range', 'bytes=99-');
  expect((await http.sendRequest(request)).getStatus()).toBe(Http.Response.Status.RangeNotSatisfiable);
});
