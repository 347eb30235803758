// Against real servers: directly on Node, and through sfml-relay in Chromium. nginx shows what they have stored.
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { decode, encode, isSame, noise } from '../fixtures/support.fixture.js';
import { Ftp, Socket, TcpSocket } from '../index.js';

const servers = inject('servers');
const { Status } = Ftp.Response;
const { Binary, Ascii, Ebcdic } = Ftp.TransferMode;
const large = noise(12 << 20);
const overHttp = (path: string) => fetch(`http://127.0.0.1:${servers.http}/${path}`);

beforeAll(() => Socket.setRelay(servers.relay));
afterAll(() => Socket.setRelay(undefined));

const trusting = { certificates: servers.certificate };
const plain = [
  ['pyftpdlib', servers.pyftpdlib, {}],
  ['pyftpdlib with PASV', servers.pyftpdlib, { passiveMode: 'pasv' }],
  ['vsftpd', servers.vsftpd, {}],
] as const;
const secured = [
  ['pyftpdlib with FTPS', servers.pyftpdlib, { tls: 'explicit', ...trusting }],
  ['vsftpd with FTPS and PASV', servers.vsftpd, { tls: 'explicit', passiveMode: 'pasv', ...trusting }],
  ['vsftpd with implicit FTPS', servers.implicitFtps, { tls: 'implicit', ...trusting }],
] as const;

describe.each([...plain, ...(TcpSocket.isTlsAvailable() ? secured : [])])('%s', (_, port, options) => {
  async function session() {
    const [ftp, folder] = [new Ftp(), `pub/${crypto.randomUUID()}`];
    onTestFinished(() => ftp.dispose());
    const responses = await Promise.all([
      ftp.connect('localhost', port, undefined, options),
      port === servers.pyftpdlib ? ftp.login('player', 'secret') : ftp.login(),
      ftp.createDirectory(folder),
      ftp.changeDirectory(folder),
    ]);
    expect(responses.map((response) => response.getStatus())).toEqual([220, 230, 257, 250]);
    const stored = async (name: string) =>
      new Uint8Array(await (await overHttp(`${folder}/${name}`)).arrayBuffer());
    return { ftp, folder, stored };
  }

  test('manages directories and files', async () => {
    const { ftp, folder } = await session();
    const empty = await ftp.getDirectoryListing();
    expect(empty).toBeInstanceOf(Ftp.ListingResponse);
    expect([empty.getStatus(), empty.getListing()]).toEqual([226, []]);
    await ftp.createDirectory('a "b" é');
    await ftp.changeDirectory('a "b" é');
    expect((await ftp.getWorkingDirectory()).getDirectory().split('/').slice(-3).join('/')).toBe(
      `${folder}/a "b" é`,
    );
    expect((await ftp.parentDirectory()).isOk()).toBe(true);

    await ftp.uploadFromMemory(encode('12345'), 'old.txt');
    expect((await ftp.renameFile('old.txt', 'new name.txt')).getStatus()).toBe(Status.FileActionOk);
    expect((await ftp.renameFile('old.txt', 'x')).getStatus()).toBe(Status.FileUnavailable);
    expect((await ftp.getDirectoryListing()).getListing().toSorted()).toEqual(['a "b" é', 'new name.txt']);
    const [directory, file] = (await ftp.getDetailedListing())
      .getEntries()
      .toSorted((a, b) => a.name.localeCompare(b.name));
    expect([directory, file]).toMatchObject([
      { name: 'a "b" é', type: 'directory' },
      { name: 'new name.txt', type: 'file', size: 5 },
    ]);
    expect(Math.abs(file.modified!.getTime() - Date.now())).toBeLessThan(600_000);
    expect((await ftp.sendCommand('FEAT')).getMessage()).toMatch(/^Features.*\n EPSV\n.*\nEnd/s);

    const rest = [
      ftp.deleteFile('new name.txt'),
      ftp.deleteFile('new name.txt'),
      ftp.deleteDirectory('a "b" é'),
    ];
    rest.push(ftp.changeDirectory('a "b" é'), ftp.keepAlive(), ftp.disconnect(), ftp.keepAlive());
    expect((await Promise.all(rest)).map((response) => response.getStatus())).toEqual([
      250, 550, 250, 550, 200, 221, 1002,
    ]);
  });

  test('transfers in each mode, appends and resumes', async () => {
    const { ftp, folder, stored } = await session();
    const data = large.subarray(0, 3 << 20);
    const steps: unknown[] = [];
    const onProgress = (...step: unknown[]) => void steps.push(step);
    expect((await ftp.uploadFromMemory(data.subarray(0, 1000), 'a.bin')).getStatus()).toBe(226);
    await ftp.uploadFromMemory(data.subarray(1000, 2000), 'a.bin', Binary, true);
    await ftp.uploadFromMemory(data, 'a.bin', Binary, false, { resume: true, onProgress });
    expect([steps[0], steps.at(-1)]).toEqual([
      [2000, data.length],
      [data.length, data.length],
    ]);
    expect(isSame(await stored('a.bin'), data)).toBe(true);

    steps.length = 0;
    expect(isSame((await ftp.downloadToMemory('a.bin', Binary, { onProgress })).getData(), data)).toBe(true);
    expect([steps[0], steps.at(-1)]).toEqual([
      [0, data.length],
      [data.length, data.length],
    ]);

    await ftp.uploadFromMemory(encode('a\r\nb\r\n'), 'a.txt', Ascii);
    expect([
      decode(await stored('a.txt')),
      decode((await ftp.downloadToMemory('a.txt', Ascii)).getData()),
    ]).toEqual(['a\nb\n', 'a\r\nb\r\n']);
    // Neither server has EBCDIC.
    expect([500, 504]).toContain((await ftp.downloadToMemory('a.txt', Ebcdic)).getStatus());
    expect((await ftp.downloadToMemory('absent')).getStatus()).toBe(Status.FileUnavailable);
    expect([
      (await ftp.uploadFromMemory(new Uint8Array(0), 'empty')).getStatus(),
      (await ftp.downloadToMemory('empty')).getStatus(),
    ]).toEqual([226, 226]);

    await ftp.createDirectory('inner');
    expect((await ftp.upload(`http://127.0.0.1:${servers.http}/${folder}/a.bin`, 'inner')).getStatus()).toBe(
      226,
    );
    expect(isSame(await stored('inner/a.bin'), data)).toBe(true);
  });

  test('aborts a transfer either way, and stays in step', async () => {
    const { ftp, folder } = await session();
    await ftp.uploadFromMemory(large, 'large');
    const abortingMidway = () => {
      const controller = new AbortController();
      return { signal: controller.signal, onProgress: (done: number) => done > 0 && controller.abort() };
    };
    for (const start of [
      () => ftp.downloadToMemory('large', Binary, abortingMidway()),
      () => ftp.uploadFromMemory(large, 'copy', Binary, false, abortingMidway()),
    ]) {
      expect((await start()).getStatus()).toBe(Status.TransferAborted);
      expect((await ftp.getWorkingDirectory()).getDirectory()).toContain(folder);
    }
    expect((await ftp.getDirectoryListing()).getListing()).toContain('large');
  });
});

test('a wrong password and a refused connection are responses', async () => {
  const ftp = new Ftp();
  expect((await ftp.connect('localhost', servers.closed)).getStatus()).toBe(Status.ConnectionFailed);
  await ftp.connect('localhost', servers.pyftpdlib);
  expect((await ftp.login('player', 'wrong')).getStatus()).toBe(Status.NotLoggedIn);
  expect((await ftp.getDirectoryListing()).getStatus()).toBe(Status.NotLoggedIn);
  ftp[Symbol.dispose]();
  await expect(ftp.keepAlive()).rejects.toMatchObject({ code: 'DISPOSED' });
});
