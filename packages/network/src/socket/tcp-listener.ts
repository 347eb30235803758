import { platform } from '#platform';
import { err, type Time } from '@sfml-ts/system';
import { messageOf } from '@sfml-ts/system/internal';
import { checkPort, localHostOf } from '../address/endpoint.js';
import { IpAddress, type AddressLike } from '../address/ip-address.js';
import type { Port } from '../platform/platform.js';
import type { Link } from '../transport/link.js';
import type { Wakeup } from '../transport/wakeup.js';
import { Socket, SocketStatus, type WaitOptions } from './socket.js';
import type { TcpSocket } from './tcp-socket.js';

/** How a listener takes browser clients. */
export interface TcpListenOptions {
  /**
   * Lets pages of these origins connect, on the same port as native clients: `'https://example.com'`,
   * `'http://localhost:*'` for any port, or `'*'` for any page at all.
   */
  allowedOrigins?: readonly string[];
  /** With `allowedOrigins`, how long a new client may be silent before it counts as native: 300 ms. */
  detectionTimeout?: Time;
}

const largestBacklog = 4096;

/** The clients that wait to be accepted. */
class Backlog {
  readonly links: Link[] = [];
  port: Port | undefined;
  private isClosed = false;

  async open(host: string, port: number, options: TcpListenOptions, changed: Wakeup): Promise<void> {
    this.port = await platform.listen(host, port, options, (link) => {
      if (this.isClosed || this.links.length >= largestBacklog) link.abort();
      else this.links.push(link);
      changed.notify();
    });
    if (this.isClosed) this.close();
  }

  close(): void {
    this.isClosed = true;
    this.port?.close();
    for (const link of this.links.splice(0)) link.abort();
  }
}

/**
 * Waits for TCP clients, native ones and, if you list their origins, pages.
 *
 * @example
 * ```ts
 * const listener = new TcpListener();
 * await listener.listen(53000, IpAddress.Any, { allowedOrigins: ['https://example.com'] });
 * const client = new TcpSocket();
 * if ((await listener.accept(client)) === Socket.Status.Done) serve(client);
 * ```
 */
export class TcpListener extends Socket {
  private backlog: Backlog | undefined;

  /** False in browsers: a page cannot listen. */
  static isAvailable(): boolean {
    return platform.hasSockets;
  }

  /** Starts listening, in place of any earlier port. On `Error` the cause is reported through `err`. */
  async listen(
    port: number,
    address: AddressLike = IpAddress.Any,
    options: TcpListenOptions = {},
  ): Promise<SocketStatus> {
    this.checkNotDisposed();
    this.releaseHandle();
    const backlog = (this.backlog = new Backlog());
    this.ownHandle(backlog);
    try {
      checkPort(port, 0);
      await backlog.open(localHostOf(address), port, options, this.socketChanged);
      return this.backlog === backlog ? SocketStatus.Done : SocketStatus.Error;
    } catch (error) {
      if (this.backlog === backlog) this.releaseHandle();
      err(`Failed to listen on port ${port} of ${address}: ${messageOf(error)}`);
      return SocketStatus.Error;
    }
  }

  /** Stops listening. Accepted sockets stay connected, and a waiting `accept` gives `Error`. */
  close(): void {
    this.releaseHandle();
  }

  /** The port; 0 while not listening. */
  getLocalPort(): number {
    return this.backlog?.port?.localPort ?? 0;
  }

  /** Connects `socket` to the next client. */
  async accept(socket: TcpSocket, options: WaitOptions = {}): Promise<SocketStatus> {
    this.checkNotDisposed();
    const { backlog } = this;
    if (!backlog) err('Failed to accept a connection: the listener is not listening');
    return this.repeatWhileNotReady(() => {
      socket.checkNotDisposed();
      if (!backlog || backlog !== this.backlog) return SocketStatus.Error;
      const link = backlog.links.shift();
      if (link) socket.adoptLink(link);
      return link ? SocketStatus.Done : SocketStatus.NotReady;
    }, options.signal);
  }

  /** @internal */
  override isReadable(): boolean {
    return this.backlog !== undefined && this.backlog.links.length > 0;
  }

  /** @internal */
  protected override releaseHandle(): void {
    this.backlog?.close();
    this.backlog = undefined;
    super.releaseHandle();
  }
}

export declare namespace TcpListener {
  /** How a listener takes browser clients. */
  type ListenOptions = TcpListenOptions;
}
