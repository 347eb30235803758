import { SfmlError } from '@sfml-ts/system';
import type { Endpoints, Link, LinkReceiver } from './link.js';

/** What a browser's WebSocket and the `ws` package's have in common. */
export interface WebSocketLike {
  readonly protocol: string;
  readonly bufferedAmount: number;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close', listener: (event: { code: number; reason: string }) => void): void;
  send(data: string | Uint8Array<ArrayBuffer>): void;
  close(code: number): void;
  /** Browsers cannot stop reading. */
  pause?(): void;
  resume?(): void;
}

/**
 * Binary messages carry the bytes. Since a page cannot stop reading, each side also tells the other, in a text
 * message that holds a number, how many more bytes it has taken; the other stays within a window of that.
 */
export const flowControlProtocol = 'sfml-ts.1';
/** A plain byte stream comes first, because a server that knows neither tends to pick the first. */
export const offeredProtocols = ['binary', flowControlProtocol];
export const largestMessage = 1 << 20;
export const normalClosure = 1000;

const failedClosure = 4000;
const closureWithoutCode = 1005;
const windowBytes = 1 << 20;
const largestOverrun = 64 << 20;
const pollMs = 2;

/** A byte stream over an open WebSocket, whose binary messages arrive as `ArrayBuffer`s or `Uint8Array`s. */
export class WebSocketLink implements Link {
  readonly endpoints: Endpoints;
  private readonly socket: WebSocketLike;
  private readonly hasFlowControl: boolean;
  private receiver: LinkReceiver | undefined;
  private closure: { failure: Error | undefined } | undefined;
  private sentUnconfirmed = 0;
  private receivedUnconfirmed = 0;
  private isPaused = false;
  private isEnding = false;
  private poll: ReturnType<typeof setTimeout> | undefined;

  constructor(socket: WebSocketLike, endpoints: Endpoints) {
    this.socket = socket;
    this.endpoints = endpoints;
    this.hasFlowControl = socket.protocol === flowControlProtocol;
    socket.pause?.();
    socket.addEventListener('message', ({ data }) => this.onMessage(data));
    socket.addEventListener('close', ({ code, reason }) => {
      const isOrderly = code === normalClosure || code === closureWithoutCode;
      this.onClose(isOrderly ? undefined : new Error(reason || `the WebSocket closed with code ${code}`));
    });
  }

  start(receiver: LinkReceiver): void {
    this.receiver = receiver;
    if (this.closure) receiver.onClose(this.closure.failure);
    else this.socket.resume?.();
  }

  write(bytes: Uint8Array): void {
    this.socket.send(bytes.slice());
    if (this.hasFlowControl) this.sentUnconfirmed += bytes.length;
  }

  isFull(): boolean {
    if (this.socket.bufferedAmount < windowBytes) return this.sentUnconfirmed >= windowBytes;
    this.pollBuffer();
    return true;
  }

  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    if (isPaused) return;
    this.socket.resume?.();
    this.confirm();
  }

  end(): void {
    this.isEnding = true;
    // The closing handshake has a time limit, which must not start while data is still queued.
    if (this.socket.bufferedAmount > 0) this.pollBuffer();
    else this.socket.close(normalClosure);
  }

  abort(): void {
    this.socket.resume?.();
    this.socket.close(failedClosure);
    this.onClose(new Error('the connection was dropped'));
  }

  async startTls(): Promise<string> {
    throw new SfmlError(
      'UNAVAILABLE',
      'a WebSocket cannot start TLS midway: connect to a wss:// URL instead',
    );
  }

  private onMessage(data: unknown): void {
    if (this.closure) return;
    if (typeof data === 'string') {
      if (!this.hasFlowControl || !(Number(data) > 0)) return;
      this.sentUnconfirmed = Math.max(0, this.sentUnconfirmed - Number(data));
      this.receiver?.onDrain();
      return;
    }
    const bytes = data instanceof Uint8Array ? data : new Uint8Array(data as ArrayBuffer);
    this.receivedUnconfirmed += bytes.length;
    this.receiver?.onData(bytes);
    if (!this.isPaused) this.confirm();
    else if (this.receivedUnconfirmed > 2 * windowBytes) this.holdBack();
  }

  private confirm(): void {
    if (this.receivedUnconfirmed < windowBytes / 4) return;
    if (this.hasFlowControl) this.socket.send(String(this.receivedUnconfirmed));
    this.receivedUnconfirmed = 0;
  }

  /** For a peer that keeps to no window. */
  private holdBack(): void {
    this.socket.pause?.();
    if (this.receivedUnconfirmed > largestOverrun) this.abort();
  }

  /** A WebSocket has no event for a drained buffer. */
  private pollBuffer(): void {
    if (this.poll !== undefined || this.closure) return;
    const before = this.socket.bufferedAmount;
    this.poll = setTimeout(() => {
      this.poll = undefined;
      if (this.isEnding) this.end();
      else if (this.socket.bufferedAmount < Math.max(before, windowBytes)) this.receiver?.onDrain();
      else this.pollBuffer();
    }, pollMs);
  }

  private onClose(failure: Error | undefined): void {
    if (this.closure) return;
    this.closure = { failure };
    clearTimeout(this.poll);
    this.receiver?.onClose(failure);
  }
}
