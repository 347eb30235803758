import { platform } from '#platform';
import { err, SfmlError, Time, type BytesLike } from '@sfml-ts/system';
import { messageOf, millisecondsOf, toBytes } from '@sfml-ts/system/internal';
import { checkPort, hostOf } from '../address/endpoint.js';
import { IpAddress, type AddressLike } from '../address/ip-address.js';
import { Packet } from '../packet/packet.js';
import { Connection } from '../transport/connection.js';
import { Deadline } from '../transport/deadline.js';
import type { Link, TlsSettings } from '../transport/link.js';
import { giveWay } from '../transport/pacing.js';
import { admit, queuePacket, refuse, takeBytes, takePacket } from './framing.js';
import { Socket, SocketStatus, type WaitOptions } from './socket.js';

/** How far a TLS handshake has come. */
export enum TcpTlsStatus {
  /** There is no connection to secure. */
  NotConnected,
  /** A non-blocking socket is still at it: call again. */
  HandshakeStarted,
  /** The stream is encrypted. */
  HandshakeComplete,
  /** It failed, and the connection is closed. */
  Error,
}

/** A connect or handshake that goes on by itself. Its status is `NotReady` until it ends. */
interface Task {
  readonly name: string;
  readonly deadline: Deadline;
  outcome?: SocketStatus;
}

const { Done, NotReady, Partial, Disconnected, Error: Failed } = SocketStatus;
const done = /* @__PURE__ */ Promise.resolve(Done);
const handshakeMs = 60_000;
const nonBlockingStep = 64 << 10;

/**
 * A reliable, ordered connection that carries packets or raw bytes. In browsers it runs over a WebSocket.
 *
 * @example
 * ```ts
 * const socket = new TcpSocket();
 * if ((await socket.connect('localhost', 53000, seconds(5))) === Socket.Status.Done) {
 *   await socket.send(new Packet().writeString('hello'));
 *   for await (const packet of socket.packets()) console.log(packet.readString());
 * }
 * ```
 */
export class TcpSocket extends Socket {
  /** How far a TLS handshake has come. */
  static readonly TlsStatus = TcpTlsStatus;

  private connection: Connection | undefined;
  /** The connection, except during a handshake. */
  private usable: Connection | undefined;
  private task: Task | undefined;
  private cipherSuite: string | undefined;
  private maxPacketSize = 16 << 20;
  /** The packet that last gave `Partial`, as it was then. All of it is queued, so a repeat only has to wait. */
  private unfinished: { packet: Packet; size: number; clearCount: number } | undefined;

  /** Whether {@link TcpSocket.setupTlsClient} can work: not in browsers, where a `wss://` URL serves instead. */
  static isTlsAvailable(): boolean {
    return platform.hasSockets;
  }

  /**
   * Connects to an address, a host name or a `ws://` or `wss://` URL, ending any earlier connection. A refusal
   * gives `Error` and a timeout `NotReady`. A non-blocking socket gives `NotReady` and goes on connecting: the
   * same call again tells how it went.
   */
  async connect(
    remoteAddress: AddressLike,
    remotePort: number,
    timeout = Time.Zero,
    options: WaitOptions = {},
  ): Promise<SocketStatus> {
    this.checkNotDisposed();
    const name = `connect to ${remoteAddress} on port ${remotePort}`;
    if (this.task?.name !== name || this.connection?.hasEnded) {
      this.releaseHandle();
      this.begin(name, new Deadline(millisecondsOf(timeout), options.signal), async (signal) => {
        checkPort(remotePort, 1);
        const link = await platform.connect(hostOf(remoteAddress), remotePort, signal);
        if (signal.aborted) link.abort();
        signal.throwIfAborted();
        this.attach(link);
      });
    }
    return (await this.finishTask()) ?? NotReady;
  }

  /** Ends the connection. What has been sent still arrives. */
  disconnect(): void {
    this.releaseHandle();
  }

  /** The local port; 0 without a connection, and in a page with no relay. */
  getLocalPort(): number {
    return this.connection?.link.endpoints.localPort ?? 0;
  }

  /** The peer's address; `None` without a connection, and in a page that connected by name with no relay. */
  getRemoteAddress(): IpAddress {
    return IpAddress.fromString(this.connection?.link.endpoints.remoteAddress ?? '') ?? IpAddress.None;
  }

  /** The peer's port; 0 without a connection. */
  getRemotePort(): number {
    return this.connection?.link.endpoints.remotePort ?? 0;
  }

  /** Sets the largest packet to receive: 16 MiB at first. A larger one gives `Error` and ends the connection. */
  setMaxPacketSize(bytes: number): void {
    if (!(bytes >= 0 && bytes <= 2 ** 30)) {
      throw new SfmlError('INVALID_ARGUMENT', `The packet size limit must be from 0 to 1 GiB, not ${bytes}`);
    }
    this.maxPacketSize = bytes;
  }

  /** The largest packet to receive, in bytes. */
  getMaxPacketSize(): number {
    return this.maxPacketSize;
  }

  /** Sends a packet, which may be reused at once. After `Partial`, send it again, unchanged, until `Done`. */
  send(packet: Packet, options?: WaitOptions): Promise<SocketStatus>;
  /** Sends raw bytes. After `Partial`, go on from `sent`. */
  send(data: BytesLike, options?: WaitOptions): Promise<{ status: SocketStatus; sent: number }>;
  send(data: Packet | BytesLike, options?: WaitOptions): Promise<unknown> {
    if (!(data instanceof Packet)) return this.sendBytes(data, options?.signal);
    const { usable } = this;
    if (!usable || this.unfinished?.packet === data || usable.isBroken || usable.isCongested()) {
      return this.sendPacketSlowly(data, options?.signal);
    }
    const isYieldDue = queuePacket(usable, data);
    return isYieldDue || usable.isCongested() ? this.finishSend(usable, options?.signal, data) : done;
  }

  /** Receives one whole packet. */
  receive(packet: Packet, options?: WaitOptions): Promise<SocketStatus>;
  /** Receives the bytes that have arrived, as many as fit. */
  receive(buffer: BytesLike, options?: WaitOptions): Promise<{ status: SocketStatus; received: number }>;
  receive(target: Packet | BytesLike, options?: WaitOptions): Promise<unknown> {
    if (!(target instanceof Packet)) return this.receiveBytes(target, options?.signal);
    const status = this.usable ? takePacket(this.usable, target, this.maxPacketSize) : NotReady;
    if (status === Done) return done;
    if (status === Failed) return Promise.resolve(status);
    return this.receivePacket(target, options?.signal, this.isBlocking());
  }

  /**
   * Gives each incoming packet, until the connection ends or `signal` aborts. It waits in either blocking mode.
   * `createPacket` makes the objects, for a subclass of `Packet` or to reuse one.
   */
  async *packets(options: WaitOptions & { createPacket?(): Packet } = {}): AsyncGenerator<Packet, void> {
    while (!options.signal?.aborted) {
      const packet = options.createPacket?.() ?? new Packet();
      if ((await this.receivePacket(packet, options.signal, true)) !== Done) return;
      yield packet;
    }
  }

  /**
   * Starts TLS as the client. The peer must prove that it is `hostname`: to the usual authorities, or to the
   * certificates given (PEM or DER). `false` skips the proof.
   */
  setupTlsClient(
    hostname: string,
    verifyPeer: boolean | string | BytesLike = true,
    options: WaitOptions = {},
  ): Promise<TcpTlsStatus> {
    const certificates = typeof verifyPeer === 'boolean' ? undefined : verifyPeer;
    return this.setupTls({ hostname, verify: verifyPeer !== false, certificates }, options.signal);
  }

  /** Starts TLS as the server, on an accepted socket. The certificates and the key are PEM or DER. */
  setupTlsServer(
    certificateChain: string | BytesLike,
    privateKey: string | BytesLike,
    password?: string,
    options: WaitOptions = {},
  ): Promise<TcpTlsStatus> {
    return this.setupTls({ certificates: certificateChain, privateKey, password }, options.signal);
  }

  /** The standard name of the cipher suite; `undefined` if the stream is not encrypted. */
  getCurrentCiphersuiteName(): string | undefined {
    return this.cipherSuite;
  }

  /** @internal Takes over an accepted connection. */
  adoptLink(link: Link): void {
    this.releaseHandle();
    this.attach(link);
    this.socketChanged.notify();
  }

  /** @internal */
  override checkNotDisposed(): void {
    super.checkNotDisposed();
  }

  /** @internal */
  override isReadable(): boolean {
    const { usable } = this;
    return usable !== undefined && (usable.hasEnded || usable.inbox.size >= usable.wanted);
  }

  /** @internal */
  override isWritable(): boolean {
    return this.usable !== undefined && !this.usable.isCongested();
  }

  /** @internal */
  protected override releaseHandle(): void {
    this.task?.deadline.abort();
    this.connection?.close();
    this.task = this.connection = this.usable = this.cipherSuite = this.unfinished = undefined;
    super.releaseHandle();
  }

  private attach(link: Link): void {
    this.connection = this.usable = new Connection(link, this.socketChanged);
    this.ownHandle(this.connection);
  }

  private begin(name: string, deadline: Deadline, work: (signal: AbortSignal) => Promise<void>): void {
    const task: Task = (this.task = { name, deadline });
    const fail = (error: unknown): SocketStatus => {
      if (this.task === task) err(`Failed to ${name}: ${messageOf(error)}`);
      return deadline.signal.aborted && this.isBlocking() ? NotReady : Failed;
    };
    void work(deadline.signal)
      .then(() => Done, fail)
      .then((outcome) => {
        task.outcome = outcome;
        deadline.clear();
        this.socketChanged.notify();
      });
  }

  /** The outcome of the task, which is told once; `undefined` while it goes on. */
  private async finishTask(): Promise<SocketStatus | undefined> {
    const { task } = this;
    await this.repeatWhileNotReady(() => (task?.outcome === undefined ? NotReady : Done), undefined);
    if (task?.outcome !== undefined && this.task === task) this.task = undefined;
    return task?.outcome;
  }

  private async setupTls(settings: TlsSettings, signal: AbortSignal | undefined): Promise<TcpTlsStatus> {
    this.checkNotDisposed();
    const { connection } = this;
    const name = 'set up TLS';
    if (!connection) return TcpTlsStatus.NotConnected;
    if (this.task?.name !== name) {
      if (this.cipherSuite !== undefined) return TcpTlsStatus.HandshakeComplete;
      this.usable = undefined;
      this.begin(name, new Deadline(handshakeMs, signal), async (deadline) => {
        try {
          const cipherSuite = await connection.startTls(settings, deadline);
          if (this.connection === connection) this.cipherSuite = cipherSuite;
        } finally {
          if (this.connection === connection) this.usable = connection;
        }
      });
    }
    const outcome = await this.finishTask();
    if (outcome === undefined) return TcpTlsStatus.HandshakeStarted;
    return outcome === Done ? TcpTlsStatus.HandshakeComplete : TcpTlsStatus.Error;
  }

  /** The status of a call that finds no usable connection. */
  private unusableStatus(): SocketStatus {
    return this.task && this.task.outcome === undefined ? NotReady : Failed;
  }

  /** Repeats `attempt` on the connection. A `disconnect` meanwhile ends the wait. */
  private whenUsable(
    attempt: (connection: Connection) => SocketStatus,
    signal: AbortSignal | undefined,
    blocks?: boolean,
  ): Promise<SocketStatus> {
    const before = this.connection;
    const tryOnce = (): SocketStatus => {
      if (before && before !== this.connection) return Disconnected;
      return this.usable ? attempt(this.usable) : this.unusableStatus();
    };
    return this.repeatWhileNotReady(tryOnce, signal, blocks);
  }

  private receivePacket(
    packet: Packet,
    signal: AbortSignal | undefined,
    blocks: boolean,
  ): Promise<SocketStatus> {
    packet.clear();
    return this.whenUsable(
      (connection) => takePacket(connection, packet, this.maxPacketSize),
      signal,
      blocks,
    );
  }

  private async receiveBytes(
    buffer: BytesLike,
    signal: AbortSignal | undefined,
  ): Promise<{ status: SocketStatus; received: number }> {
    const bytes = toBytes(buffer);
    if (bytes.length === 0) return { status: refuse('receive', 'the buffer is empty'), received: 0 };
    let received = 0;
    const status = await this.whenUsable((connection) => {
      received = takeBytes(connection, bytes);
      if (received > 0) return Done;
      return connection.hasEnded ? Disconnected : NotReady;
    }, signal);
    return { status, received };
  }

  private async sendPacketSlowly(packet: Packet, signal: AbortSignal | undefined): Promise<SocketStatus> {
    const { usable, unfinished } = this;
    if (usable && unfinished?.packet === packet) {
      this.unfinished = undefined;
      if (unfinished.size === packet.packetSize && unfinished.clearCount === packet.clearCount) {
        return this.finishSend(usable, signal, packet);
      }
    }
    // A send that waits for a connect or handshake must not see later changes to the packet.
    const content = usable ? packet : new Packet().append(packet.transformForWire() ?? packet.getData());
    let carrier: Connection | undefined;
    const status = await this.whenUsable((connection) => {
      const admission = admit((carrier = connection), this.isBlocking());
      if (admission === Done) queuePacket(connection, content);
      return admission;
    }, signal);
    return status === Done && carrier ? this.finishSend(carrier, signal, packet) : status;
  }

  private async finishSend(
    connection: Connection,
    signal: AbortSignal | undefined,
    packet?: Packet,
  ): Promise<SocketStatus> {
    const unfinished = packet && { packet, size: packet.packetSize, clearCount: packet.clearCount };
    await giveWay();
    if (this.isBlocking() && (await connection.drain(signal))) return Done;
    if (connection.hasSentAll()) return Done;
    if (connection.isBroken) return Disconnected;
    if (!connection.isCongested()) return Done;
    if (this.connection === connection) this.unfinished = unfinished;
    return Partial;
  }

  private async sendBytes(
    data: BytesLike,
    signal: AbortSignal | undefined,
  ): Promise<{ status: SocketStatus; sent: number }> {
    const bytes = this.usable ? toBytes(data) : new Uint8Array(toBytes(data));
    if (bytes.length === 0) return { status: refuse('send', 'there is no data'), sent: 0 };
    let sent = 0;
    let unsettled: Connection | undefined;
    const status = await this.whenUsable((connection) => {
      const admission = admit(connection, this.isBlocking());
      if (admission !== Done) return admission;
      do {
        const step = this.isBlocking() ? bytes : bytes.subarray(sent, sent + nonBlockingStep);
        connection.outbox.push(step);
        sent += step.length;
        if (connection.post() || connection.isCongested()) unsettled = connection;
      } while (sent < bytes.length && admit(connection, this.isBlocking()) === Done);
      return sent < bytes.length ? Partial : Done;
    }, signal);
    const isLost = unsettled && (await this.finishSend(unsettled, signal)) === Disconnected;
    return { status: isLost ? Disconnected : status, sent };
  }
}

export declare namespace TcpSocket {
  /** How far a TLS handshake has come. */
  type TlsStatus = TcpTlsStatus;
}
