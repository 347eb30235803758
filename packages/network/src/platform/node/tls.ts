import { createPrivateKey, X509Certificate } from 'node:crypto';
import { isIP, type Socket } from 'node:net';
import { connect, createSecureContext, TLSSocket, type SecureContext } from 'node:tls';
import type { BytesLike } from '@sfml-ts/system';
import { toBytes } from '@sfml-ts/system/internal';
import type { TlsSettings } from '../../transport/link.js';

/** The first byte of any DER certificate or key. */
const derSequence = 0x30;

function toBuffer(data: string | BytesLike): Buffer {
  return typeof data === 'string' ? Buffer.from(data) : Buffer.from(toBytes(data));
}

function certificatesAsPem(data: string | BytesLike): string {
  const bytes = toBuffer(data);
  if (bytes.includes('-----BEGIN ')) return bytes.toString();
  if (bytes[0] === derSequence) return new X509Certificate(bytes).toString();
  throw new Error("the certificates are neither PEM nor DER: pass the file's content, not its name");
}

function keyAsPem(data: string | BytesLike, passphrase: string | undefined): string | Buffer {
  const key = toBuffer(data);
  if (key.includes('-----BEGIN ')) return key;
  for (const type of ['pkcs8', 'pkcs1', 'sec1'] as const) {
    try {
      return createPrivateKey({ key, format: 'der', type, passphrase }).export({
        format: 'pem',
        type: 'pkcs8',
      });
    } catch {
      // DER does not say which of the three layouts it has.
    }
  }
  throw new Error('the private key is neither PEM nor DER, or its password is wrong');
}

/** Throws if the certificates or the key are unusable. */
export function contextFor(settings: TlsSettings): SecureContext {
  const certificates =
    settings.certificates === undefined ? undefined : certificatesAsPem(settings.certificates);
  if (!('privateKey' in settings)) return createSecureContext({ ca: certificates });
  const { privateKey, password } = settings;
  return createSecureContext({
    cert: certificates,
    key: keyAsPem(privateKey, password),
    passphrase: password,
  });
}

/** Starts a handshake over `socket`. */
export function secure(
  socket: Socket,
  settings: TlsSettings,
  secureContext: SecureContext,
  session: Buffer | undefined,
): TLSSocket {
  if ('privateKey' in settings) return new TLSSocket(socket, { isServer: true, secureContext });
  const { hostname: host, verify: rejectUnauthorized } = settings;
  const servername = isIP(host) ? undefined : host;
  return connect({ socket, secureContext, session, host, servername, rejectUnauthorized });
}
