// What the tests run in threads. It imports nothing: a Mutex must arrive in working order all the same.
const tasks = {
  echo: (value) => value,
  async fail() {
    throw Object.assign(new Error('bad level'), { name: 'SfmlError', code: 'CORRUPT' });
  },
  failLater: () => new Promise(() => setTimeout(() => JSON.parse('{'))),
  spin(channel) {
    new BroadcastChannel(channel).postMessage('spinning');
    for (;;);
  },
  swap(local) {
    const before = local.getValue();
    local.setValue('worker');
    return [before, local.getValue()];
  },
  keepLocked: (nested) => nested.get('deep')[0].lock(),
  async holdForEver({ mutex, channel }) {
    await mutex.lock();
    new BroadcastChannel(channel).postMessage('held');
    await new Promise((resolve) => setTimeout(resolve, 1e9));
  },
  // Both counts read, dawdle and then write, which loses counts unless the mutex holds.
  async countInMemory({ mutex, counter, rounds }) {
    for (let round = 0; round < rounds; round++) {
      await mutex.lock();
      const value = counter[0];
      if (round % 100 === 0) await new Promise((resolve) => setTimeout(resolve));
      counter[0] = value + 1;
      mutex.unlock();
    }
  },
  async countInCache({ mutex, rounds }) {
    const cache = await caches.open('counter');
    for (let round = 0; round < rounds; round++) {
      await mutex.lock();
      const value = await (await cache.match('/count')).json();
      await cache.put('/count', Response.json(value + 1));
      mutex.unlock();
    }
  },
};

export default ([name, value]) => tasks[name](value);
