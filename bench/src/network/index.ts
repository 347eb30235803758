import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { compileCpp, findTool } from '@sfml-ts/testing';
import type { Benchmark, Comparison, Contestants, Measurement, Sample } from '../harness/benchmark.js';
import { nodeArguments, runNode, runProgram } from '../harness/programs.js';
import { figure } from '../harness/statistics.js';
import type { CrowdResult } from './crowd.js';
import type { RoundTrip } from './ftp-transfer.js';
import { startFtpServer, startServer } from './servers.js';

const sibling = (name: string): URL => new URL(name, import.meta.url);

/** Runs a program as a server, and again, with the server's port as its last argument, as the client. */
async function runPair<Result = Sample>(program: string, args: (string | number)[]): Promise<Result> {
  const server = await startServer(program, args);
  return runProgram<Result>(program, [...args, server.port]).finally(server.stop);
}

async function packetPrograms(mode: string, count: number): Promise<Contestants> {
  const program = await compileCpp(sibling('packets.cpp'), ['-O2']);
  return {
    ours: () => runPair(process.execPath, [...nodeArguments(sibling('packets.ts')), mode, count]),
    theirs: () => runPair(program, [mode, count]),
  };
}

const packetRate: Comparison = {
  id: 'network-packets',
  work: '26-byte packets over TCP, two processes',
  peer: 'C++ SFML',
  unit: 'million a second',
  target: { atLeast: 1.2 },
  prepare: () => packetPrograms('stream', 1_500_000),
};

const roundTrip: Comparison = {
  id: 'network-latency',
  work: 'Round trip of a 26-byte packet, two processes',
  peer: 'C++ SFML',
  unit: 'µs',
  prepare: () => packetPrograms('ping-pong', 30_000),
};

const ftpDownload: Comparison = {
  id: 'network-ftp-download',
  work: 'FTP download of 512 MiB to disk',
  peer: 'basic-ftp',
  unit: 'MB/s',
  target: { atLeast: 1 },
  async prepare() {
    const { port, downloads, stop } = await startFtpServer(512);
    const run = (client: string): Promise<Sample> =>
      runNode(sibling('ftp-transfer.ts'), [client, port, 'data.bin', downloads]);
    return { ours: () => run('sfml-ts'), theirs: () => run('basic-ftp'), close: stop };
  },
};

const crowd: Measurement = {
  id: 'network-selector',
  work: '1,000 clients on one SocketSelector, 100 round trips each',
  target: 'nothing lost',
  async measure() {
    const [clients, rounds] = [1000, 100];
    const args = [...nodeArguments(sibling('crowd.ts')), clients, rounds];
    const { echoed, seconds } = await runPair<CrowdResult>(process.execPath, args);
    const lost = clients * rounds - echoed;
    return { result: `${lost} lost, ${figure(echoed / seconds)} round trips a second`, met: lost === 0 };
  },
};

const ftpMemory: Measurement = {
  id: 'network-ftp-memory',
  work: 'FTP download of 1 GiB and upload of it back, intact',
  target: 'flat: under 64 MB of growth',
  async measure() {
    const { port, root, downloads, stop } = await startFtpServer(1024);
    try {
      const { growth, peak } = await runNode<RoundTrip>(sibling('ftp-transfer.ts'), [
        'round-trip',
        port,
        'data.bin',
        downloads,
      ]);
      await promisify(execFile)(findTool('cmp'), ['data.bin', 'returned/data.bin'], { cwd: root });
      return {
        result: `${figure(growth / 1e6)} MB of growth, ${figure(peak / 1e6)} MB at the peak`,
        met: growth < 64e6,
      };
    } finally {
      await stop();
    }
  },
};

export const benchmarks: Benchmark[] = [packetRate, roundTrip, crowd, ftpDownload, ftpMemory];
