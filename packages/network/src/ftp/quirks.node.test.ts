import { once } from 'node:events';
import type { Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { microseconds, milliseconds, seconds, Time } from '@sfml-ts/system';
import { expect, inject, test, vi } from 'vitest';
import { rawServer, trickle, useNameServer } from '../fixtures/loopback.fixture.js';
import { decode, encode } from '../fixtures/support.fixture.js';
import { Ftp } from '../index.js';
import { scripted, sending, type Turn } from './scripted-server.fixture.js';

const servers = inject('servers');
const { Status } = Ftp.Response;
const textOf = async (ftp: Ftp) => decode((await ftp.downloadToMemory('file')).getData());
const isInStep = async (ftp: Ftp) => (await ftp.getWorkingDirectory()).getStatus() === Status.DirectoryOk;
const pasv =
  (spelling: string) =>
  ({ control, dataPort }: Turn) =>
    control.write(`227 ${spelling.replace('PORT', `${dataPort >> 8},${dataPort & 255}`)}\r\n`);

test('120 before 220, and a multi-line reply that comes a byte at a time', async () => {
  const { greeting } = await scripted({
    hello: ({ control }) =>
      trickle(control, '120 Soon\r\n220-Welcome\r\n230 is no end\r\n220-nor this\r\n220 Ready\r\n'),
  });
  expect([greeting.getStatus(), greeting.getMessage()]).toEqual([
    220,
    'Welcome\n230 is no end\nnor this\nReady',
  ]);
});

test('230 straight after USER', async () => {
  const { ftp, heard } = await scripted({ USER: '230 No password needed' });
  expect((await ftp.login('ftp', 'secret')).getStatus()).toBe(Status.LoggedIn);
  expect(heard.join()).not.toContain('PASS');
});

test('150 and 226 in one read, ahead of the data', async () => {
  const { ftp } = await scripted({
    RETR: async ({ control, data }) => {
      await trickle(control, ['150 Opening\r\n226 Done\r\n']);
      const socket = await data();
      await trickle(socket, ['la', 'te']);
      socket.end();
    },
  });
  expect([await textOf(ftp), await isInStep(ftp)]).toEqual(['late', true]);
});

test.each([
  ['is empty', sending(''), []],
  ['has bare line feeds, and none at the end', sending('a\nb c\nd'), ['a', 'b c', 'd']],
  ['is only a 226', '226 Nothing here', []],
  ['is "No files found"', '450 No files found', []],
])('a listing that %s', async (_, NLST, names) => {
  const { ftp } = await scripted({ NLST });
  const response = await ftp.getDirectoryListing();
  expect([response.isOk(), response.getListing(), await isInStep(ftp)]).toEqual([true, names, true]);
});

test('doubled quotes in PWD', async () => {
  const { ftp } = await scripted({ PWD: '257 "/say ""hi""" is current' });
  expect((await ftp.getWorkingDirectory()).getDirectory()).toBe('/say "hi"');
});

test.each([
  'Entering Passive Mode (127,0,0,1,PORT).',
  '=127,0,0,1,PORT',
  'Mode 1: 127, 0, 0, 1, PORT ok',
  '(127,9,9,9,PORT)',
  '(0,0,0,0,PORT)',
])('falls back to PASV once, and connects to the control host given 227 %s', async (spelling) => {
  const { ftp, heard } = await scripted({ EPSV: '500 What?', PASV: pasv(spelling), RETR: sending('ok') });
  expect([await textOf(ftp), await textOf(ftp)]).toEqual(['ok', 'ok']);
  expect(heard.filter((line) => /SV$/.test(line))).toEqual(['EPSV', 'PASV', 'PASV']);
});

test("falls back to PASV when EPSV's port is shut, but not when EPSV is forced", async () => {
  const script = { EPSV: `229 (|||${servers.closed}|)`, PASV: pasv('(127,0,0,1,PORT)'), RETR: sending('ok') };
  expect(await textOf((await scripted(script)).ftp)).toBe('ok');
  const { ftp } = await scripted(script, { passiveMode: 'epsv' });
  expect([(await ftp.downloadToMemory('file')).getStatus(), await isInStep(ftp)]).toEqual([
    Status.ConnectionFailed,
    true,
  ]);
});

test('names each transfer mode', async () => {
  const { ftp, heard } = await scripted({ RETR: sending('') });
  for (const mode of [Ftp.TransferMode.Binary, Ftp.TransferMode.Ascii, Ftp.TransferMode.Ebcdic]) {
    expect((await ftp.downloadToMemory('file', mode)).isOk()).toBe(true);
  }
  expect(heard.filter((line) => line.startsWith('TYPE'))).toEqual(['TYPE I', 'TYPE A', 'TYPE E']);
});

test('421 while idle is the next response, and connect starts afresh', async () => {
  const { ftp, port } = await scripted({ CDUP: ({ control }) => control.end('250 Up\r\n421 Timeout\r\n') });
  const responses = [
    await ftp.parentDirectory(),
    await ftp.keepAlive(),
    await ftp.keepAlive(),
    await ftp.connect('127.0.0.1', port),
  ];
  expect(responses.map((response) => response.getStatus())).toEqual([250, 421, Status.ConnectionClosed, 220]);
});

test.each([
  ['421 Shutting down', 421, false],
  ['451 Disk error', 451, true],
])('%s ends a transfer whose data connection stays open', async (reply, status, survives) => {
  const { ftp } = await scripted({ RETR: `150 Opening\r\n${reply}` }, { idleTimeout: Time.Zero });
  expect([(await ftp.downloadToMemory('file')).getStatus(), await isInStep(ftp)]).toEqual([status, survives]);
});

test("an upload that the server cuts off gives the server's reason", async () => {
  const { ftp } = await scripted({
    STOR: async ({ control, data }) => {
      control.write('150 Go on\r\n');
      const socket = await data();
      await once(socket, 'data');
      await once(socket.resetAndDestroy(), 'close');
      await trickle(control, ['552 ', 'Quota', ' exceeded\r\n']);
    },
  });
  const response = await ftp.uploadFromMemory(new Uint8Array(32 << 20), 'file');
  expect([response.getStatus(), response.getMessage(), await isInStep(ftp)]).toEqual([
    552,
    'Quota exceeded',
    true,
  ]);
});

test('keepAliveInterval sends NOOP during a transfer, whenever the server answers it', async () => {
  for (const answersAtOnce of [true, false]) {
    let [noops, answered] = [0, 0];
    let channel: Socket | undefined;
    const NOOP = ({ control }: Turn) => {
      if (++noops === 3) channel!.end('whole', () => control.write('226 Done\r\n'));
      const answer = () =>
        control.write('200 Here\r\n'.repeat(noops - answered), () => undefined) && (answered = noops);
      if (answersAtOnce || channel!.closed) answer();
      else if (noops === 3) channel!.resume().on('close', answer);
    };
    const RETR = async ({ control, data }: Turn) => {
      channel = await data();
      control.write('150 Opening\r\n');
    };
    const { ftp } = await scripted({ NOOP, RETR }, { keepAliveInterval: milliseconds(5) });
    expect([await textOf(ftp), await isInStep(ftp)]).toEqual(['whole', true]);
  }
});

test('a keepAliveInterval too long for a timer sends no NOOP', async () => {
  const RETR = async ({ control, data }: Turn) => {
    const socket = await data();
    control.write('150 Opening\r\n');
    socket.end(await delay(50, 'whole'), () => control.write('226 Done\r\n'));
  };
  const NOOP = vi.fn(({ control }: Turn) => void control.write('200 Here\r\n'));
  const { ftp } = await scripted({ NOOP, RETR }, { keepAliveInterval: seconds(1e9) });
  expect([await textOf(ftp), NOOP.mock.calls.length]).toEqual(['whole', 0]);
});

test('an idleTimeout under a millisecond is still a limit', async () => {
  const port = await rawServer((socket) => socket.write('220 Ready\r\n'));
  const ftp = new Ftp();
  const greeting = await ftp.connect('127.0.0.1', port, Time.Zero, { idleTimeout: microseconds(500) });
  const response = greeting.isOk() ? await ftp.keepAlive() : greeting;
  expect(response.getMessage()).toContain('0.5 ms');
});

test('a control connection may be idle for longer than idleTimeout while data flows', async () => {
  const RETR = async ({ control, data }: Turn) => {
    const socket = await data();
    control.write('150 Opening\r\n');
    for (let count = 0; count < 50; count++) socket.write(await delay(50, 'x'));
    socket.end(() => control.write('226 Done\r\n'));
  };
  const { ftp } = await scripted({ RETR }, { idleTimeout: milliseconds(2000) });
  expect(await textOf(ftp)).toBe('x'.repeat(50));
});

test("the program's own stall does not count as the server's silence", async () => {
  const NOOP = ({ control }: Turn) => {
    control.write('200 Here\r\n');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150);
  };
  const { ftp } = await scripted({ NOOP }, { idleTimeout: milliseconds(100) });
  expect((await ftp.keepAlive()).getStatus()).toBe(Status.Ok);
});

test('a server that falls silent is given up on', async () => {
  const options = { idleTimeout: milliseconds(300) };
  const mute = await scripted({ NOOP: () => undefined }, options);
  const stalled = await scripted({ RETR: '150 Opening' }, options);
  for (const response of await Promise.all([mute.ftp.keepAlive(), stalled.ftp.downloadToMemory('file')])) {
    expect([response.isOk(), response.getMessage()]).toEqual([
      false,
      expect.stringContaining('silent for 300 ms'),
    ]);
  }
  const response = await new Ftp().connect('127.0.0.1', await rawServer(() => undefined), milliseconds(50));
  expect([response.getStatus(), response.getMessage()]).toEqual([1001, expect.stringContaining('timed out')]);
});

test('an abort or dispose ends a transfer whose server never answers', async () => {
  const controller = new AbortController();
  const { ftp, heard } = await scripted(
    { RETR: '150 Opening', ABOR: '426 Stopped\r\n226 Aborted' },
    { idleTimeout: Time.Zero },
  );
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  const both = [
    ftp.downloadToMemory('first', undefined, options),
    ftp.downloadToMemory('second', undefined, options),
  ];
  expect((await Promise.all(both)).map((response) => response.getStatus())).toEqual([426, 426]);
  expect([await isInStep(ftp), heard.join().includes('second')]).toEqual([true, false]);
  expect(
    (await ftp.downloadToMemory('third', undefined, { onProgress: () => ftp.dispose() })).getStatus(),
  ).toBe(1002);
});

test('an abort ends a call at once if it is queued, and after a grace if its reply never comes', async () => {
  const [first, second] = [new AbortController(), new AbortController()];
  const { ftp, heard } = await scripted({ RETR: () => undefined }, { idleTimeout: Time.Zero });
  const [running, queued] = [first, second].map(({ signal }) =>
    ftp.downloadToMemory('file', undefined, { signal }),
  );
  second.abort();
  expect((await queued).getStatus()).toBe(Status.TransferAborted);
  await vi.waitUntil(() => heard.includes('RETR file'), 50_000);
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  first.abort();
  vi.runAllTimers().useRealTimers();
  expect([(await running).getStatus(), (await ftp.keepAlive()).getStatus()]).toEqual([
    426,
    Status.ConnectionClosed,
  ]);
});

test('dispose ends a connect that waits for its greeting', async () => {
  const ftp = new Ftp();
  const response = await ftp.connect('127.0.0.1', await rawServer(() => ftp.dispose()), Time.Zero, {
    idleTimeout: Time.Zero,
  });
  expect(response.getStatus()).toBe(Status.ConnectionFailed);
});

test('commands that are issued at once go out one by one', async () => {
  let pending = 0;
  const echo = async ({ control, parameter }: Turn) => {
    await trickle(control, ['250 ', `${parameter} ${pending++}`]);
    pending--;
    control.write('\r\n');
  };
  const { ftp, heard } = await scripted({ CWD: echo, RNFR: '350 And?', RNTO: echo });
  const responses = await Promise.all([
    ftp.changeDirectory('a'),
    ftp.renameFile('b', 'c'),
    ftp.changeDirectory('d'),
  ]);
  expect(responses.map((response) => response.getMessage())).toEqual(['a 0', 'c 0', 'd 0']);
  expect(heard).toEqual(['CWD a', 'RNFR b', 'RNTO c', 'CWD d']);
});

test("the second reply to a raw command is not taken for the next command's", async () => {
  const { ftp } = await scripted({ SITE: '150 Working\r\n250 Done' });
  expect([(await ftp.sendCommand('SITE', 'SYNC')).getStatus(), await isInStep(ftp)]).toEqual([150, true]);
});

test('a line break in any argument sends nothing', async () => {
  const { ftp, heard } = await scripted({});
  for (const bad of ['a\r\nDELE b', 'a\nb', 'a\rb', 'a\0b']) {
    const responses = await Promise.all([
      ...[ftp.login(bad, 'x'), ftp.login('x', bad), ftp.changeDirectory(bad), ftp.renameFile('x', bad)],
      ...[
        ftp.sendCommand(bad),
        ftp.getDirectoryListing(bad),
        ftp.getDetailedListing(bad),
        ftp.deleteFile(bad),
      ],
      ...[
        ftp.download(bad, servers.folder),
        ftp.downloadToMemory(bad),
        ftp.uploadFromMemory(encode('x'), bad),
      ],
    ]);
    expect(new Set(responses.map((response) => response.getStatus()))).toEqual(
      new Set([Status.ParametersUnknown]),
    );
  }
  await ftp.keepAlive();
  expect(heard).toEqual(['NOOP']);
});

test('names travel in the chosen encoding', async () => {
  const { ftp, heard } = await scripted(
    { NLST: sending(Uint8Array.of(0xcc, 0xe8, 0xf0)) },
    { encoding: 'windows-1251' },
  );
  expect([(await ftp.getDirectoryListing('Да')).getListing(), heard.at(-1)]).toEqual([
    ['Мир'],
    'NLST \xc4\xe0',
  ]);
  expect((await ftp.deleteFile('日本')).getStatus()).toBe(Status.FilenameNotAllowed);
  expect((await scripted({}, { encoding: 'klingon' })).greeting.getMessage()).toContain('klingon');
});

test('a server of another protocol, or a busy one, is no connection', async () => {
  expect((await scripted({ hello: 'SSH-2.0-OpenSSH' })).greeting.getStatus()).toBe(Status.InvalidResponse);
  expect((await scripted({ hello: '421 Too many users' })).greeting.getStatus()).toBe(
    Status.ServiceUnavailable,
  );
});

test('FTPS never falls back to plain text, and verifies the server', async () => {
  for (const [AUTH, status] of [
    ['502 No TLS', 502],
    ['234 Go on\r\n230 Injected', 1000],
  ] as const) {
    const { ftp, heard, greeting } = await scripted({ AUTH }, { tls: 'explicit' });
    expect([greeting.getStatus(), (await ftp.login()).getStatus(), heard]).toEqual([
      status,
      1002,
      ['AUTH TLS'],
    ]);
  }
  await useNameServer();
  const ftp = new Ftp();
  const connect = async (host: string, options: Ftp.ConnectOptions) =>
    (await ftp.connect(host, servers.vsftpd, undefined, { tls: 'explicit', ...options })).getStatus();
  expect(await connect('localhost', {})).toBe(Status.ConnectionFailed);
  expect(await connect('game.test', { certificates: servers.certificate })).toBe(Status.ConnectionFailed);
  expect(await connect('absent.test', {})).toBe(Status.ConnectionFailed);
  expect(await connect('game.test', { verifyServer: false })).toBe(Status.ServiceReady);
  ftp.dispose();
});
