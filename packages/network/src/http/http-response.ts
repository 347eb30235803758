import type { HttpReply } from './exchange.js';

/** A response's status. Any other number that a server sends is passed on as it is. */
export enum HttpStatus {
  Ok = 200,
  Created = 201,
  Accepted = 202,
  NoContent = 204,
  ResetContent = 205,
  PartialContent = 206,
  MultipleChoices = 300,
  MovedPermanently = 301,
  MovedTemporarily = 302,
  SeeOther = 303,
  NotModified = 304,
  TemporaryRedirect = 307,
  PermanentRedirect = 308,
  BadRequest = 400,
  Unauthorized = 401,
  Forbidden = 403,
  NotFound = 404,
  MethodNotAllowed = 405,
  Conflict = 409,
  ContentTooLarge = 413,
  /** The number that servers send. C++ SFML has 407 here, which means something else. */
  RangeNotSatisfiable = 416,
  TooManyRequests = 429,
  InternalServerError = 500,
  NotImplemented = 501,
  BadGateway = 502,
  ServiceNotAvailable = 503,
  GatewayTimeout = 504,
  VersionNotSupported = 505,
  /** What came is not HTTP, is damaged, or is too large. */
  InvalidResponse = 1000,
  /** No whole response came: the host is unknown, refused or cut the connection, or the time ran out. */
  ConnectionFailed = 1001,
}

/**
 * A server's answer, or the failure to get one.
 *
 * @example
 * ```ts
 * const response = await http.sendRequest(new Http.Request('/news.txt'));
 * if (response.getStatus() === Http.Response.Status.Ok) console.log(response.getBody());
 * ```
 */
export class HttpResponse {
  /** A response's status. */
  static readonly Status = HttpStatus;

  private status = HttpStatus.ConnectionFailed;
  private reply: HttpReply | undefined;

  /** @internal */
  static of(outcome: HttpReply | HttpStatus): HttpResponse {
    const response = new HttpResponse();
    if (typeof outcome === 'number') response.status = outcome;
    else [response.status, response.reply] = [outcome.status, outcome];
    return response;
  }

  /** A field or trailer, named in any case; empty if absent. Repeats are joined by `', '`. */
  getField(field: string): string {
    return this.getFieldValues(field).join(', ');
  }

  /** Each value of a repeated field, such as `Set-Cookie`. */
  getFieldValues(field: string): string[] {
    return [...(this.reply?.fields.get(field.toLowerCase()) ?? [])];
  }

  /** The status. */
  getStatus(): HttpStatus {
    return this.status;
  }

  /** The first number of the server's HTTP version; 0 after a failure. */
  getMajorHttpVersion(): number {
    return this.reply?.majorVersion ?? 0;
  }

  /** The second number of the server's HTTP version. */
  getMinorHttpVersion(): number {
    return this.reply?.minorVersion ?? 0;
  }

  /** The body as text, in the charset that `Content-Type` names, or else UTF-8. */
  getBody(): string {
    return decoderFor(/;\s*charset="?([^\s";]+)/i.exec(this.getField('content-type'))?.[1]).decode(
      this.getBodyBytes(),
    );
  }

  /** The body, decompressed. */
  getBodyBytes(): Uint8Array<ArrayBuffer> {
    return this.reply?.body ?? new Uint8Array(0);
  }
}

export declare namespace HttpResponse {
  /** A response's status. */
  type Status = HttpStatus;
}

function decoderFor(charset: string | undefined): TextDecoder {
  try {
    return new TextDecoder(charset);
  } catch {
    return new TextDecoder();
  }
}
