import { isMainThread } from 'node:worker_threads';
import { Mutex, Thread } from '../index.js';
import { countOnFourThreads } from './four-counters.fixture.js';

type Shared = Required<Parameters<typeof countOnFourThreads>>;

/** A thread in TypeScript that hands its mutex on to threads of its own. */
export default async function middle([mutex, counter]: Shared) {
  await countOnFourThreads(mutex, counter);
  for (const word of ['all', 'is', 'printed']) console.log(word);
}

if (isMainThread) {
  const shared: Shared = [new Mutex(), new Int32Array(new SharedArrayBuffer(4))];
  const thread = new Thread(import.meta.url, shared);
  thread.launch();
  await Promise.all([thread.wait(), countOnFourThreads(...shared)]);
  console.log(shared[1][0]);
}
