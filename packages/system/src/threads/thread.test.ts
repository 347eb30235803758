import { expect, test, vi } from 'vitest';
import { captureErr } from '../errors/capture-err.fixture.js';
import { SfmlError, Thread, ThreadLocal } from '../index.js';
import { launch, tasks } from './launch.fixture.js';

test('gives the result of a copy of the argument, taken at launch', async () => {
  const argument = { list: [1, 2], bytes: Uint8Array.of(3) };
  const thread = launch('echo', argument);
  argument.list.push(9);
  expect(await thread.wait()).toEqual({ list: [1, 2], bytes: Uint8Array.of(3) });

  thread.launch();
  thread.launch();
  argument.list.push(10);
  expect(await thread.wait()).toMatchObject({ list: [1, 2, 9, 10] });
});

test('rejects with what the thread threw, then or later', async () => {
  const [now, later] = await Promise.all(
    ['fail', 'failLater'].map((task) =>
      launch(task)
        .wait()
        .catch((error) => error),
    ),
  );
  expect(now).toBeInstanceOf(SfmlError);
  expect(now).toMatchObject({
    code: 'CORRUPT',
    message: 'bad level',
    stack: expect.stringContaining('tasks.fixture'),
  });
  expect(later.name).toBe('SyntaxError');
});

test('a failure that nobody waits for goes to err', async () => {
  const messages = captureErr();
  launch('fail');
  await vi.waitFor(
    () => expect(messages).toEqual([expect.stringMatching(/tasks.fixture.js" failed: bad level/)]),
    50_000,
  );
});

test('terminate stops an endless loop, and the launch queued behind it', async () => {
  const channel = new BroadcastChannel(crypto.randomUUID());
  const thread = launch('spin', channel.name);
  thread.launch();
  await new Promise((started) => (channel.onmessage = started));
  channel.close();
  await thread.terminate();
  await expect(thread.wait()).rejects.toMatchObject({ code: 'ABORTED' });
});

test('a ThreadLocal has one value in each thread', async () => {
  const local = new ThreadLocal('main');
  expect(await launch('swap', local).wait()).toEqual([undefined, 'worker']);
  expect(local.getValue()).toBe('main');
});

test('says what cannot be run or copied', async () => {
  const run = (module: string | URL) => {
    const thread = new Thread(module);
    thread.launch();
    return thread.wait();
  };
  expect(() => new Thread((() => {}) as never)).toThrow('takes the URL of a module, not a function');
  await expect(new Thread(tasks).wait()).rejects.toThrow('has not been launched');
  await expect(run('missing.js')).rejects.toThrow(/Failed to run ".*missing.js" as a thread/);
  await expect(run('data:text/javascript,')).rejects.toThrow('its default export is not a function');
  await expect(run('data:text/javascript,export default () => () => {}')).rejects.toThrow(
    'result cannot be copied',
  );
  await expect(launch('echo', () => {}).wait()).rejects.toThrow('argument cannot be copied');
});
