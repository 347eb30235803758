// Bundled into assets/thread-node.js, which is where every Thread starts on Node.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import type { Job } from '../../threads/job.js';
import { runJob } from '../../threads/run-job.js';

const job: Job = workerData;
if (/\.[cm]?tsx?$/.test(new URL(job.module).pathname)) await useProjectsTsx();
await runJob(job, (sfmlOutcome) => parentPort?.postMessage({ sfmlOutcome }));
// What the thread printed reaches the terminal through the main thread, and exiting would cut it off.
await Promise.all([flush(process.stdout), flush(process.stderr)]);
process.exit();

/** On Node 20, tsx does not follow a program into its workers by itself. */
async function useProjectsTsx(): Promise<void> {
  try {
    // Only `require` can resolve from another module, but only the ES build of this API works.
    const api = createRequire(job.module)
      .resolve('tsx/esm/api')
      .replace(/\.cjs$/, '.mjs');
    (await import(pathToFileURL(api).href)).register();
  } catch {
    // Without tsx, Node either strips the types itself or says that it cannot.
  }
}

function flush(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((done) => stream.write('', done));
}
