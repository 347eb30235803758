import { randomUUID } from 'node:crypto';
import { constants, copyFile, lstat, open, realpath, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LocalFile } from '../../ftp/local-file.js';

const absent = (): undefined => undefined;

/** Downloads beside the target and renames at the end. With `resume`, that file is `name.part` and outlives a failure. */
export async function createDownload(
  directory: string | URL,
  name: string,
  resume: boolean,
): Promise<LocalFile> {
  const isUrl = directory instanceof URL || directory.startsWith('file://');
  const named = path.join(isUrl ? fileURLToPath(directory) : directory, name);
  const target = (await realpath(named).catch(absent)) ?? named;
  const existing = await stat(target).catch(absent);
  if (existing && !existing.isFile()) throw new Error(`"${named}" is not a regular file`);

  const partial = resume ? `${target}.part` : path.join(path.dirname(target), `.${randomUUID()}.part`);
  const earlier = resume ? await lstat(partial).catch(absent) : undefined;
  if (earlier && !earlier.isFile()) throw new Error(`"${partial}" is not a regular file`);
  if (resume && existing && !earlier) await copyFile(target, partial, constants.COPYFILE_FICLONE);
  const file = await open(partial, constants.O_WRONLY | constants.O_CREAT, existing ? 0o600 : 0o666);
  let position = (await file.stat()).size;
  let hasGrown = false;

  return {
    resumeAt: position,
    async restart(): Promise<void> {
      await file.truncate((position = 0));
    },
    async write(bytes): Promise<void> {
      hasGrown = true;
      for (let done = 0; done < bytes.length;) {
        const { bytesWritten } = await file.write(bytes, done, bytes.length - done, position);
        done += bytesWritten;
        position += bytesWritten;
      }
    },
    async commit(): Promise<void> {
      if (existing) await file.chmod(existing.mode).catch(absent);
      await file.close();
      await rename(partial, target);
    },
    async abandon(): Promise<void> {
      await file.close().catch(absent);
      const isWorthKeeping = resume && (hasGrown || earlier !== undefined);
      if (!isWorthKeeping) await rm(partial, { force: true }).catch(absent);
    },
  };
}
