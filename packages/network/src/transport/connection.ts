import { platform } from '#platform';
import { now } from '@sfml-ts/system/internal';
import { ByteQueue } from './byte-queue.js';
import { unlessAborted } from './deadline.js';
import type { Link, LinkReceiver, TlsSettings } from './link.js';
import { Wakeup } from './wakeup.js';

/** Sends that follow one another within this time share a system call. */
const batchMs = 0.5;
const batchBytes = 64 << 10;
const largestWrite = 256 << 10;
/** A closed connection is dropped once its peer has taken nothing for this long. */
const lingerMs = 60_000;

/** The connections that hold a batch, which leaves when the program next waits. */
const batching: Connection[] = [];

function flushBatches(): void {
  for (let connection = batching.pop(); connection; connection = batching.pop()) connection.endBatch();
}

/** Buffering, batching and backpressure over a link: the engine of `TcpSocket`, `Http` and `Ftp`. */
export class Connection implements LinkReceiver {
  readonly link: Link;
  readonly changed: Wakeup;
  inbox = new ByteQueue();
  readonly outbox = new ByteQueue();
  /** How much is read ahead of the program before the peer is held back. */
  readAhead = 256 << 10;
  /** How many bytes the reader needs in the inbox before it can go on. */
  wanted = 1;
  /** Nothing more will arrive. */
  hasEnded = false;
  /** Nothing more can be sent. */
  isBroken = false;
  /** Why it ended, unless it ended in good order. */
  failure: Error | undefined;

  private lent = new ByteQueue();
  private hasLostData = false;
  private isPaused = false;
  private isClosing = false;
  private isBatching = false;
  private lastWrite = -Infinity;
  private linger: ReturnType<typeof setTimeout> | undefined;

  constructor(link: Link, changed = new Wakeup()) {
    this.link = link;
    this.changed = changed;
    link.start(this);
  }

  onData(bytes: Uint8Array): void {
    if (this.isClosing) return;
    this.inbox.push(bytes);
    this.regulate();
    if (this.inbox.size >= this.wanted) this.changed.notify();
  }

  onDrain(): void {
    this.flush();
    if (this.linger !== undefined) this.continueClosing();
    this.changed.notify();
  }

  onEnd(): void {
    this.hasEnded = true;
    this.changed.notify();
  }

  onWriteFailure(): void {
    this.isBroken = this.hasLostData = true;
    this.changed.notify();
  }

  onClose(failure: Error | undefined): void {
    if (!this.hasEnded) this.failure = failure;
    this.hasEnded = this.isBroken = true;
    clearTimeout(this.linger);
    this.linger = undefined;
    this.changed.notify();
  }

  /** Holds the peer back, or lets it go on. Call it after taking from the inbox or changing `wanted`. */
  regulate(): void {
    const { size } = this.inbox;
    const shouldPause = size >= this.wanted && size >= (this.isPaused ? this.readAhead / 2 : this.readAhead);
    if (shouldPause === this.isPaused) return;
    this.isPaused = shouldPause;
    this.link.setPaused(shouldPause);
  }

  /** Whether the link has taken everything, as far as anyone can tell. */
  hasSentAll(): boolean {
    return this.outbox.size === 0 && !this.hasLostData && !this.failure;
  }

  /** Whether a sender should wait. */
  isCongested(): boolean {
    return !this.isBroken && this.link.isFull();
  }

  /**
   * Sees to it that the outbox leaves: now, or with what follows in quick succession.
   * Gives `true` if the caller has been sending for long enough that it should give way to the event loop.
   */
  post(): boolean {
    const wasBatching = this.isBatching;
    if (!wasBatching) {
      this.isBatching = true;
      if (batching.push(this) === 1) platform.afterTurn(flushBatches);
    }
    if (this.outbox.size < batchBytes && now() - this.lastWrite < batchMs) return false;
    this.flush();
    return wasBatching;
  }

  endBatch(): void {
    this.isBatching = false;
    this.flush();
  }

  /** Hands the link as much of the outbox as it takes. */
  flush(): void {
    const { outbox, link } = this;
    while (outbox.size > 0 && !this.isBroken && !link.isFull()) {
      const count = Math.min(outbox.size, largestWrite);
      link.write(outbox.peek(count));
      outbox.drop(count);
      this.lastWrite = now();
    }
  }

  /** Waits until the link has room. Gives `false` if the connection broke or `signal` aborted first. */
  async drain(signal?: AbortSignal): Promise<boolean> {
    while (this.isCongested()) {
      if (signal?.aborted) return false;
      await this.changed.wait(signal);
    }
    return !this.isBroken || (this.isClosing && this.hasSentAll());
  }

  /** Sends bytes at once, and waits as `drain` does. */
  write(bytes: Uint8Array, signal?: AbortSignal): Promise<boolean> {
    if (this.isBroken || this.isClosing) return Promise.resolve(false);
    this.outbox.push(bytes);
    this.flush();
    return this.drain(signal);
  }

  /**
   * Waits for bytes and gives all that there are, valid until the next call; `undefined` at the end.
   * Rejects with the reason of `signal`.
   */
  async read(signal?: AbortSignal): Promise<Uint8Array | undefined> {
    signal?.throwIfAborted();
    while (this.inbox.size === 0) {
      if (this.hasEnded) return undefined;
      await this.changed.wait(signal);
      signal?.throwIfAborted();
    }
    this.lent.drop();
    [this.lent, this.inbox] = [this.inbox, this.lent];
    this.regulate();
    return this.lent.peek();
  }

  /** Encrypts from here on, and gives the cipher suite. A failed handshake ends the connection. */
  async startTls(settings: TlsSettings, signal: AbortSignal): Promise<string> {
    const takeUnread = (): Uint8Array => {
      const unread = this.inbox.peek().slice();
      this.inbox.drop();
      this.regulate();
      return unread;
    };
    try {
      this.flush();
      await this.drain(signal);
      signal.throwIfAborted();
      return await unlessAborted(this.link.startTls(settings, takeUnread), signal);
    } catch (error) {
      this.abort();
      throw error;
    }
  }

  /** Stops receiving, and closes once all that was sent has left. */
  close(): void {
    if (this.isClosing) return;
    this.isClosing = true;
    // Reading goes on, into the void: closing over unread data resets, and a reset can destroy what we sent.
    this.inbox.drop();
    this.regulate();
    this.flush();
    if (!this.isBroken) this.continueClosing();
    this.onEnd();
  }

  /** Closes at once, and drops what has not been read or sent. */
  abort(): void {
    this.inbox.drop();
    this.link.abort();
    this.onClose(new Error('the connection was dropped'));
  }

  private continueClosing(): void {
    clearTimeout(this.linger);
    this.linger = undefined;
    if (this.outbox.size === 0 && !this.link.isFull()) this.link.end();
    else this.linger = setTimeout(() => this.abort(), lingerMs);
  }
}
