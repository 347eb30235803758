import { describeValue } from '../errors/failures.js';
import { SfmlError } from '../errors/sfml-error.js';

/** Names a file: a path or a URL on Node, and a URL, which may be relative to the page, in browsers. */
export type FileSource = string | URL;

/** Refuses what plain JavaScript may pass in place of a file's name. */
export function checkFileSource(file: FileSource): void {
  if (file instanceof URL || (typeof file === 'string' && file !== '')) return;
  throw new SfmlError('INVALID_ARGUMENT', `expected a path or a URL, not ${describeValue(file)}`);
}

/** The URL that `file` is or spells out; `undefined` for a path or a relative URL. */
export function absoluteUrlOf(file: FileSource): URL | undefined {
  if (file instanceof URL) return file;
  if (!/^((https?|file):\/\/|blob:|data:.*,)/i.test(file)) return undefined;
  try {
    return new URL(file);
  } catch {
    return undefined;
  }
}

/** A file's name for messages, without quotes. It leaves out a URL's password, query and inline data. */
export function describeFile(file: FileSource): string {
  const url = absoluteUrlOf(file);
  if (!url) return String(file);
  if (url.protocol === 'data:') return `${url.href.slice(0, Math.min(url.href.indexOf(',') + 1, 60))}…`;
  if (url.protocol === 'blob:') return url.href;
  if (url.protocol !== 'file:') return `${url.protocol}//${url.host}${url.pathname}`;
  return decodePath(url.host ? `//${url.host}${url.pathname}` : url.pathname.replace(/^\/(?=\w:)/, ''));
}

/** The last part of a file's path. */
export function fileName(file: FileSource): string {
  const url = absoluteUrlOf(file);
  if (url?.protocol === 'data:') return '';
  return (url ? decodePath(url.pathname) : String(file)).replace(/^.*[/\\]/s, '');
}

/** A file's extension in lower case, without the dot; empty if it has none. */
export function fileExtension(file: FileSource): string {
  return /\.([^.]*)$/.exec(fileName(file))?.[1].toLowerCase() ?? '';
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
