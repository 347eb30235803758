import { platform } from '#platform';
import { err, SfmlError, Time } from '@sfml-ts/system';
import { messageOf, millisecondsOf } from '@sfml-ts/system/internal';
import { bracketed, parseAddress, unbracketed } from '../address/address-text.js';
import { checkPort, hostOf } from '../address/endpoint.js';
import type { AddressLike } from '../address/ip-address.js';
import { within } from '../transport/deadline.js';
import type { HttpOptions } from './exchange.js';
import { HttpRequest, type HttpMethod } from './http-request.js';
import { HttpResponse, HttpStatus } from './http-response.js';

/**
 * A client for one HTTP or HTTPS server. Each request makes a connection of its own, so several may run at once.
 *
 * @example
 * ```ts
 * const http = new Http('https://example.com');
 * const response = await http.sendRequest(new Http.Request('/news.txt'), seconds(5));
 * if (response.getStatus() === Http.Response.Status.Ok) console.log(response.getBody());
 * ```
 */
export class Http {
  /** A request to send. */
  static readonly Request = HttpRequest;
  /** A server's answer. */
  static readonly Response = HttpResponse;

  private origin: string | undefined;

  /** Makes a client; see {@link Http.setHost}. */
  constructor(host?: AddressLike | URL, port = 0) {
    if (host !== undefined) this.setHost(host, port);
  }

  /**
   * Names the server, as `example.com`, `example.com:8080` or `https://example.com`. It makes no connection.
   * Port 0 means the one in `host`, or else 80 or 443. Gives `false`, and reports why, for anything else.
   */
  setHost(host: AddressLike | URL, port = 0): boolean {
    try {
      this.origin = originOf(
        host instanceof URL ? host.href : typeof host === 'string' ? host : hostOf(host),
        port,
      );
      return true;
    } catch (error) {
      this.origin = undefined;
      err(`Failed to set the HTTP host: ${messageOf(error)}`);
      return false;
    }
  }

  /**
   * Sends a request and waits for the whole response; the timeout covers all of that. It never rejects: a
   * failure is a status of 1000 or more, with the cause reported through `err`. `false` in place of the
   * options is SFML's `verifyServer`.
   */
  async sendRequest(
    request: HttpRequest,
    timeout = Time.Zero,
    options: HttpOptions | boolean = {},
  ): Promise<HttpResponse> {
    const { origin } = this;
    const chosen = typeof options === 'boolean' ? { verifyServer: options } : options;
    const maxBodySize = chosen.maxBodySize ?? 256 << 20;
    const message = request.toMessage(origin ?? '');
    try {
      if (origin === undefined) throw new Error('no host is set');
      const reply = await within(millisecondsOf(timeout), chosen.signal, (signal) =>
        platform.sendHttp(message, { ...chosen, signal, maxBodySize }),
      );
      return HttpResponse.of(reply);
    } catch (error) {
      // The query may hold a secret.
      err(`Failed to ${message.method} ${message.origin}${message.uri.split('?')[0]}: ${messageOf(error)}`);
      const isInvalid =
        error instanceof SfmlError && (error.code === 'CORRUPT' || error.code === 'TOO_LARGE');
      return HttpResponse.of(isInvalid ? HttpStatus.InvalidResponse : HttpStatus.ConnectionFailed);
    }
  }
}

export declare namespace Http {
  /** A request to send. */
  type Request = HttpRequest;
  namespace Request {
    /** What a request asks the server to do. */
    type Method = HttpMethod;
  }
  /** A server's answer. */
  type Response = HttpResponse;
  namespace Response {
    /** A response's status. */
    type Status = HttpStatus;
  }
  /** How to send a request. */
  type Options = HttpOptions;
}

function originOf(host: string, port: number): string {
  checkPort(port, 0);
  const named = parseAddress(host) ? bracketed(unbracketed(host)) : host.trim();
  const text = named.includes('://') ? named : `http://${named}`;
  if (/\s/.test(text) || !/^https?:/i.test(text) || !URL.canParse(text)) {
    throw new Error(`${JSON.stringify(host)} is not an HTTP or HTTPS host`);
  }
  const url = new URL(text);
  if (url.username || url.password) throw new Error('a name and password belong in the Authorization field');
  if (url.pathname !== '/' || url.search)
    throw new Error(`the path ${url.pathname} belongs in the request's URI`);
  if (port !== 0) url.port = String(port);
  return url.origin;
}
