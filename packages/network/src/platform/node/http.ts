import { constants } from 'node:buffer';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
import { SfmlError } from '@sfml-ts/system';
import { messageOf } from '@sfml-ts/system/internal';
import { unbracketed } from '../../address/address-text.js';
import { encodeUri, type HttpMessage, type HttpReply, type HttpSettings } from '../../http/exchange.js';
import { listOf, ResponseParser, tooLarge } from '../../http/response-parser.js';
import { Connection } from '../../transport/connection.js';
import { unlessAborted } from '../../transport/deadline.js';
import { TcpLink } from './tcp-link.js';

// node:http cannot send HTTP/1.0, which is SFML's default, and refuses lines that end in a bare LF.

const mostRedirects = 20;
const uploadStep = 256 << 10;

function headOf({ origin, uri, method, version, fields, body }: HttpMessage): Buffer {
  const all = new Map([
    ['host', new URL(origin).host],
    ['from', 'user@sfml-ts.invalid'],
    ['user-agent', 'sfml-ts'],
    ['connection', 'close'],
  ]);
  // A part of a compressed body cannot be unpacked, and HEAD should tell the real length.
  if (!fields.has('range') && method !== 'HEAD') all.set('accept-encoding', 'gzip');
  for (const [name, value] of fields) all.set(name, value);
  if (body) all.set('content-length', String(body.length));
  const lines = [...all].map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(`${method} ${uri} HTTP/${version}\r\n${lines.join('')}\r\n`);
}

async function upload(connection: Connection, message: HttpMessage, signal: AbortSignal): Promise<void> {
  const { body = new Uint8Array(0) } = message;
  let isOpen = await connection.write(headOf(message), signal);
  for (let at = 0; isOpen && at < body.length; at += uploadStep) {
    isOpen = await connection.write(body.subarray(at, at + uploadStep), signal);
  }
}

async function exchange(message: HttpMessage, settings: HttpSettings): Promise<HttpReply> {
  const { signal, verifyServer = true, certificates, maxBodySize, onProgress } = settings;
  const url = new URL(message.origin);
  const isSecure = url.protocol === 'https:';
  const hostname = unbracketed(url.hostname);
  const connection = new Connection(
    await TcpLink.connect(hostname, Number(url.port) || (isSecure ? 443 : 80), signal),
  );
  try {
    if (isSecure) await connection.startTls({ hostname, verify: verifyServer, certificates }, signal);
    // A server may answer, and refuse, before it has read the body.
    void upload(connection, message, signal);
    const parser = new ResponseParser(message.method === 'HEAD', maxBodySize);
    for (let isWhole = false; !isWhole;) {
      const bytes = await connection.read(signal);
      if (!bytes && connection.failure) throw connection.failure;
      isWhole = !bytes || parser.push(bytes);
      if (bytes && parser.received > 0) onProgress?.(parser.received, parser.expected);
    }
    const reply = parser.finish();
    if (!connection.isCongested()) connection.close();
    else connection.abort();
    return reply;
  } catch (error) {
    connection.abort();
    throw error;
  }
}

function decompressorFor(coding: string, body: Uint8Array): typeof gunzip | undefined {
  if (coding === 'gzip' || coding === 'x-gzip') return gunzip;
  if (coding === 'br') return brotliDecompress;
  // Some servers leave out the zlib header that "deflate" calls for.
  if (coding === 'deflate') return (body[0] & 0xf) === 8 ? inflate : inflateRaw;
  return undefined;
}

async function decompress(reply: HttpReply, maxBodySize: number): Promise<HttpReply> {
  if (reply.body.length === 0 || reply.status === 206) return reply;
  const codings = [...listOf(reply.fields, 'content-encoding'), ...listOf(reply.fields, 'transfer-encoding')];
  const options = {
    maxOutputLength: Math.min(Math.floor(maxBodySize), constants.MAX_LENGTH),
    chunkSize: 256 << 10,
  };
  let { body } = reply;
  for (const coding of codings.filter((name) => name !== 'chunked' && name !== 'identity').reverse()) {
    const run = decompressorFor(coding, body);
    if (!run) break;
    try {
      body = new Uint8Array(await promisify(run)(body, options));
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(maxBodySize);
      throw new SfmlError('CORRUPT', `the ${coding} body is damaged: ${messageOf(cause)}`, { cause });
    }
  }
  return { ...reply, body };
}

/** The request that a redirect asks for, by the rules of `fetch`. One from HTTPS to HTTP is not followed. */
function redirected(message: HttpMessage, { status, fields }: HttpReply): HttpMessage | undefined {
  const location = fields.get('location')?.[0];
  const base = message.origin + message.uri;
  if (![301, 302, 303, 307, 308].includes(status) || !location || !URL.canParse(location, base))
    return undefined;
  const url = new URL(location, base);
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && base.startsWith('http:'))) return undefined;

  const becomesGet = status === 303 ? message.method !== 'HEAD' : status < 303 && message.method === 'POST';
  const kept = [...message.fields]
    .filter(([name]) => !becomesGet || !name.startsWith('content-'))
    .filter(
      ([name]) => url.origin === message.origin || !/^(host|cookie|(proxy-)?authorization)$/.test(name),
    );
  const next = {
    ...message,
    origin: url.origin,
    uri: encodeUri(url.pathname + url.search),
    fields: new Map(kept),
  };
  return becomesGet ? { ...next, method: 'GET', body: undefined } : next;
}

export async function sendHttp(first: HttpMessage, settings: HttpSettings): Promise<HttpReply> {
  let message = first;
  for (let count = 0; count <= mostRedirects; count++) {
    const reply = await exchange(message, settings);
    const next = settings.followRedirects ? redirected(message, reply) : undefined;
    if (!next) return unlessAborted(decompress(reply, settings.maxBodySize), settings.signal);
    message = next;
  }
  throw new Error(`it was redirected more than ${mostRedirects} times`);
}
