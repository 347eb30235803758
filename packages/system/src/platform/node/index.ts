import { fileURLToPath, pathToFileURL } from 'node:url';
import { SfmlError } from '../../errors/sfml-error.js';
import { download } from '../../files/download.js';
import { absoluteUrlOf, type FileSource } from '../../files/file-source.js';
import { openRemoteFile } from '../../files/remote-file.js';
import type { Platform } from '../platform.js';
import { throwFileError } from './file-errors.js';
import { openLocalFile, readLocalFile } from './read-file.js';
import { writeLocalFile } from './write-file.js';

export { runThread } from './run-thread.js';

/** A path for what is on disk, and a URL for what must be fetched. */
function locate(file: FileSource): string | URL {
  const url = absoluteUrlOf(file);
  return url?.protocol === 'file:' ? fileURLToPath(url) : (url ?? file);
}

export const readFile: Platform['readFile'] = async (file, options) => {
  const place = locate(file);
  return place instanceof URL
    ? download(place, options)
    : readLocalFile(place, options).catch(throwFileError);
};

export const openFile: Platform['openFile'] = async (file, signal) => {
  const place = locate(file);
  return place instanceof URL
    ? openRemoteFile(place, signal)
    : openLocalFile(place, signal).catch(throwFileError);
};

export const writeFile: Platform['writeFile'] = async (file, bytes) => {
  const place = locate(file);
  if (place instanceof URL)
    throw new SfmlError('INVALID_ARGUMENT', 'only a path or a file: URL can be written');
  return writeLocalFile(place, bytes).catch(throwFileError);
};

export const yieldToEventLoop: Platform['yieldToEventLoop'] = () =>
  new Promise((resolve) => setImmediate(resolve));

export const moduleUrl: Platform['moduleUrl'] = (file) =>
  (absoluteUrlOf(file) ?? pathToFileURL(file as string)).href;
