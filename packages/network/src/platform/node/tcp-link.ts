import { connect, type LookupFunction, type Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { plainAddress } from '../../address/address-text.js';
import { unlessAborted } from '../../transport/deadline.js';
import type { Endpoints, Link, LinkReceiver, TlsSettings } from '../../transport/link.js';
import { addressesOf } from './names.js';

/** TLS confirms every write a turn late, so it is allowed some slack before it counts as full. */
const tlsSlack = 64 << 10;
/** Probes keep an idle connection in the tables of routers, and find peers that have vanished. */
export const keepAliveMs = 30_000;
const lingerMs = 30_000;
const exitGraceMs = 500;

/** Outgoing connections all read into this one buffer. */
let readBuffer: Buffer | undefined;

export function endpointsOf(socket: Socket): Endpoints {
  const { localPort = 0, remoteAddress = '', remotePort = 0 } = socket;
  return { localPort, remoteAddress: plainAddress(remoteAddress), remotePort };
}

/** Makes Node's own connecting ask the servers of `Dns.setServers`, and try IPv4 first. */
export function lookupWith(signal: AbortSignal): LookupFunction {
  return (hostname, options, callback) => {
    addressesOf(hostname, signal).then(
      (addresses) => {
        const all = addresses.map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));
        if (options.all) callback(null, all);
        else callback(null, all[0].address, all[0].family);
      },
      (error: Error) => callback(error, ''),
    );
  };
}

/** When every address of a name fails, Node's error has no message of its own. */
export function firstCause(error: Error): Error {
  return error instanceof AggregateError ? (error.errors[0] as Error) : error;
}

/** A link over one of Node's sockets. */
export class TcpLink implements Link {
  readonly endpoints: Endpoints;
  private readonly raw: Socket;
  /** `raw`, or the TLS socket over it. */
  private socket: Socket;
  private receiver: LinkReceiver | undefined;
  private failure: Error | undefined;
  private session: Buffer | undefined;
  private early: Uint8Array | undefined;
  private isEnding = false;

  /** `early` has already been read from the socket. */
  constructor(socket: Socket, early?: Uint8Array) {
    this.early = early;
    this.raw = this.socket = socket;
    this.endpoints = endpointsOf(socket);
    this.surviveWriteFailures(socket);
    socket.setNoDelay(true).setKeepAlive(true, keepAliveMs).unref().on('error', this.onError);
  }

  static async connect(host: string, port: number, signal: AbortSignal): Promise<TcpLink> {
    signal.throwIfAborted();
    let link: TcpLink | undefined;
    const callback = (count: number, buffer: Uint8Array): boolean => {
      link?.onData(buffer.subarray(0, count));
      return true;
    };
    const socket = connect({
      host,
      port,
      allowHalfOpen: true,
      lookup: lookupWith(signal),
      autoSelectFamily: true,
      // The default of 250 ms gives up on an address that is merely far away.
      autoSelectFamilyAttemptTimeout: 2000,
      onread: { buffer: (readBuffer ??= Buffer.allocUnsafeSlow(256 << 10)), callback },
    }).pause();
    const connected = new Promise((resolve, reject) => socket.once('connect', resolve).once('error', reject));
    try {
      await unlessAborted(connected, signal);
      return (link = new TcpLink(socket));
    } catch (error) {
      socket.destroy();
      throw firstCause(error as Error);
    }
  }

  start(receiver: LinkReceiver): void {
    this.receiver = receiver;
    this.listen('on');
    this.socket.resume();
    if (this.early) receiver.onData(this.early);
    this.early = undefined;
    if (this.socket.readableEnded) this.onEnd();
    if (this.socket.destroyed) this.onClose();
  }

  write(bytes: Uint8Array): void {
    this.socket.write(Buffer.from(bytes), this.onWritten);
  }

  isFull(): boolean {
    return this.socket.writableLength > (this.socket === this.raw ? 0 : tlsSlack);
  }

  setPaused(isPaused: boolean): void {
    if (isPaused) this.socket.pause();
    else this.socket.resume();
  }

  end(): void {
    const { socket } = this;
    if (this.isEnding || socket.destroyed) return;
    this.isEnding = true;
    socket
      .setTimeout(lingerMs, () => socket.destroy())
      .end(() => {
        // Exiting while the peer still talks would reset the connection, so wait a moment for its goodbye.
        const isConversation = socket.bytesRead > 0 && socket.bytesWritten > 0 && !socket.readableEnded;
        const grace = isConversation ? setTimeout(() => undefined, exitGraceMs) : undefined;
        const linger = setTimeout(() => socket.destroy(), lingerMs).unref();
        socket.once('close', () => [grace, linger].forEach(clearTimeout));
      });
  }

  abort(): void {
    // Node cannot reset a socket that it has begun to shut down.
    if (!this.isEnding && !this.raw.destroyed) this.raw.resetAndDestroy();
    this.socket.destroy();
  }

  async startTls(settings: TlsSettings, takeUnread: () => Uint8Array): Promise<string> {
    const { contextFor, secure } = await import('./tls.js');
    const context = contextFor(settings);
    const { raw } = this;
    if (raw.destroyed || raw.readableEnded) throw new Error('the peer has closed the connection');

    // Whatever arrived early goes to TLS, so that plain text can never pass for protected data.
    const unread = takeUnread();
    this.listen('off');
    raw.pause();
    if (unread.length > 0) raw.unshift(unread);

    const parent =
      'sessionOf' in settings && settings.sessionOf instanceof TcpLink ? settings.sessionOf : this;
    const socket = secure(raw, settings, context, parent.session);
    this.socket = socket;
    this.surviveWriteFailures(socket);
    // A TLS 1.3 ticket may be good for only one use, so the newest one is kept.
    socket.on('session', (session) => (parent.session = session)).on('error', this.onError);
    socket.unref();
    this.listen('on');
    await new Promise((resolve, reject) => {
      const fail = (): void =>
        reject(this.failure ?? new Error('the peer closed the connection in the handshake'));
      socket
        .once('privateKey' in settings ? 'secure' : 'secureConnect', resolve)
        .once('end', fail)
        .once('close', fail);
    });
    const { standardName } = socket.getCipher();
    // Node leaves out the closing alert while a write is unconfirmed, and the handshake's last ones still are.
    await nextTurn();
    await nextTurn();
    return standardName;
  }

  /** Node destroys a socket whose write fails, and with it the peer's last words, which have not been read yet. */
  private surviveWriteFailures(socket: Socket): void {
    const write = socket._write.bind(socket);
    socket._write = (bytes, encoding, done) =>
      write(bytes, encoding, (error) => {
        if (error) {
          this.onError(error);
          this.receiver?.onWriteFailure();
          if (socket.readableEnded) socket.destroy();
        }
        done();
      });
  }

  private listen(how: 'on' | 'off'): void {
    this.socket[how]('data', this.onData);
    this.socket[how]('end', this.onEnd);
    this.socket[how]('close', this.onClose);
  }

  private readonly onData = (bytes: Uint8Array): void => this.receiver?.onData(bytes);
  private readonly onEnd = (): void => void (this.failure ? this.socket.destroy() : this.receiver?.onEnd());
  private readonly onClose = (): void => this.receiver?.onClose(this.failure);
  private readonly onError = (error: Error): void => void (this.failure ??= error);
  private readonly onWritten = (error?: Error | null): void => {
    if (!error) this.receiver?.onDrain();
  };
}
