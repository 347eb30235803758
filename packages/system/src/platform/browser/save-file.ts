import { SfmlError } from '../../errors/sfml-error.js';
import { fileName, type FileSource } from '../../files/file-source.js';

// Nothing tells when the browser has taken the data, and a "Save as" dialog may stay open for a while.
const keepMilliseconds = 60_000;

/** Offers bytes to the user as a download, under the last part of the file's name. */
export async function saveFile(file: FileSource, bytes: Uint8Array): Promise<void> {
  if (typeof document === 'undefined') {
    throw new SfmlError('UNAVAILABLE', 'a worker cannot start a download; send the bytes to the page');
  }
  const link = document.createElement('a');
  // A Blob takes no shared memory, hence the copy.
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
  link.download = fileName(file);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), keepMilliseconds);
}
