import { SfmlError } from '@sfml-ts/system';
import {
  decodeField,
  toByteString,
  type HttpMessage,
  type HttpReply,
  type HttpSettings,
} from '../../http/exchange.js';
import { tooLarge } from '../../http/response-parser.js';
import { joinBytes } from '../../transport/byte-queue.js';

async function readBody(
  response: Response,
  { maxBodySize, onProgress }: HttpSettings,
): Promise<Uint8Array<ArrayBuffer>> {
  const { headers } = response;
  // The stated length is that of the compressed body, and another origin may hide that it is compressed.
  const stated = headers.has('content-encoding')
    ? undefined
    : Number(headers.get('content-length')) || undefined;
  const reader = response.body?.getReader();
  const parts: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (Math.max(size, stated ?? 0) > maxBodySize) {
      await reader?.cancel();
      throw tooLarge(maxBodySize);
    }
    parts.push(next.value);
    onProgress?.(size, stated !== undefined && size <= stated ? stated : undefined);
  }
  return joinBytes(parts);
}

export async function sendHttp(message: HttpMessage, settings: HttpSettings): Promise<HttpReply> {
  const { origin, uri, method, body } = message;
  const response = await fetch(origin + uri, {
    method,
    body,
    headers: [...message.fields].map(([name, value]): [string, string] => [name, toByteString(value)]),
    redirect: settings.followRedirects ? 'follow' : 'manual',
    cache: 'no-store',
    signal: settings.signal,
  }).catch((cause: unknown) => {
    settings.signal.throwIfAborted();
    throw new SfmlError('NETWORK', 'the server cannot be reached, or does not allow this origin (CORS)', {
      cause,
    });
  });
  const fields = new Map<string, string[]>();
  for (const [name, value] of response.headers) {
    fields.set(name, [decodeField(Uint8Array.from(value, (character) => character.charCodeAt(0)))]);
  }
  // Of a redirect that is not followed, a page learns only that it is one.
  const status = response.type === 'opaqueredirect' ? 302 : response.status;
  return { status, majorVersion: 1, minorVersion: 1, fields, body: await readBody(response, settings) };
}
