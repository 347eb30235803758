// Against nginx, on Node and in Chromium.
import { milliseconds } from '@sfml-ts/system';
import { expect, inject, test } from 'vitest';
import { captureErrors } from '../fixtures/errors.fixture.js';
import { encode, isSame, noise } from '../fixtures/support.fixture.js';
import { Http, IpAddress } from '../index.js';

const servers = inject('servers');
const errors = captureErrors();
const http = new Http('http://127.0.0.1/', servers.http);
const { Get, Post, Head, Put, Delete, Patch } = Http.Request.Method;
const { Status } = Http.Response;
const send = (...request: ConstructorParameters<typeof Http.Request>) =>
  http.sendRequest(new Http.Request(...request));
const newFile = (extension: string) => `/pub/${crypto.randomUUID()}.${extension}`;

test('puts, gets, heads and deletes a binary file', async () => {
  const [file, data] = [newFile('bin'), noise(2 << 20)];
  expect((await send(file, Put, data)).getStatus()).toBe(Status.Created);

  const progress: unknown[] = [];
  const onProgress = (...step: unknown[]) => void progress.push(step);
  const response = await http.sendRequest(new Http.Request(file), undefined, { onProgress });
  expect([response.getStatus(), response.getMajorHttpVersion(), response.getMinorHttpVersion()]).toEqual([
    200, 1, 1,
  ]);
  expect([isSame(response.getBodyBytes(), data), progress.at(-1)]).toEqual([
    true,
    [data.length, data.length],
  ]);

  const head = await send(file, Head);
  expect([head.getField('CONTENT-length'), head.getBody(), head.getField('absent')]).toEqual([
    `${data.length}`,
    '',
    '',
  ]);
  expect(head.getField('X-Twice')).toBe('one, two');

  const range = new Http.Request(file);
  range.setField('Range', 'bytes=2-4');
  const part = await http.sendRequest(range);
  expect([part.getStatus(), part.getBodyBytes()]).toEqual([Status.PartialContent, data.slice(2, 5)]);
  expect((await send(file, Delete)).getStatus()).toBe(Status.NoContent);
  expect((await send(file)).getStatus()).toBe(Status.NotFound);
});

test('fills in Host with its port, Content-Type and Content-Length', async () => {
  expect((await send('echo', Post, 'name=Olé')).getBody()).toBe(
    `POST /echo\n127.0.0.1:${servers.http}|application/x-www-form-urlencoded|9|\nname=Olé`,
  );
});

test('sends what the setters set, and a clone is apart from its original', async () => {
  const request = new Http.Request();
  request.setMethod(Patch);
  request.setUri('/echo/a b/é?q=%41#part');
  request.setHttpVersion(1, 1);
  request.setBody(encode('{}'));
  request.setField('content-TYPE', 'text/plain');
  request.setField('Content-Type', 'application/json');
  request.setField('Content-Length', '1');
  request.setField('X-Note', '日本');
  const copy = request.clone();
  request.setField('X-Note', 'changed');
  expect((await http.sendRequest(copy)).getBody()).toBe(
    `PATCH /echo/a%20b/%C3%A9?q=%41\n127.0.0.1:${servers.http}|application/json|2|日本\n{}`,
  );
  expect((await send('/echo', Get, 'ignored')).getBody()).toMatch(/\|\|\|\n$/);
});

test('a line break never reaches the wire as one', async () => {
  const request = new Http.Request('/head?a\r\nX-Evil: 1');
  request.setField('X-Note', 'a\r\nX-Evil: 1');
  const head = (await http.sendRequest(request)).getBody();
  expect(head).toContain('/head?a%0D%0AX-Evil:%201 HTTP/');
  expect(head).toMatch(/^x-note: a X-Evil: 1\r$/im);
  expect(head).not.toMatch(/^x-evil/im);
  expect(() => request.setField('A\r\nX-Evil', '1')).toThrow('name of an HTTP field');
  expect(() => request.setHttpVersion(1, 1.5)).toThrow('version');
});

test('unpacks gzip, up to the limit', async () => {
  const [file, text] = [newFile('txt'), 'größer '.repeat(20_000)];
  await send(file, Put, text);
  const response = await send(file);
  expect([response.getField('Content-Encoding'), response.getBody() === text]).toEqual(['gzip', true]);
  const limited = await http.sendRequest(new Http.Request(file), undefined, { maxBodySize: 100_000 });
  expect([limited.getStatus(), errors()]).toEqual([
    Status.InvalidResponse,
    expect.stringContaining('maxBodySize'),
  ]);
});

test('returns a redirect, and follows it on request', async () => {
  const follow = (uri: string) =>
    http.sendRequest(new Http.Request(uri, Post, 'x'), undefined, { followRedirects: true });
  expect((await send('/moved')).getStatus()).toBe(Status.MovedTemporarily);
  expect((await follow('/moved')).getBody()).toMatch(/^GET \/echo\n.*\|\|\|\n$/);
  expect((await follow('/kept')).getBody()).toMatch(/^POST \/echo\n.*\nx$/);
  expect((await follow('/loop')).getStatus()).toBe(Status.ConnectionFailed);
});

test('a timeout or abort in the middle of the body, and a refusal, give ConnectionFailed', async () => {
  const stalled = new Http.Request('/stall');
  const controller = new AbortController();
  const responses = [
    await http.sendRequest(stalled, milliseconds(100)),
    await http.sendRequest(stalled, undefined, {
      signal: controller.signal,
      onProgress: () => controller.abort(),
    }),
    await new Http(IpAddress.LocalHost, servers.closed).sendRequest(stalled),
    await new Http().sendRequest(stalled),
    new Http.Response(),
  ];
  for (const response of responses) expect([response.getStatus(), response.getBody()]).toEqual([1001, '']);
  expect(errors()).toMatch(/timed out after 100 ms.*aborted.*no host is set/s);
});

test('setHost takes a port in the name, and refuses what is no host', async () => {
  const client = new Http();
  for (const host of ['', 'ftp://game.test', 'game.test/path', 'a:b@game.test', 'game\r\n.test']) {
    expect(client.setHost(host)).toBe(false);
  }
  expect(client.setHost(`LOCALHOST:${servers.http}`)).toBe(true);
  expect((await client.sendRequest(new Http.Request('/echo'))).getBody()).toContain(
    `localhost:${servers.http}|`,
  );
});
