// Bundled into assets/thread-browser.js, which is where every Thread starts in browsers.
import { failure, type Outcome } from '../../threads/outcome.js';
import { runJob, sendOutcome } from '../../threads/run-job.js';

const send = (sfmlOutcome: Outcome): void => postMessage({ sfmlOutcome });

addEventListener('message', ({ data }) => void runJob(data, send), { once: true });

// As on Node, an error that nothing catches ends the thread.
addEventListener('error', (event) => {
  event.preventDefault();
  sendOutcome(failure(event.error ?? new Error(event.message)), send);
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  sendOutcome(failure(event.reason), send);
});
