import { platform } from '#platform';
import { err, type BytesLike } from '@sfml-ts/system';
import { messageOf, toBytes } from '@sfml-ts/system/internal';
import { checkPort, hostOf, localHostOf } from '../address/endpoint.js';
import { IpAddress, type AddressLike } from '../address/ip-address.js';
import { Packet } from '../packet/packet.js';
import type { DatagramLink } from '../transport/link.js';
import { giveWay } from '../transport/pacing.js';
import type { Wakeup } from '../transport/wakeup.js';
import { Socket, SocketStatus, type WaitOptions } from './socket.js';

/** What {@link UdpSocket.receive} found. Unless the status is `Done`, the rest is 0 and `None`. */
export interface UdpReceipt {
  /** How it went. */
  status: SocketStatus;
  /** The count of bytes. */
  received: number;
  /** The sender's address. */
  remoteAddress: IpAddress;
  /** The sender's port. */
  remotePort: number;
}

interface Datagram {
  readonly bytes: Uint8Array;
  readonly address: string;
  readonly port: number;
}

const largestQueue = 4 << 20;
/** What a queued datagram is taken to cost beside its bytes, so that empty ones cannot pile up either. */
const overhead = 512;
/** Node reads this many datagrams in a turn, so a receiver in the same process keeps up. */
const sendsPerTurn = 32;

/** A bound port, and the datagrams that wait there. */
class Binding {
  readonly opened: Promise<DatagramLink>;
  readonly queue: Datagram[] = [];
  link: DatagramLink | undefined;
  isLost = false;
  private queuedBytes = 0;

  constructor(host: string, port: number, changed: Wakeup) {
    const onDatagram = (bytes: Uint8Array, address: string, from: number): void => {
      if (this.queuedBytes >= largestQueue) return;
      this.queuedBytes += bytes.length + overhead;
      this.queue.push({ bytes, address, port: from });
      changed.notify();
    };
    const onLost = (): void => {
      this.isLost = true;
      changed.notify();
    };
    this.opened = platform.bind(host, port, onDatagram, onLost);
    this.opened.then((link) => {
      this.link = link;
      changed.notify();
    }, onLost);
  }

  take(): Datagram | undefined {
    const datagram = this.queue.shift();
    if (datagram) this.queuedBytes -= datagram.bytes.length + overhead;
    return datagram;
  }

  close(): void {
    if (this.link) this.link.close();
    else void Promise.allSettled([this.opened]).then(() => this.link?.close());
  }
}

/**
 * Sends and receives datagrams, which arrive whole or not at all, in any order. A page needs a relay for it.
 *
 * @example
 * ```ts
 * const socket = new UdpSocket();
 * await socket.bind(54000);
 * const packet = new Packet();
 * const { status, remoteAddress, remotePort } = await socket.receive(packet);
 * if (status === Socket.Status.Done) await socket.send(packet, remoteAddress, remotePort);
 * ```
 */
export class UdpSocket extends Socket {
  /** The most bytes that one datagram holds. */
  static readonly MaxDatagramSize = 65507;

  private binding: Binding | undefined;
  private sendCount = 0;
  private lastSender = { text: '', address: IpAddress.None };

  /** Binds to a port, in place of any earlier one. On `Error` the cause is reported through `err`. */
  async bind(port: number, address: AddressLike = IpAddress.Any): Promise<SocketStatus> {
    this.checkNotDisposed();
    this.releaseHandle();
    try {
      checkPort(port, 0);
      const binding = this.open(localHostOf(address), port);
      await binding.opened;
      return this.binding === binding ? SocketStatus.Done : SocketStatus.Error;
    } catch (error) {
      err(`Failed to bind to port ${port} of ${address}: ${messageOf(error)}`);
      return SocketStatus.Error;
    }
  }

  /** Frees the port. A waiting `receive` gives `Error`. */
  unbind(): void {
    this.releaseHandle();
  }

  /** The port; 0 while not bound. */
  getLocalPort(): number {
    return this.binding?.link?.localPort ?? 0;
  }

  /** Sends one datagram, binding to any free port first if need be. The data may be reused at once. */
  async send(
    data: Packet | BytesLike,
    remoteAddress: AddressLike,
    remotePort: number,
  ): Promise<SocketStatus> {
    this.checkNotDisposed();
    const content = data instanceof Packet ? (data.transformForWire() ?? data.getData()) : toBytes(data);
    let status = SocketStatus.Done;
    try {
      if (content.length > UdpSocket.MaxDatagramSize) {
        throw new Error(`${content.length} bytes is more than UdpSocket.MaxDatagramSize`);
      }
      checkPort(remotePort, 1);
      const host = hostOf(remoteAddress);
      const bytes = new Uint8Array(content);
      const binding =
        this.binding && !this.binding.isLost
          ? this.binding
          : this.open(host.includes(':') ? '::' : '0.0.0.0', 0);
      await (binding.link ?? (await binding.opened)).send(bytes, host, remotePort);
    } catch (error) {
      err(`Failed to send to port ${remotePort} of ${remoteAddress}: ${messageOf(error)}`);
      status = SocketStatus.Error;
    }
    if (++this.sendCount % sendsPerTurn === 0) await giveWay();
    return status;
  }

  /** Receives one datagram. What does not fit in a buffer is lost. An unbound socket gives `Error`. */
  async receive(target: Packet | BytesLike, options: WaitOptions = {}): Promise<UdpReceipt> {
    const { binding } = this;
    const destination = target instanceof Packet ? target.clear() : toBytes(target);
    const receipt = { status: SocketStatus.Done, received: 0, remoteAddress: IpAddress.None, remotePort: 0 };
    receipt.status = await this.repeatWhileNotReady(() => {
      if (!binding || binding !== this.binding) return SocketStatus.Error;
      const datagram = binding.take();
      if (!datagram) return binding.isLost ? SocketStatus.Error : SocketStatus.NotReady;
      const bytes =
        destination instanceof Packet ? datagram.bytes : datagram.bytes.subarray(0, destination.length);
      if (destination instanceof Packet) destination.clear().fillFromWire(bytes, 0, bytes.length);
      else destination.set(bytes);
      receipt.received = bytes.length;
      receipt.remoteAddress = this.senderAddress(datagram.address);
      receipt.remotePort = datagram.port;
      return SocketStatus.Done;
    }, options.signal);
    return receipt;
  }

  /** @internal */
  override isReadable(): boolean {
    const { binding } = this;
    return binding?.link !== undefined && (binding.queue.length > 0 || binding.isLost);
  }

  /** @internal */
  override isWritable(): boolean {
    return this.binding?.link !== undefined;
  }

  /** @internal */
  protected override releaseHandle(): void {
    this.binding?.close();
    this.binding = undefined;
    super.releaseHandle();
  }

  private open(host: string, port: number): Binding {
    this.releaseHandle();
    this.binding = new Binding(host, port, this.socketChanged);
    this.ownHandle(this.binding);
    return this.binding;
  }

  private senderAddress(text: string): IpAddress {
    if (text !== this.lastSender.text) {
      this.lastSender = { text, address: IpAddress.fromString(text) ?? IpAddress.None };
    }
    return this.lastSender.address;
  }
}

export declare namespace UdpSocket {
  /** What {@link UdpSocket.receive} found. */
  type Receipt = UdpReceipt;
}
