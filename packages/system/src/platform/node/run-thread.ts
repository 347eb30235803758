import { Worker, type TransferListItem } from 'node:worker_threads';
import { SfmlError } from '../../errors/sfml-error.js';
import { uncopyableArgument, type PackedJob } from '../../threads/job.js';
import { failure, type Outcome } from '../../threads/outcome.js';

/** Runs a job in a worker thread. */
export function runThread({ job, ports }: PackedJob, signal: AbortSignal): Promise<Outcome | undefined> {
  const entry = new URL('../../../assets/thread-node.js', import.meta.url);
  let worker: Worker;
  try {
    // A worker inherits Node's options. `--input-type` forbids a file as its start, and `eval` skips `--import`.
    const source = encodeURIComponent(`import ${JSON.stringify(entry.href)}`);
    worker = new Worker(new URL(`data:text/javascript,${source}`), {
      workerData: job,
      transferList: ports as unknown as TransferListItem[],
    });
  } catch (error) {
    throw (error as Error).name === 'DataCloneError' ? uncopyableArgument(error) : error;
  }

  return new Promise((resolve) => {
    let outcome: Outcome | undefined;
    const terminate = (): void => void worker.terminate();
    signal.addEventListener('abort', terminate);
    worker.on('message', (message?: { sfmlOutcome?: Outcome }) => (outcome ??= message?.sfmlOutcome));
    worker.on('error', (error) => (outcome ??= failure(error)));
    worker.on('exit', (status) => {
      signal.removeEventListener('abort', terminate);
      if (outcome || signal.aborted) return resolve(outcome);
      const message = `The thread ended, with status ${status}, before its function gave a result.`;
      resolve(failure(new SfmlError('INVALID_STATE', message)));
    });
  });
}
