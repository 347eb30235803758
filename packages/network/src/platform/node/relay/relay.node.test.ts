import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import path from 'node:path';
import { programArguments } from '@sfml-ts/testing';
import { afterEach, expect, inject, onTestFinished, test, vi } from 'vitest';
import { WebSocket, type ClientOptions } from 'ws';
import { rawServer } from '../../../fixtures/loopback.fixture.js';
import { Processes } from '../../../fixtures/processes.fixture.js';
import { unwrapDatagram, wrapDatagram } from '../../../relay/protocol.js';
import { runRelayCommand } from './command.js';

const servers = inject('servers');
const origin = 'http://127.0.0.1:5173';
afterEach(() => void vi.restoreAllMocks());

/** Opens a socket as a page would, and gives it with the greeting or the reason for the refusal. */
async function ask(query: string, options: ClientOptions = { origin }, relay = servers.relay) {
  const page = new WebSocket(`${relay}/?${query}`, options);
  onTestFinished(() => page.terminate());
  const heard: string[] = [];
  page.on('message', (message) => heard.push(`${message}`));
  const answer = await new Promise<string>((resolve) => {
    page.once('message', (text) => resolve(`${text}`)).once('close', (_, reason) => resolve(`${reason}`));
    page.on('error', (error) => resolve(error.message));
  });
  return { page, answer, heard };
}

test('listens on loopback by default', () => {
  expect(new URL(servers.relay).hostname).toBe('127.0.0.1');
});

test('refuses an origin that is not listed, or none', async () => {
  for (const options of [{ origin: 'https://game.test' }, {}]) {
    expect((await ask(`tcp=localhost&port=${servers.cppTcp}`, options)).answer).toContain('403');
  }
});

test('never connects to a target that is not listed', async () => {
  let visits = 0;
  const port = await rawServer(() => visits++);
  for (const query of [
    `tcp=127.0.0.1&port=${port}`,
    `tcp=127.0.0.2&port=${servers.cppTcp}`,
    `tcp=localhost&port=${servers.cppUdp}.5`,
    'tcp=é',
    '',
  ]) {
    expect((await ask(query)).answer).toContain('does not list the target');
  }
  expect(visits).toBe(0);
});

test('lets one connection through to a port that a listed FTP server has announced', async () => {
  const { page, heard } = await ask(`tcp=localhost&port=${servers.pyftpdlib}`);
  page.send(Buffer.from('USER player\r\nPASS secret\r\nEPSV\r\n'));
  const port = await vi.waitUntil(() => /\|(\d+)\|/.exec(heard.join(''))?.[1], 50_000);
  expect((await ask(`tcp=127.0.0.1&port=${port}`)).answer).toContain('"remoteAddress":"127.0.0.1"');
  expect((await ask(`tcp=127.0.0.1&port=${port}`)).answer).toContain('does not list the target');
});

test('passes datagrams neither to nor from a peer that is not listed', async () => {
  const stranger = createSocket('udp4');
  onTestFinished(() => void stranger.close());
  await once(stranger.bind(0, '127.0.0.1'), 'listening');
  const strangerHeard = once(stranger, 'message');
  const { page, answer } = await ask('udp');

  await new Promise((sent) => stranger.send('unasked', JSON.parse(answer).localPort, '127.0.0.1', sent));
  page.send(Uint8Array.of(0xff));
  page.send(wrapDatagram(Uint8Array.of(1), '127.0.0.1', stranger.address().port));
  page.send(wrapDatagram(Uint8Array.of(0xee), '127.0.0.1', servers.cppUdp));
  const [first] = await once(page, 'message');
  expect(unwrapDatagram(first)).toEqual({
    host: '127.0.0.1',
    port: servers.cppUdp,
    bytes: Uint8Array.of(0xee),
  });
  stranger.send('own', stranger.address().port, '127.0.0.1');
  expect(`${(await strangerHeard)[0]}`).toBe('own');
});

test('serves wss, takes a range of ports, and limits its connections', async () => {
  const processes = new Processes();
  onTestFinished(processes.stop);
  const port = await rawServer(() => undefined);
  const banner = await processes.start(process.execPath, [
    ...programArguments(new URL('main.ts', import.meta.url)),
    ...[
      '--origin',
      origin,
      '--port',
      '0',
      '--tcp',
      `127.0.0.1:${port - 1}-${port}`,
      '--max-connections',
      '1',
    ],
    ...['--cert', path.join(servers.folder, 'cert.pem'), '--key', path.join(servers.folder, 'key.pem')],
  ]);
  const join = () =>
    ask(`tcp=127.0.0.1&port=${port}`, { origin, ca: servers.certificate }, /wss:\S+/.exec(banner)![0]);
  expect((await join()).answer).toContain('localPort');
  expect((await join()).answer).not.toContain('localPort');
});

test.each([
  ['--tcp localhost:1', '--origin'],
  [`--origin ${origin}`, 'list a target'],
  [`--origin ${origin} --tcp localhost`, '"localhost" is not a target'],
  [`--origin ${origin}/game --tcp localhost:1`, 'is not an origin'],
  [`--origin ${origin} --tcp localhost:1 --port x`, '--port must be'],
  [`--origin ${origin} --tcp localhost:1 --cert a.pem`, 'go together'],
  [`--origin ${origin} --tcp localhost:1 --port ${servers.http}`, 'EADDRINUSE'],
  ['--target x', '--target'],
])('the command refuses %s', async (args, hint) => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  await runRelayCommand(args.split(' '));
  expect([process.exitCode, printed.mock.calls[0][0]]).toEqual([1, expect.stringContaining(hint)]);
  process.exitCode = 0;
});
