// Usage: ftp-transfer.ts sfml-ts|basic-ftp|round-trip PORT FILE FOLDER
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { Ftp } from '@sfml-ts/network';
import { Client } from 'basic-ftp';

/** What a download and an upload back cost in memory. */
export interface RoundTrip {
  /** How far the resident size rose over what it was after the first 64 MB, in bytes. */
  readonly growth: number;
  readonly peak: number;
}

const [mode, port, name, folder] = process.argv.slice(2);
const file = path.join(folder, name);

async function expectOk(pending: Promise<Ftp.Response>): Promise<void> {
  const response = await pending;
  if (!response.isOk()) throw new Error(`${response.getStatus()} ${response.getMessage()}`);
}

async function logIn(): Promise<Ftp> {
  const ftp = new Ftp();
  await expectOk(ftp.connect('127.0.0.1', Number(port)));
  await expectOk(ftp.login());
  return ftp;
}

async function timeDownload(download: () => Promise<unknown>): Promise<void> {
  const start = performance.now();
  await download();
  const value = (await stat(file)).size / 1000 / (performance.now() - start);
  const hash = createHash('sha1');
  for await (const part of createReadStream(file, { highWaterMark: 1 << 20 })) hash.update(part as Buffer);
  console.log(JSON.stringify({ value, output: hash.digest('hex') }));
}

if (mode === 'sfml-ts') {
  const ftp = await logIn();
  await timeDownload(() => expectOk(ftp.download(name, folder)));
} else if (mode === 'basic-ftp') {
  const client = new Client();
  await client.access({ host: '127.0.0.1', port: Number(port) });
  await timeDownload(() => client.downloadTo(file, name));
  client.close();
} else {
  const ftp = await logIn();
  let [settled, peak] = [0, 0];
  const onProgress = (done: number): void => {
    peak = Math.max(peak, process.memoryUsage.rss());
    if (done >= 64e6) settled ||= peak;
  };
  await expectOk(ftp.download(name, folder, Ftp.TransferMode.Binary, { onProgress }));
  await expectOk(ftp.upload(file, 'returned', Ftp.TransferMode.Binary, false, { onProgress }));
  console.log(JSON.stringify({ growth: peak - settled, peak } satisfies RoundTrip));
}
await rm(file);
