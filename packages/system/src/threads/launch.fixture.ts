import { Thread } from '../index.js';

export const tasks = new URL('./tasks.fixture.js', import.meta.url);

export function launch(task: string, value?: unknown) {
  const thread = new Thread(tasks, [task, value]);
  thread.launch();
  return thread;
}
