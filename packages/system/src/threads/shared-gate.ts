import type { Gate } from './gate.js';

/** What another thread needs to use a {@link SharedGate}. */
export interface SharedTicket {
  /** Holds the id of the thread that has the mutex, or 0. */
  readonly owner: Int32Array;
  readonly id: number;
  /** Turns to 1 when the thread is told to end. */
  readonly revoked: Int32Array;
}

type WaitAsync = (cell: Int32Array, index: number, value: number) => { value: Promise<string> | string };

const sharedCell = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));
const atomics = Atomics as Atomics & { waitAsync: WaitAsync };

/** A gate in shared memory: entering a free mutex takes one atomic instruction. */
export class SharedGate implements Gate {
  private lastId = 1;

  constructor(
    private readonly ticket: SharedTicket = { owner: sharedCell(), id: 1, revoked: sharedCell() },
  ) {}

  /** Ordinary pages may not share memory; Node and cross-origin isolated pages may. */
  static isAvailable(): boolean {
    const canShare = typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
    return canShare && typeof atomics.waitAsync === 'function';
  }

  /** Frees the mutex if the ticket's thread has it, and keeps that thread out from now on. */
  static revoke(ticket: SharedTicket): void {
    Atomics.store(ticket.revoked, 0, 1);
    new SharedGate(ticket).leave();
  }

  /** A ticket for one more thread. Only the thread that made the mutex gives them out. */
  issueTicket(): SharedTicket {
    return { owner: this.ticket.owner, id: ++this.lastId, revoked: sharedCell() };
  }

  enter(): Promise<void> | undefined {
    return this.tryEnter() ? undefined : this.waitToEnter();
  }

  leave(): void {
    const { owner, id } = this.ticket;
    // All are woken, because the one that would be picked may be ending.
    if (Atomics.compareExchange(owner, 0, id, 0) === id) Atomics.notify(owner, 0);
  }

  private tryEnter(): boolean {
    const { owner, id, revoked } = this.ticket;
    // Browsers let a terminated worker run on for a while.
    if (Atomics.load(revoked, 0) || Atomics.compareExchange(owner, 0, 0, id) !== 0) return false;
    if (!Atomics.load(revoked, 0)) return true;
    this.leave();
    return false;
  }

  private async waitToEnter(): Promise<void> {
    const { owner, revoked } = this.ticket;
    // waitAsync alone does not keep Node's event loop alive.
    const keepAlive = setInterval(() => {}, 2 ** 30);
    while (!this.tryEnter()) {
      const holder = Atomics.load(owner, 0);
      if (Atomics.load(revoked, 0)) await new Promise(() => {});
      if (holder !== 0) await atomics.waitAsync(owner, 0, holder).value;
    }
    clearInterval(keepAlive);
  }
}
