import { SfmlError } from '../../errors/sfml-error.js';
import { download } from '../../files/download.js';
import type { FileSource } from '../../files/file-source.js';
import { openRemoteFile } from '../../files/remote-file.js';
import type { Platform } from '../platform.js';

export { runThread } from './run-thread.js';
export { saveFile as writeFile } from './save-file.js';
export { yieldToEventLoop } from './yield.js';

function locate(file: FileSource): URL {
  try {
    return new URL(file, typeof document === 'undefined' ? location.href : document.baseURI);
  } catch (cause) {
    throw new SfmlError('INVALID_ARGUMENT', 'it is not a valid URL', { cause });
  }
}

export const readFile: Platform['readFile'] = async (file, options) => download(locate(file), options);

export const openFile: Platform['openFile'] = async (file, signal) => openRemoteFile(locate(file), signal);

export const moduleUrl: Platform['moduleUrl'] = (file) => locate(file).href;
