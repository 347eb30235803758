import { Mutex } from '../index.js';
import { launch } from './launch.fixture.js';

/** Four threads each add 5,000 to a counter in shared memory. */
export async function countOnFourThreads(
  mutex = new Mutex(),
  counter = new Int32Array(new SharedArrayBuffer(4)),
) {
  await Promise.all([1, 2, 3, 4].map(() => launch('countInMemory', { mutex, counter, rounds: 5000 }).wait()));
  return counter[0];
}
