import { platform } from '#platform';
import { SfmlError } from '@sfml-ts/system';
import { disposedError } from '@sfml-ts/system/internal';
import { currentTurn, giveWay } from '../transport/pacing.js';
import { Wakeup } from '../transport/wakeup.js';

/** How a socket call went. */
export enum SocketStatus {
  /** It did all that was asked. */
  Done,
  /** It would have had to wait, and the socket is non-blocking or the time ran out. */
  NotReady,
  /** A non-blocking socket took a part of the data. */
  Partial,
  /** The connection is over. */
  Disconnected,
  /** It failed for another reason. */
  Error,
}

/** The last argument of a call that may wait. */
export interface WaitOptions {
  /** Aborting it ends the wait with `NotReady`. `AbortSignal.timeout(ms)` makes a timeout. */
  signal?: AbortSignal;
}

interface Resource {
  close(): void;
}

const forgotten = /* @__PURE__ */ new FinalizationRegistry<Resource>((resource) => resource.close());

/**
 * What `TcpSocket`, `TcpListener` and `UdpSocket` share. A blocking call resolves when its work is done; a
 * non-blocking one resolves at once, with `NotReady` if it would have had to wait.
 *
 * @example
 * ```ts
 * socket.setBlocking(false);
 * while ((await socket.receive(packet)) === Socket.Status.Done) apply(packet);
 * ```
 */
export abstract class Socket {
  /** How a socket call went. */
  static readonly Status = SocketStatus;
  /** As a local port, lets the system pick a free one. */
  static readonly AnyPort = 0;

  /** @internal */
  readonly socketChanged = new Wakeup();
  /** @internal */
  protected isDisposed = false;
  private blocks = true;
  private polledInTurn = -1;

  /**
   * Sends a page's later TCP, UDP and FTP through the `sfml-relay` at a `ws://` or `wss://` URL; `undefined`
   * stops that. Node needs no relay and ignores it, so one program serves both.
   */
  static setRelay(url: string | URL | undefined): void {
    if (url !== undefined && !(/^wss?:\/\//i.test(`${url}`) && URL.canParse(url))) {
      throw new SfmlError('INVALID_ARGUMENT', `The relay "${url}" is not a ws:// or wss:// URL`);
    }
    platform.setRelay(url === undefined ? undefined : new URL(url));
  }

  /** Sets whether calls wait. They do by default. */
  setBlocking(blocking: boolean): void {
    this.checkNotDisposed();
    this.blocks = blocking;
  }

  /** Whether calls wait. */
  isBlocking(): boolean {
    return this.blocks;
  }

  /** Closes the socket for good: later calls throw. */
  dispose(): void {
    this.releaseHandle();
    this.isDisposed = true;
  }

  /** The same as {@link Socket.dispose}, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** @internal Whether receiving or accepting would get further. */
  isReadable(): boolean {
    return false;
  }

  /** @internal Whether sending would get further. */
  isWritable(): boolean {
    return false;
  }

  /** @internal Closes what is open. Subclasses extend it. */
  protected releaseHandle(): void {
    forgotten.unregister(this);
    this.socketChanged.notify();
  }

  /** @internal Has `resource` closed should the program forget this socket. It must not refer to the socket. */
  protected ownHandle(resource: Resource): void {
    forgotten.register(this, resource, this);
  }

  /** @internal */
  protected checkNotDisposed(): void {
    if (this.isDisposed) throw disposedError(this.constructor.name);
  }

  /** @internal Repeats `attempt` while it gives `NotReady`, as far as the blocking mode allows. */
  protected async repeatWhileNotReady(
    attempt: () => SocketStatus,
    signal: AbortSignal | undefined,
    blocks = this.blocks,
  ): Promise<SocketStatus> {
    this.checkNotDisposed();
    let status = attempt();
    if (blocks) {
      while (status === SocketStatus.NotReady && !signal?.aborted) {
        await this.socketChanged.wait(signal);
        status = attempt();
      }
    }
    if (status === SocketStatus.Done) return status;
    const hasWaited = await this.paceRepeats();
    return hasWaited && !blocks && status === SocketStatus.NotReady ? attempt() : status;
  }

  /**
   * @internal Gives way to the event loop if this socket has already come up empty since that last happened.
   * So a polling loop lets data arrive, yet one pass over a thousand sockets costs only one turn.
   */
  protected async paceRepeats(): Promise<boolean> {
    const isRepeat = this.polledInTurn === currentTurn() || this.polledInTurn < 0;
    if (isRepeat) await giveWay();
    this.polledInTurn = currentTurn();
    return isRepeat;
  }
}

export declare namespace Socket {
  /** How a socket call went. */
  type Status = SocketStatus;
}
