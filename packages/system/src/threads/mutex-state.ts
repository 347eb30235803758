import { SfmlError } from '../errors/sfml-error.js';
import type { Gate } from './gate.js';
import { MessageGate, serveGate } from './message-gate.js';
import { SharedGate, type SharedTicket } from './shared-gate.js';

/** How a mutex reaches another thread. */
export type MutexLink = { ticket: SharedTicket } | { port: MessagePort };

const settled = /* @__PURE__ */ Promise.resolve();

/** One thread's side of a mutex. As a gate, it queues this thread with those that it serves by messages. */
export class MutexState implements Gate {
  private readonly outer: Gate | undefined;
  private readonly issuer: SharedGate | undefined;
  private readonly queue: (() => void)[] = [];
  private isBusy = false;
  /** Calls of `lock` that no `unlock` has matched, those that still wait included. */
  private claims = 0;
  private waiting: Promise<void> | undefined;

  /** Makes a new mutex, or joins the one behind `link`. */
  constructor(link?: MutexLink) {
    if (link) this.outer = 'port' in link ? new MessageGate(link.port) : new SharedGate(link.ticket);
    else if (SharedGate.isAvailable()) this.outer = this.issuer = new SharedGate();
  }

  lock(): Promise<void> {
    if (this.claims++ === 0) this.waiting = this.enter()?.then(() => (this.waiting = undefined));
    return this.waiting ?? settled;
  }

  unlock(): void {
    if (this.claims === 0 || this.waiting) {
      throw new SfmlError('INVALID_STATE', 'This thread does not hold the Mutex. Was lock() awaited?');
    }
    if (--this.claims === 0) this.leave();
  }

  enter(): Promise<void> | undefined {
    if (this.isBusy)
      return new Promise<void>((next) => this.queue.push(next)).then(() => this.outer?.enter());
    this.isBusy = true;
    return this.outer?.enter();
  }

  leave(): void {
    this.outer?.leave();
    const next = this.queue.shift();
    if (next) next();
    else this.isBusy = false;
  }

  /** A link for a new thread, and what to call when that thread has ended. */
  share(): { link: MutexLink; revoke(): void } {
    if (this.issuer) {
      const ticket = this.issuer.issueTicket();
      return { link: { ticket }, revoke: () => SharedGate.revoke(ticket) };
    }
    const { port1, port2 } = new MessageChannel();
    return { link: { port: port2 }, revoke: serveGate(port1, this) };
  }
}
