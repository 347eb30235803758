import { messageOf } from '../errors/failures.js';
import { SfmlError } from '../errors/sfml-error.js';
import { MutexState, type MutexLink } from './mutex-state.js';
import { Mutex, mutexState } from './mutex.js';
import { localValue, ThreadLocal } from './thread-local.js';

/**
 * The one message that a new thread gets. Cloning keeps identity, so the objects in `mutexes` and `locals` are
 * the very ones inside `argument`, and can be brought back to life where they stand.
 */
export interface Job {
  readonly module: string;
  readonly argument: unknown;
  readonly mutexes: { mutex: object; link: MutexLink }[];
  readonly locals: object[];
}

/** A job, the ports that go with it, and what to call when its thread has ended. */
export interface PackedJob {
  readonly job: Job;
  readonly ports: MessagePort[];
  release(): void;
}

/** Prepares a job for sending. */
export function packJob(module: string, argument: unknown): PackedJob {
  const objects = [...objectsIn(argument)];
  const shares = objects
    .filter((object): object is Mutex => mutexState in object)
    .map((mutex) => ({ mutex, ...mutex[mutexState].share() }));
  const mutexes = shares.map(({ mutex, link }) => ({ mutex, link }));
  return {
    job: { module, argument, mutexes, locals: objects.filter((object) => localValue in object) },
    ports: shares.flatMap(({ link }) => ('port' in link ? [link.port] : [])),
    release: () => shares.forEach(({ revoke }) => revoke()),
  };
}

/** The error for an argument that structured cloning refuses. */
export function uncopyableArgument(cause: unknown): SfmlError {
  const message = `The thread's argument cannot be copied to another thread: ${messageOf(cause)}`;
  return new SfmlError('INVALID_ARGUMENT', message, { cause });
}

/** Gives a received job's argument, with its mutexes and thread-local variables working. */
export function unpackArgument({ argument, mutexes, locals }: Job): unknown {
  for (const { mutex, link } of mutexes) {
    Object.setPrototypeOf(mutex, Mutex.prototype)[mutexState] = new MutexState(link);
  }
  for (const local of locals) Object.setPrototypeOf(local, ThreadLocal.prototype)[localValue] = undefined;
  return argument;
}

function objectsIn(root: unknown): Set<object> {
  const found = new Set<object>();
  const add = (value: unknown): void => {
    if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) found.add(value);
  };
  add(root);
  // A set's iterator also visits what is added on the way.
  for (const object of found) {
    if (object instanceof Map) object.forEach((value, key) => [key, value].forEach(add));
    else if (object instanceof Set || Array.isArray(object)) object.forEach(add);
    else Object.values(object).forEach(add);
  }
  return found;
}
