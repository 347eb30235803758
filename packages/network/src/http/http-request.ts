import { SfmlError, type BytesLike } from '@sfml-ts/system';
import { toBytes } from '@sfml-ts/system/internal';
import { encodeUri, type HttpMessage } from './exchange.js';

/** What a request asks the server to do. */
export enum HttpMethod {
  Get,
  Post,
  Head,
  Put,
  Delete,
  Patch,
}

const fieldName = /^[\w!#$%&'*+.^`|~-]+$/;

/**
 * A request to send with `Http`. The fields that it needs are filled in.
 *
 * @example
 * ```ts
 * const request = new Http.Request('/scores', Http.Request.Method.Post, JSON.stringify({ score: 120 }));
 * request.setField('Content-Type', 'application/json');
 * ```
 */
export class HttpRequest {
  /** What a request asks the server to do. */
  static readonly Method = HttpMethod;

  private fields = new Map<string, string>();
  private method = HttpMethod.Get;
  private uri = '/';
  private version = '1.0';
  private body = new Uint8Array(0);

  /** Makes an HTTP/1.0 request. */
  constructor(uri = '/', method = HttpMethod.Get, body: string | BytesLike = '') {
    this.setUri(uri);
    this.setMethod(method);
    this.setBody(body);
  }

  /** Sets a field, whose name has no case. Line breaks in the value become spaces; a bad name throws. */
  setField(field: string, value: string): void {
    if (!fieldName.test(field)) {
      throw new SfmlError('INVALID_ARGUMENT', `${JSON.stringify(field)} cannot be the name of an HTTP field`);
    }
    this.fields.set(field.toLowerCase(), `${value}`.replace(/[^\t -~\x80-\uffff]+/g, ' ').trim());
  }

  /** Sets the method. */
  setMethod(method: HttpMethod): void {
    if (typeof HttpMethod[method] !== 'string') {
      throw new SfmlError('INVALID_ARGUMENT', `${method} is not one of Http.Request.Method`);
    }
    this.method = method;
  }

  /** Sets the path and query. Spaces, line breaks and non-ASCII text are percent-encoded; `%` is left alone. */
  setUri(uri: string): void {
    this.uri = encodeUri(uri);
  }

  /** Sets the version in the request line. Browsers choose their own. */
  setHttpVersion(major: number, minor: number): void {
    if (!/^\d\.\d$/.test(`${major}.${minor}`)) {
      throw new SfmlError('INVALID_ARGUMENT', `${major}.${minor} is not an HTTP version`);
    }
    this.version = `${major}.${minor}`;
  }

  /** Sets the body: text as UTF-8, or a copy of bytes. GET and HEAD send none. */
  setBody(body: string | BytesLike): void {
    this.body = typeof body === 'string' ? new TextEncoder().encode(body) : toBytes(body).slice();
  }

  /** A copy. */
  clone(): HttpRequest {
    const copy = new HttpRequest(this.uri, this.method);
    [copy.fields, copy.version, copy.body] = [new Map(this.fields), this.version, this.body];
    return copy;
  }

  /** @internal */
  toMessage(origin: string): HttpMessage {
    const { method, uri, version } = this;
    const fields = new Map(this.fields);
    // The body alone decides how it is framed: a wrong length would turn its tail into a second request.
    fields.delete('content-length');
    fields.delete('transfer-encoding');
    if (method === HttpMethod.Post && !fields.has('content-type')) {
      fields.set('content-type', 'application/x-www-form-urlencoded');
    }
    const body = method === HttpMethod.Get || method === HttpMethod.Head ? undefined : this.body;
    return { origin, uri, method: HttpMethod[method].toUpperCase(), version, fields, body };
  }
}

export declare namespace HttpRequest {
  /** What a request asks the server to do. */
  type Method = HttpMethod;
}
