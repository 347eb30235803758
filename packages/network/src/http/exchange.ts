import type { BytesLike, TransferOptions } from '@sfml-ts/system';

/** A request, checked and ready for either platform. */
export interface HttpMessage {
  readonly origin: string;
  /** Percent-encoded, and starting with a slash. */
  readonly uri: string;
  readonly method: string;
  readonly version: string;
  /** Lower-case names, and values that hold no line break. */
  readonly fields: ReadonlyMap<string, string>;
  readonly body?: Uint8Array<ArrayBuffer>;
}

/** How to send a request. */
export interface HttpOptions extends TransferOptions {
  /** Follows up to 20 redirects, where the default is to return the first. */
  followRedirects?: boolean;
  /** `false` accepts any HTTPS certificate. Node only. */
  verifyServer?: boolean;
  /** Certificates (PEM or DER) to trust in place of the usual authorities. Node only. */
  certificates?: string | BytesLike;
  /** A body that is larger, before or after decompression, gives `InvalidResponse`: 256 MiB by default. */
  maxBodySize?: number;
}

export interface HttpSettings extends HttpOptions {
  signal: AbortSignal;
  maxBodySize: number;
}

/** A whole response. */
export interface HttpReply {
  readonly status: number;
  readonly majorVersion: number;
  readonly minorVersion: number;
  /** Each lower-case name with its values, in the order in which they came. */
  readonly fields: ReadonlyMap<string, readonly string[]>;
  readonly body: Uint8Array<ArrayBuffer>;
}

const encoder = /* @__PURE__ */ new TextEncoder();

/** Percent-encodes what cannot stand in a request line, and drops any fragment. */
export function encodeUri(uri: string): string {
  const escape = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  const escaped = uri
    .replace(/#.*/s, '')
    .replace(/[^!-~]+|["<>\\]/g, (run) => Array.from(encoder.encode(run), escape).join(''));
  return escaped.startsWith('/') ? escaped : `/${escaped}`;
}

/** Text as its UTF-8 bytes, one to a character, which is how `fetch` takes a field. */
export function toByteString(text: string): string {
  return Array.from(encoder.encode(text), (byte) => String.fromCharCode(byte)).join('');
}

/** A field's bytes as UTF-8, or else as Latin-1. */
export function decodeField(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  }
}
