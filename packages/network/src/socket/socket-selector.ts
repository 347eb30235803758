import { Time } from '@sfml-ts/system';
import { disposedError, millisecondsOf } from '@sfml-ts/system/internal';
import { Deadline } from '../transport/deadline.js';
import { giveWay, isYieldDue } from '../transport/pacing.js';
import { Wakeup } from '../transport/wakeup.js';
import type { Socket, WaitOptions } from './socket.js';

interface Member {
  readonly socket: Socket;
  readonly interest: number;
  readonly callback: ((readiness: number) => void) | undefined;
  readonly onChange: () => void;
  /** What the last wait found. */
  readiness: number;
}

/**
 * Waits on any number of sockets at once. A wait costs only as much as the sockets that have news.
 *
 * @example
 * ```ts
 * const selector = new SocketSelector();
 * for (const client of clients) selector.add(client);
 * while (await selector.wait(seconds(10))) {
 *   for (const client of clients) if (selector.isReady(client)) await serve(client);
 * }
 * ```
 */
export class SocketSelector {
  /** Readiness to receive or accept. A connection that has ended is ready too. */
  static readonly Receive = 1;
  /** Readiness to send. */
  static readonly Send = 2;

  private readonly members = new Map<Socket, Member>();
  /** The members that were ready, or have changed since they were found not to be. */
  private readonly candidates = new Set<Member>();
  private readonly changed = new Wakeup();
  private isDisposed = false;

  /**
   * Watches a socket for `Receive`, `Send` or `Receive | Send`, in place of what it was watched for.
   * {@link SocketSelector.dispatchReadyCallbacks} calls the callback.
   */
  add(
    socket: Socket,
    readinessType: number = SocketSelector.Receive,
    readyCallback?: (readiness: number) => void,
  ): void {
    if (this.isDisposed) throw disposedError('SocketSelector');
    this.remove(socket);
    const onChange = (): void => {
      this.candidates.add(member);
      this.changed.notify();
    };
    const member = { socket, interest: readinessType, callback: readyCallback, onChange, readiness: 0 };
    this.members.set(socket, member);
    socket.socketChanged.listeners.add(onChange);
    onChange();
  }

  /** Stops watching a socket, and tells whether it was watched. The socket stays open. */
  remove(socket: Socket): boolean {
    const member = this.members.get(socket);
    if (!member) return false;
    socket.socketChanged.listeners.delete(member.onChange);
    this.candidates.delete(member);
    member.readiness = 0;
    return this.members.delete(socket);
  }

  /** Stops watching every socket. */
  clear(): void {
    for (const socket of this.members.keys()) this.remove(socket);
  }

  /** Waits until a socket is ready. Gives `false` if the time runs out (`Time.Zero` is for ever) or `signal` aborts. */
  async wait(timeout = Time.Zero, options?: WaitOptions): Promise<boolean> {
    if (this.isDisposed) throw disposedError('SocketSelector');
    if (isYieldDue() || options?.signal?.aborted) await giveWay();
    if (options?.signal?.aborted) return false;
    if (this.findReady()) return true;

    const limit = millisecondsOf(timeout);
    if (limit < 0 || (limit > 0 && limit < 1)) {
      // No timer is that short, and such a timeout only means "poll".
      await giveWay();
      return this.findReady();
    }
    const deadline = limit > 0 ? new Deadline(limit, options?.signal) : undefined;
    const signal = deadline?.signal ?? options?.signal;
    let isFound = false;
    while (!isFound && !signal?.aborted && !this.isDisposed) {
      await this.changed.wait(signal);
      isFound = this.findReady();
    }
    deadline?.clear();
    return isFound;
  }

  /** Whether the last wait found the socket ready. */
  isReady(socket: Socket, readinessType: number = SocketSelector.Receive): boolean {
    return ((this.members.get(socket)?.readiness ?? 0) & readinessType) !== 0;
  }

  /** The sockets that the last wait found ready: faster than asking about each of many. */
  getReadySockets(): Socket[] {
    return this.readyMembers().map((member) => member.socket);
  }

  /** Calls the callback of each socket that the last wait found ready. */
  dispatchReadyCallbacks(): void {
    // A callback may remove a later socket, which resets its readiness.
    for (const member of this.readyMembers()) if (member.readiness !== 0) member.callback?.(member.readiness);
  }

  /** Another selector that watches the same sockets. */
  clone(): SocketSelector {
    const copy = new SocketSelector();
    for (const { socket, interest, callback } of this.members.values()) copy.add(socket, interest, callback);
    return copy;
  }

  /** Stops watching for good: a pending wait gives `false`, and later calls throw. */
  dispose(): void {
    this.clear();
    this.isDisposed = true;
    this.changed.notify();
  }

  /** The same as {@link SocketSelector.dispose}, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  private findReady(): boolean {
    for (const member of this.candidates) {
      const { socket, interest } = member;
      const canReceive = (interest & SocketSelector.Receive) !== 0 && socket.isReadable();
      const canSend = (interest & SocketSelector.Send) !== 0 && socket.isWritable();
      member.readiness = (canReceive ? SocketSelector.Receive : 0) | (canSend ? SocketSelector.Send : 0);
      if (member.readiness === 0) this.candidates.delete(member);
    }
    return this.candidates.size > 0;
  }

  private readyMembers(): Member[] {
    return [...this.candidates].filter((member) => member.readiness !== 0);
  }
}
