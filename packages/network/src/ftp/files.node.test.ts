import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import type { Socket } from 'node:net';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { platform } from '#platform';
import { milliseconds } from '@sfml-ts/system';
import { beforeEach, expect, inject, onTestFinished, test, vi } from 'vitest';
import { noise } from '../fixtures/support.fixture.js';
import { Ftp } from '../index.js';
import { scripted, sending, type Script } from './scripted-server.fixture.js';

const servers = inject('servers');
const { Status } = Ftp.Response;
const { Binary } = Ftp.TransferMode;
let local: string;
beforeEach(() => void (local = mkdtempSync(path.join(servers.folder, 'local-'))));
const contents = () =>
  Object.fromEntries(readdirSync(local).map((name) => [name, readFileSync(path.join(local, name), 'utf8')]));

test.each([
  ['pyftpdlib', servers.pyftpdlib, undefined],
  ['vsftpd with FTPS', servers.vsftpd, 'explicit'],
] as const)('uploads, appends, downloads and resumes files with %s', async (_, port, tls) => {
  const ftp = new Ftp();
  onTestFinished(() => ftp.dispose());
  await ftp.connect('localhost', port, undefined, { tls, certificates: servers.certificate });
  await (tls ? ftp.login() : ftp.login('player', 'secret'));
  const name = `${crypto.randomUUID()} é#%.bin`;
  const [half, file] = [Buffer.from(noise(3 << 20)), path.join(local, name)];
  const whole = Buffer.concat([half, half]);
  writeFileSync(file, half);
  expect((await ftp.upload(file, 'pub')).getStatus()).toBe(226);
  expect((await ftp.upload(pathToFileURL(file), 'pub/', Binary, true)).getStatus()).toBe(226);
  expect(readFileSync(path.join(servers.folder, 'root/pub', name)).equals(whole)).toBe(true);

  const controller = new AbortController();
  const steps: number[] = [];
  const onProgress = (done: number) => steps.push(done) === 2 && controller.abort();
  const aborted = await ftp.download(`pub/${name}`, local, Binary, {
    resume: true,
    signal: controller.signal,
    onProgress,
  });
  expect([aborted.getStatus(), steps[0], readFileSync(file).equals(half)]).toEqual([426, half.length, true]);
  expect(
    (
      await ftp.download(`pub/${name}`, pathToFileURL(local), Binary, { resume: true, onProgress })
    ).getStatus(),
  ).toBe(226);
  expect([steps[2], readFileSync(file).equals(whole), readdirSync(local)]).toEqual([steps[1], true, [name]]);
});

const failures: [string, Script, number][] = [
  ['is refused', { RETR: '550 No such file' }, 550],
  ['ends in an error', { RETR: sending('new', '451 Disk error\r\n') }, 451],
  ['is shorter than SIZE said', { SIZE: '213 10', RETR: sending('new') }, 426],
  ['loses the control connection', { RETR: ({ control }) => control.end('150 Opening\r\n') }, 1002],
];

test.each(failures)('a download that %s leaves the local file as it was', async (_, script, status) => {
  writeFileSync(path.join(local, 'file'), 'old');
  const { ftp } = await scripted(script);
  expect([(await ftp.download('file', local)).getStatus(), contents()]).toEqual([status, { file: 'old' }]);
});

test('a data connection that is reset is a failure, even with a 226', async () => {
  let channel: Socket;
  const { ftp } = await scripted({
    RETR: async ({ control, data }) => {
      control.write('150 Opening\r\n226 Done\r\n');
      (channel = await data()).write('part');
    },
  });
  const response = await ftp.download('file', local, Binary, {
    onProgress: (done) => done > 0 && channel.resetAndDestroy(),
  });
  expect([response.getStatus(), contents()]).toEqual([426, {}]);
});

test.each<[string, Script]>([
  ['refuses REST', {}],
  ['has a shorter file', { SIZE: '213 3', REST: '350 Go on' }],
])('resuming starts over if the server %s', async (_, script) => {
  writeFileSync(path.join(local, 'file.part'), 'stale data');
  const { ftp } = await scripted({ ...script, RETR: sending('new') });
  await ftp.download('file', local, Binary, { resume: true });
  expect(contents()).toEqual({ file: 'new' });
});

test('a download keeps the mode of the file that it replaces, and follows a link', async () => {
  writeFileSync(path.join(local, 'real'), 'old');
  chmodSync(path.join(local, 'real'), 0o750);
  symlinkSync('real', path.join(local, 'file'));
  await (await scripted({ RETR: sending('new') })).ftp.download('..\\../file', local);
  expect([contents(), statSync(path.join(local, 'real')).mode & 0o777]).toEqual([
    { file: 'new', real: 'new' },
    0o750,
  ]);
});

test('local trouble gives InvalidFile with the name, before any command', async () => {
  const { ftp, heard } = await scripted({});
  mkdirSync(path.join(local, 'folder'));
  const cases = {
    absent: ftp.download('file', path.join(local, 'absent')),
    'not a regular file': ftp.download('folder', local),
    'does not name a file': ftp.download('maps/..', local),
    missing: ftp.upload(path.join(local, 'missing'), ''),
    folder: ftp.upload(path.join(local, 'folder'), ''),
  };
  for (const [hint, pending] of Object.entries(cases)) {
    const response = await pending;
    expect([response.getStatus(), response.getMessage()]).toEqual([
      Status.InvalidFile,
      expect.stringContaining(hint),
    ]);
  }
  expect(heard).toEqual([]);
});

/** Runs `before` ahead of each write to the downloaded file. */
function hinderDisk(before: () => Promise<void>) {
  const create = platform.createDownload;
  const spy = vi.spyOn(platform, 'createDownload').mockImplementation(async (...args) => {
    const file = await create(...args);
    return { ...file, write: (bytes) => before().then(() => file.write(bytes)) };
  });
  onTestFinished(() => spy.mockRestore());
}

test('a slow disk holds the server back, and does not count as its silence', async () => {
  const data = Buffer.from(noise(40 << 20));
  let channel: Socket;
  let wasHeldBack: boolean | undefined;
  hinderDisk(async () => {
    if (wasHeldBack === undefined) wasHeldBack = await delay(2300).then(() => channel.writableLength > 0);
  });
  const RETR: Script[string] = async (turn) => {
    channel = await turn.data();
    await sending(data)({ ...turn, data: async () => channel });
  };
  const { ftp } = await scripted({ RETR }, { idleTimeout: milliseconds(2000) });
  expect([(await ftp.download('file', local)).getStatus(), wasHeldBack]).toEqual([226, true]);
  expect(readFileSync(path.join(local, 'file')).equals(data)).toBe(true);
});

test('a full disk gives InvalidFile, and the session goes on', async () => {
  hinderDisk(() => Promise.reject(new Error('no space left on device')));
  const { ftp } = await scripted({ RETR: sending('new') });
  const response = await ftp.download('file', local);
  expect([response.getStatus(), response.getMessage(), contents()]).toEqual([
    1003,
    expect.stringContaining('no space'),
    {},
  ]);
  expect((await ftp.getWorkingDirectory()).getDirectory()).toBe('/');
});
