import { messageOf } from '../../errors/failures.js';
import { SfmlError, type SfmlErrorCode } from '../../errors/sfml-error.js';

const causes: Record<string, [SfmlErrorCode, string] | undefined> = {
  ENOENT: ['NOT_FOUND', 'no such file or directory'],
  ENOTDIR: ['NOT_FOUND', 'a part of the path is not a directory'],
  EACCES: ['ACCESS_DENIED', 'permission denied'],
  EPERM: ['ACCESS_DENIED', 'the operation is not permitted'],
  EROFS: ['ACCESS_DENIED', 'the file system is read-only'],
  EISDIR: ['IO', 'it is a directory'],
  ENOSPC: ['IO', 'no space is left on the device'],
  ENAMETOOLONG: ['INVALID_ARGUMENT', 'the name is too long'],
  ERR_INVALID_ARG_VALUE: ['INVALID_ARGUMENT', 'the name is not a valid path'],
};

/** Rethrows an error of `node:fs` as an SfmlError. Errors from users' callbacks pass unchanged. */
export function throwFileError(error: unknown): never {
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (error instanceof SfmlError || typeof code !== 'string') throw error;
  const [kind, message] = causes[code] ?? ['IO', messageOf(error)];
  throw new SfmlError(kind, message, { cause: error });
}
