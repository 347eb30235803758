import { expect, test } from 'vitest';
import { Lock, Mutex } from '../index.js';
import { launch } from './launch.fixture.js';

test('is recursive, and refuses an unlock too many', async () => {
  const mutex = new Mutex();
  await mutex.lock();
  await mutex.lock();
  mutex.unlock();
  mutex.unlock();
  expect(() => mutex.unlock()).toThrow('This thread does not hold the Mutex');
});

test('a Lock unlocks once, however its block is left', async () => {
  const mutex = new Mutex();
  await expect(async () => {
    using lock = await Lock.acquire(mutex);
    throw lock;
  }).rejects.toBeInstanceOf(Lock);
  const lock = await Lock.acquire(mutex);
  lock.dispose();
  lock.dispose();
  expect(() => mutex.unlock()).toThrow('does not hold');
  expect(() => Reflect.construct(Lock, [mutex])).toThrow('Use `await Lock.acquire(mutex)`');
});

test('is found deep in the argument, and freed by a thread that ends holding it', async () => {
  const mutex = new Mutex();
  await launch('keepLocked', new Map([['deep', [mutex]]])).wait();
  await expect(mutex.lock()).resolves.toBeUndefined();
});

test('keeps this thread out until the one that holds it is terminated', async () => {
  const mutex = new Mutex();
  const channel = new BroadcastChannel(crypto.randomUUID());
  const holder = launch('holdForEver', { mutex, channel: channel.name });
  await new Promise((held) => (channel.onmessage = held));
  channel.close();

  let isMine = false;
  const locking = mutex.lock().then(() => (isMine = true));
  await launch('echo').wait();
  expect(isMine).toBe(false);
  expect(() => mutex.unlock()).toThrow('Was lock() awaited?');
  await holder.terminate();
  expect(await locking).toBe(true);
});
