import { access, constants, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';

/** Writes beside the file and then renames, so that a failure leaves what was there. */
export async function writeLocalFile(file: string, bytes: Uint8Array): Promise<void> {
  const existing = await stat(file).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  // Renaming would replace a pipe or a device, where the user means to write into it.
  if (existing && !existing.isFile()) return writeFile(file, bytes);
  // Renaming would also get round a file's being read-only.
  if (existing) await access(file, constants.W_OK);

  const target = await followLinks(file);
  const temporary = path.join(path.dirname(target), `.${crypto.randomUUID()}.tmp`);
  const handle = await open(temporary, 'wx', existing?.mode);
  try {
    try {
      // Some file systems have no permissions to set.
      if (existing) await handle.chmod(existing.mode).catch(() => {});
      await handle.writeFile(bytes);
      await handle.datasync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** Where a chain of symbolic links ends, even if nothing is there yet. */
async function followLinks(file: string): Promise<string> {
  const link = await readlink(file).catch(() => undefined);
  return link === undefined ? file : followLinks(path.resolve(await realpath(path.dirname(file)), link));
}
