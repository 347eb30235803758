import { access, constants, stat } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { SfmlError, type FileSource } from '@sfml-ts/system';

/** Finds a missing or read-only folder now, not after an hour of recording. */
export async function checkWritable(file: FileSource): Promise<void> {
  const name = String(file);
  const local = name.startsWith('file:') ? fileURLToPath(name) : name;
  const existing = await stat(local).catch(() => undefined);
  if (existing?.isDirectory()) throw new SfmlError('IO', 'it is a directory');
  await access(existing ? local : path.dirname(local), constants.W_OK).catch(
    (cause: NodeJS.ErrnoException) => {
      throw cause.code === 'ENOENT' || cause.code === 'ENOTDIR'
        ? new SfmlError('NOT_FOUND', 'no such directory', { cause })
        : new SfmlError('ACCESS_DENIED', 'permission denied', { cause });
    },
  );
}

const unfinished = new Set<() => void>();

function finishAll(): void {
  for (const finish of unfinished) finish();
}

/** Calls `finish` if the event loop runs dry. The function that it gives takes that back. */
export function beforeExit(finish: () => void): () => void {
  if (unfinished.size === 0) process.on('beforeExit', finishAll);
  unfinished.add(finish);
  return () => {
    unfinished.delete(finish);
    if (unfinished.size === 0) process.off('beforeExit', finishAll);
  };
}
