import { timerDelayOf } from '@sfml-ts/system/internal';
import type { Connection } from '../transport/connection.js';
import { Deadline, within } from '../transport/deadline.js';
import { FtpResponse } from './ftp-response.js';
import { FtpStatus } from './ftp-status.js';
import { demand, fail, type Session } from './session.js';

/** One use of a data connection. */
export interface TransferPlan {
  readonly command: string;
  readonly parameter: string;
  readonly signal: AbortSignal | undefined;
  /** Runs right before the command, which is where REST must stand. */
  prepare?(): Promise<void>;
  /** Moves the bytes. */
  move(channel: DataChannel): Promise<void>;
}

/** How long a server that skipped its 150 reply is given to deliver, since it may never close the connection. */
const unannouncedMs = 1000;
/** How long a server is given to come back in step after an abort. */
const recoveryMs = 10_000;

export function abortedResponse(): FtpResponse {
  return new FtpResponse(FtpStatus.TransferAborted, 'The transfer was aborted');
}

/** Runs an operation that `signal` may abort. A server that then withholds its reply loses the session. */
export async function abortably(
  session: Session,
  signal: AbortSignal,
  operation: (session: Session) => Promise<FtpResponse>,
): Promise<FtpResponse> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onAbort = (): void => void (timer = setTimeout(() => session.close(), recoveryMs));
  signal.addEventListener('abort', onAbort);
  try {
    signal.throwIfAborted();
    const response = await operation(session);
    return signal.aborted && !response.isOk() ? abortedResponse() : response;
  } catch (error) {
    if (signal.aborted) return abortedResponse();
    throw error;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', onAbort);
  }
}

/** A data connection whose failures are FTP responses. Only time spent waiting for the server counts as idle. */
export class DataChannel {
  /** Whether it was the server that ended the transfer, in which case its reply tells why. */
  wasCut = false;
  private readonly data: Connection;
  private readonly signal: AbortSignal;
  private readonly idleMs: number;
  private readonly isAnnounced: boolean;

  constructor(data: Connection, signal: AbortSignal, idleMs: number, isAnnounced: boolean) {
    this.data = data;
    this.signal = signal;
    this.idleMs = isAnnounced ? idleMs : unannouncedMs;
    this.isAnnounced = isAnnounced;
    data.readAhead = 1 << 20;
  }

  /** The next bytes, valid until the next call; `undefined` at the end. */
  async read(): Promise<Uint8Array | undefined> {
    const { data, signal } = this;
    let bytes: Uint8Array | undefined;
    try {
      bytes = await (data.inbox.size > 0
        ? data.read(signal)
        : within(this.idleMs, signal, (limit) => data.read(limit)));
    } catch {
      return this.isAnnounced || signal.aborted ? this.stalled() : undefined;
    }
    return bytes ?? (data.failure && this.isAnnounced ? this.cut() : undefined);
  }

  async write(bytes: Uint8Array): Promise<void> {
    this.signal.throwIfAborted();
    if (await within(this.idleMs, this.signal, (limit) => this.data.write(bytes, limit))) return;
    if (this.data.isBroken) this.cut();
    this.stalled();
  }

  private stalled(): never {
    fail(FtpStatus.TransferAborted, `The data connection was silent for ${this.idleMs} ms`);
  }

  private cut(): never {
    this.wasCut = true;
    fail(FtpStatus.TransferAborted, 'The data connection broke');
  }
}

/** Reads the control connection during a transfer, until the server owes nothing more. */
class ReplyWatcher {
  /** The reply that ends the transfer. */
  outcome: FtpResponse | undefined;
  private readonly session: Session;
  private readonly onRefusal: () => void;
  private readonly reading: Promise<void>;
  private noopsOwed = 0;

  constructor(session: Session, first: FtpResponse, onRefusal: () => void) {
    this.session = session;
    this.onRefusal = onRefusal;
    if (first.getStatus() >= 200) this.outcome = first;
    this.reading = this.readOwed();
  }

  keepAlive(): void {
    if (this.outcome) return;
    this.noopsOwed++;
    this.session.send('NOOP');
  }

  /** Servers answer ABOR with one reply or two, so a NOOP marks where those end. */
  abort(): void {
    if (this.outcome) return;
    this.session.send('ABOR');
    this.keepAlive();
  }

  /** Waits for what is owed, and closes the session if that takes longer than `limitMs`. */
  async settle(limitMs: number): Promise<FtpResponse> {
    await within(limitMs, undefined, (limit) => {
      limit.addEventListener('abort', () => this.session.close());
      return this.reading;
    });
    return this.outcome ?? abortedResponse();
  }

  private async readOwed(): Promise<void> {
    while (!this.outcome || (this.noopsOwed > 0 && this.session.isOpen())) {
      // The control connection is rightly silent for as long as the data flows.
      const reply = await this.session.reply(0);
      const status = reply.getStatus();
      if (status === FtpStatus.Ok && this.noopsOwed > 0) this.noopsOwed--;
      else if (status >= 200 && !this.outcome) {
        this.outcome = reply;
        if (!reply.isOk()) this.onRefusal();
      }
    }
  }
}

/** Runs a transfer, and leaves the control connection in step, or closed, however it ends. */
export async function transfer(session: Session, plan: TransferPlan): Promise<FtpResponse> {
  const data = await session.openData(plan.signal);
  const stop = new Deadline(0, plan.signal);
  let heartbeat: ReturnType<typeof setInterval> | undefined;
  let watcher: ReplyWatcher | undefined;
  let channel: DataChannel | undefined;
  try {
    await plan.prepare?.();
    stop.signal.throwIfAborted();
    const replied = session.command(plan.command, plan.parameter);
    // Some servers shake hands before their 150 reply and some after it.
    const secured = session.secureData(data, stop.signal);
    secured.catch(() => undefined);
    const first = demand(await replied);
    const isAnnounced = first.getStatus() < 200;

    const replies = (watcher = new ReplyWatcher(session, first, () => stop.abort()));
    const { keepAliveInterval } = session.options;
    const interval = keepAliveInterval ? timerDelayOf(keepAliveInterval) : 0;
    if (interval > 0) heartbeat = setInterval(() => replies.keepAlive(), interval);
    if (isAnnounced) await secured;
    await plan.move((channel = new DataChannel(data, stop.signal, session.idleMs, isAnnounced)));
    clearInterval(heartbeat);
    data.close();
    return await replies.settle(session.idleMs);
  } catch (error) {
    clearInterval(heartbeat);
    data.abort();
    const refusal = watcher?.outcome?.isOk() === false ? watcher.outcome : undefined;
    if (!channel?.wasCut) watcher?.abort();
    const last = await watcher?.settle(recoveryMs);
    if (refusal) return refusal;
    if (channel?.wasCut && last && !last.isOk()) return last;
    throw error;
  } finally {
    stop.abort();
    stop.clear();
  }
}
