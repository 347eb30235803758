import { abortError, messageOf } from '../errors/failures.js';
import { SfmlError } from '../errors/sfml-error.js';
import { fileExtension } from './file-source.js';
import { readToEnd, type ReadOptions } from './transfer.js';

/** `fetch`, with failures to connect as SfmlErrors. */
export async function request(url: URL, init: RequestInit): Promise<Response> {
  if (url.username || url.password) {
    // fetch refuses these too, but repeats the password in its message.
    throw new SfmlError('INVALID_ARGUMENT', 'the URL must not hold a user name or password');
  }
  try {
    return await fetch(url, init);
  } catch (error) {
    throw networkError('the request failed', error, init.signal);
  }
}

/** Reads a response's whole body, or rejects with what its status means. */
export async function readResponse(
  response: Response,
  options: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader();
  let pending: Uint8Array = new Uint8Array(0);
  const read = async (buffer: Uint8Array): Promise<number> => {
    while (pending.length === 0) {
      const chunk = await reader?.read().catch((error: unknown) => {
        throw networkError('the download was cut off', error, options.signal);
      });
      if (!chunk?.value) return 0;
      pending = chunk.value;
    }
    const count = Math.min(buffer.length, pending.length);
    buffer.set(pending.subarray(0, count));
    pending = pending.subarray(count);
    return count;
  };

  try {
    if (!response.ok) throw statusError(response);
    const length = response.headers.has('content-encoding') ? null : response.headers.get('content-length');
    return await readToEnd(read, length && /^\d+$/.test(length) ? Number(length) : undefined, options);
  } catch (error) {
    reader?.cancel().catch(() => {});
    throw error;
  }
}

/** Development servers and single-page hosts answer for a missing file with their index page and "200 OK". */
export function refuseFallbackPage(url: URL, response: Response, start: Uint8Array): void {
  if (!response.headers.get('content-type')?.startsWith('text/html')) return;
  if (/^(|[sx]?html?|php|aspx?|jsp|cgi)$/.test(fileExtension(url))) return;
  if (/^\s*<(!doctype html|html)/i.test(new TextDecoder().decode(start.subarray(0, 256)))) {
    throw new SfmlError(
      'NOT_FOUND',
      'the server sent a web page in its place, so the file is probably missing',
    );
  }
}

/** Fetches all of a URL. */
export async function download(url: URL, options: ReadOptions): Promise<Uint8Array<ArrayBuffer>> {
  const response = await request(url, { signal: options.signal });
  const bytes = await readResponse(response, options);
  refuseFallbackPage(url, response, bytes);
  return bytes;
}

function statusError({ status, statusText }: Response): SfmlError {
  const isMissing = status === 404 || status === 410;
  const code = isMissing ? 'NOT_FOUND' : status === 401 || status === 403 ? 'ACCESS_DENIED' : 'NETWORK';
  return new SfmlError(code, `the server answered ${status} ${statusText}`.trimEnd());
}

function networkError(what: string, error: unknown, signal?: AbortSignal | null): SfmlError {
  if (signal?.aborted) return abortError(signal);
  // Node says only "fetch failed", and keeps the reason in `cause`.
  const reason = (error instanceof Error && error.cause && messageOf(error.cause)) || messageOf(error);
  return new SfmlError('NETWORK', `${what} (${reason})`, { cause: error });
}
