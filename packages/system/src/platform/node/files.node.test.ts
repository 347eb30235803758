import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { findTool, programArguments } from '@sfml-ts/testing';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { captureErr } from '../../errors/capture-err.fixture.js';
import { FileInputStream } from '../../index.js';
import { readFileBytes, writeFileBytes } from '../../internal.js';

let folder: string;
const inFolder = (name: string) => path.join(folder, name);
const abc = new TextEncoder().encode('abc');
const limit = { maxBytes: 1000 };

beforeEach(() => {
  folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'sfml-files-')));
  return () => fs.rmSync(folder, { recursive: true });
});

test('takes a path, a URL or the text of a URL, whatever the name holds', async () => {
  const file = inFolder('é 100% #1?.bin');
  await writeFileBytes(pathToFileURL(file), abc);
  for (const source of [file, pathToFileURL(file), pathToFileURL(file).href]) {
    expect(await readFileBytes(source, limit)).toEqual(abc);
  }
});

test('names the cause of a failure', async () => {
  await expect(FileInputStream.fromFile(inFolder('x'))).rejects.toMatchObject({
    code: 'NOT_FOUND',
    message: `Failed to open "${inFolder('x')}": no such file or directory`,
  });
  await expect(readFileBytes(folder, limit)).rejects.toThrow('it is a directory');
  await expect(writeFileBytes(folder, abc)).rejects.toThrow('it is a directory');
  await expect(writeFileBytes(inFolder('no/x'), abc)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(readFileBytes(undefined as never, limit)).rejects.toThrow(
    'expected a path or a URL, not undefined',
  );
});

test('seeks past 4 GiB, and refuses to read such a file whole', async () => {
  const file = inFolder('sparse');
  const descriptor = fs.openSync(file, 'w');
  fs.writeSync(descriptor, abc, 0, 3, 5e9);
  fs.closeSync(descriptor);
  using stream = await FileInputStream.fromFile(file);
  const buffer = new Uint8Array(4);
  expect([stream.getSize(), stream.seek(5e9), await stream.read(buffer), ...buffer]).toEqual([
    5e9 + 3,
    5e9,
    3,
    97,
    98,
    99,
    0,
  ]);
  await expect(readFileBytes(file, limit)).rejects.toMatchObject({ code: 'TOO_LARGE' });
});

test('a file that shrinks while open is an error, not a run of zeros', async () => {
  const messages = captureErr();
  fs.writeFileSync(inFolder('a'), abc);
  using stream = await FileInputStream.fromFile(inFolder('a'));
  fs.truncateSync(inFolder('a'), 1);
  expect([await stream.read(new Uint8Array(3)), messages]).toEqual([
    -1,
    [expect.stringContaining('became shorter')],
  ]);
});

test('reads from and writes into a pipe', async () => {
  const pipe = inFolder('pipe');
  execFileSync(findTool('mkfifo'), [pipe]);
  const [stream] = await Promise.all([FileInputStream.fromFile(pipe), writeFileBytes(pipe, abc)]);
  expect([stream.getSize(), fs.statSync(pipe).isFIFO()]).toEqual([3, true]);
});

test('saving keeps links and permissions, and leaves nothing behind', async () => {
  fs.writeFileSync(inFolder('real'), 'old', { mode: 0o600 });
  fs.symlinkSync('real', inFolder('link'));
  await writeFileBytes(inFolder('link'), abc);
  expect([fs.readFileSync(inFolder('real'), 'utf8'), fs.statSync(inFolder('real')).mode & 0o777]).toEqual([
    'abc',
    0o600,
  ]);
  expect(fs.readdirSync(folder)).toEqual(['link', 'real']);
});

test('a save that fails half way keeps the old file', () => {
  fs.writeFileSync(inFolder('save'), 'old');
  const program = programArguments(new URL('./save-large.fixture.ts', import.meta.url));
  const command = ['--fsize=1000000', process.execPath, ...program, inFolder('save')];
  expect(execFileSync(findTool('prlimit'), command, { encoding: 'utf8' })).toContain('file too large');
  expect([fs.readFileSync(inFolder('save'), 'utf8'), fs.readdirSync(folder)]).toEqual(['old', ['save']]);
});

/** The paths that this process has open. Other descriptors close at any moment, the listing's own included. */
const openPaths = () =>
  fs.readdirSync('/proc/self/fd').flatMap((descriptor) => {
    try {
      return fs.readlinkSync(`/proc/self/fd/${descriptor}`);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
      throw error;
    }
  });

test('a forgotten stream closes its file, before Node would with a warning', async () => {
  const warned = vi.fn();
  process.on('warning', warned);
  onTestFinished(() => void process.off('warning', warned));
  fs.writeFileSync(inFolder('a'), abc);
  const isOpen = () => openPaths().includes(inFolder('a'));
  expect(await FileInputStream.fromFile(inFolder('a')).then(isOpen)).toBe(true);
  await vi.waitUntil(() => (globalThis.gc!(), !isOpen()), 30_000);
  await setTimeout();
  expect(warned).not.toHaveBeenCalled();
});
