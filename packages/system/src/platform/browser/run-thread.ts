import { SfmlError } from '../../errors/sfml-error.js';
import { uncopyableArgument, type PackedJob } from '../../threads/job.js';
import { failure, type Outcome } from '../../threads/outcome.js';

/** Runs a job in a web worker. */
export async function runThread(
  { job, ports }: PackedJob,
  signal: AbortSignal,
): Promise<Outcome | undefined> {
  const worker = startWorker();
  const ended = new AbortController();
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => resolve(undefined), { signal: ended.signal });
      worker.onmessage = ({ data }) => data?.sfmlOutcome && resolve(data.sfmlOutcome);
      worker.onerror = () => {
        const message =
          "The thread's worker did not start. Does the page's Content-Security-Policy allow it?";
        resolve(failure(new SfmlError('UNAVAILABLE', message)));
      };
      try {
        worker.postMessage(job, ports);
      } catch (error) {
        reject(uncopyableArgument(error));
      }
    });
  } finally {
    ended.abort();
    worker.terminate();
  }
}

function startWorker(): Worker {
  const entry = new URL('../../../assets/thread-browser.js', import.meta.url);
  if (!entry.protocol.startsWith('http') || entry.origin === location.origin) {
    // Bundlers know a worker only by this very form.
    return new Worker(new URL('../../../assets/thread-browser.js', import.meta.url), { type: 'module' });
  }
  // A worker must start from the page's own origin, which a CDN is not.
  const stub = URL.createObjectURL(
    new Blob([`import ${JSON.stringify(entry.href)};`], { type: 'text/javascript' }),
  );
  const worker = new Worker(stub, { type: 'module' });
  URL.revokeObjectURL(stub);
  return worker;
}
