import { platform } from '#platform';
import { messageOf, millisecondsOf } from '@sfml-ts/system/internal';
import { Connection } from '../transport/connection.js';
import { within } from '../transport/deadline.js';
import type { TlsClientSettings } from '../transport/link.js';
import { FtpResponse } from './ftp-response.js';
import { FtpStatus } from './ftp-status.js';
import { NameCodec } from './name-codec.js';
import type { FtpConnectOptions } from './options.js';
import { passivePort, ReplyParser } from './reply-parser.js';

/** Ends an operation early with a response. It never reaches the user as an error. */
export class FtpFailure extends Error {
  readonly response: FtpResponse;

  constructor(response: FtpResponse) {
    super(response.getMessage());
    this.response = response;
  }
}

/** Ends the operation with a response of the client's own. */
export function fail(status: FtpStatus, message: string): never {
  throw new FtpFailure(new FtpResponse(status, message));
}

/** Ends the operation unless the response is a success. */
export function demand(response: FtpResponse): FtpResponse {
  if (!response.isOk()) throw new FtpFailure(response);
  return response;
}

/** The longest wait for a port that EPSV named, while PASV is still left to try. */
const epsvTrialMs = 10_000;

/** One control connection. Its caller runs one operation at a time. */
export class Session {
  readonly options: FtpConnectOptions;
  readonly codec: NameCodec;
  readonly idleMs: number;
  /** Assumed until the server says that it does not know the command. */
  hasMlsd = true;

  private readonly host: string;
  private readonly connection: Connection;
  private readonly parser: ReplyParser;
  private replies: FtpResponse[] = [];
  private nextReply = 0;
  private passiveMode: 'epsv' | 'pasv' | undefined;
  private isClosed = false;
  private isReplyOwed = false;
  private isDataProtected = false;

  private constructor(host: string, connection: Connection, codec: NameCodec, options: FtpConnectOptions) {
    this.host = host;
    this.connection = connection;
    this.codec = codec;
    this.options = options;
    this.parser = new ReplyParser(codec.decode);
    this.idleMs = options.idleTimeout ? millisecondsOf(options.idleTimeout) : 60_000;
    this.passiveMode = options.passiveMode;
  }

  /** Connects and secures, and gives the greeting too. */
  static async open(
    host: string,
    port: number,
    options: FtpConnectOptions,
    signal: AbortSignal,
  ): Promise<[Session, FtpResponse]> {
    if (![undefined, 'explicit', 'implicit'].includes(options.tls)) {
      throw new Error(`the option tls must be 'explicit' or 'implicit', not ${options.tls}`);
    }
    if (options.tls && !platform.hasSockets)
      throw new Error('a page has no FTPS: reach the relay by wss:// instead');
    const codec = new NameCodec(options.encoding ?? 'utf-8');
    const session = new Session(host, new Connection(await platform.connect(host, port, signal)), codec, {
      ...options,
    });
    const hangUp = (): void => session.connection.abort();
    signal.addEventListener('abort', hangUp);
    try {
      return [session, await session.greet(signal)];
    } catch (error) {
      session.close();
      signal.throwIfAborted();
      throw error;
    } finally {
      signal.removeEventListener('abort', hangUp);
    }
  }

  close(): void {
    this.isClosed = true;
    this.connection.close();
  }

  isOpen(): boolean {
    return !this.isClosed;
  }

  /** A command's bytes. It fails for one that would not reach the server as it was meant. */
  encode(command: string, parameter = ''): Uint8Array {
    const line = parameter === '' ? command : `${command} ${parameter}`;
    if (/[\r\n\0]/.test(line))
      fail(FtpStatus.ParametersUnknown, 'A command or name cannot hold a line break or NUL');
    return (
      this.codec.encode(`${line}\r\n`) ??
      fail(FtpStatus.FilenameNotAllowed, `The name has a character that ${this.options.encoding} lacks`)
    );
  }

  /** Sends a command without waiting for its reply. A failure shows when the reply is read. */
  send(command: string, parameter?: string): void {
    void this.connection.write(this.encode(command, parameter));
  }

  /** Sends a command and gives its first reply. */
  async command(command: string, parameter?: string): Promise<FtpResponse> {
    // A raw command that got a 1xx reply has a second one coming, which is not this command's.
    if (this.isReplyOwed) {
      const late = await this.finalReply();
      if (this.isClosed) return late;
    }
    this.send(command, parameter);
    return this.reply();
  }

  /** Skips preliminary replies. */
  async finalReply(): Promise<FtpResponse> {
    for (;;) {
      const reply = await this.reply();
      if (reply.getStatus() >= 200) return reply;
    }
  }

  /** The next reply. A server that is silent for `limitMs` is given up on, since its replies would be out of step. */
  async reply(limitMs = this.idleMs): Promise<FtpResponse> {
    while (this.nextReply === this.replies.length && !this.isClosed) {
      let bytes: Uint8Array | undefined;
      try {
        bytes = await within(limitMs, undefined, (signal) => this.connection.read(signal));
      } catch {
        return this.closeWith(FtpStatus.ConnectionClosed, `The server was silent for ${limitMs} ms`);
      }
      if (!bytes) return this.closeWith(FtpStatus.ConnectionClosed, 'The connection was closed');
      [this.replies, this.nextReply] = [this.parser.push(bytes), 0];
    }
    if (this.isClosed) return new FtpResponse(FtpStatus.ConnectionClosed, 'The connection is closed');
    const reply = this.replies[this.nextReply++];
    const status = reply.getStatus();
    this.isReplyOwed = status < 200;
    if (status === FtpStatus.ServiceUnavailable || status === FtpStatus.InvalidResponse) this.close();
    return reply;
  }

  /** Opens a data connection, to the host of the control connection. */
  async openData(signal: AbortSignal | undefined): Promise<Connection> {
    if (this.options.tls && !this.isDataProtected) {
      demand(await this.command('PBSZ', '0'));
      demand(await this.command('PROT', 'P'));
      this.isDataProtected = true;
    }
    if (this.passiveMode) return this.openPassive(this.passiveMode, this.idleMs, signal);
    try {
      return await this.openPassive('epsv', Math.min(this.idleMs || Infinity, epsvTrialMs), signal);
    } catch (error) {
      const isHopeless = error instanceof FtpFailure && error.response.getStatus() === FtpStatus.NotLoggedIn;
      if (isHopeless || this.isClosed || signal?.aborted) throw error;
      return this.openPassive('pasv', this.idleMs, signal);
    }
  }

  /** Starts TLS on a data connection, if the session has it. */
  async secureData(data: Connection, signal: AbortSignal): Promise<void> {
    if (!this.options.tls) return;
    const settings = { ...this.tlsSettings(), sessionOf: this.connection.link };
    await within(this.idleMs, signal, (limit) => data.startTls(settings, limit)).catch((error: unknown) =>
      fail(FtpStatus.ConnectionFailed, `Failed to secure the data connection: ${messageOf(error)}`),
    );
  }

  private async openPassive(
    mode: 'epsv' | 'pasv',
    limitMs: number,
    signal: AbortSignal | undefined,
  ): Promise<Connection> {
    const reply = demand(await this.command(mode.toUpperCase()));
    const port =
      passivePort(reply) ?? fail(FtpStatus.InvalidResponse, `"${reply.getMessage()}" names no port`);
    // A name may stand for several machines, and only this one expects us.
    const host = this.connection.link.endpoints.remoteAddress || this.host;
    const link = await within(limitMs, signal, (limit) => platform.connect(host, port, limit)).catch(
      (error: unknown) =>
        fail(
          FtpStatus.ConnectionFailed,
          `Failed to open a data connection to port ${port}: ${messageOf(error)}`,
        ),
    );
    this.passiveMode = mode;
    return new Connection(link);
  }

  private async greet(signal: AbortSignal): Promise<FtpResponse> {
    const secure = (): Promise<string> =>
      within(this.idleMs, signal, (limit) => this.connection.startTls(this.tlsSettings(), limit));
    if (this.options.tls === 'implicit') await secure();
    let greeting = await this.reply();
    // "120 Ready in n minutes" announces a silence.
    while (greeting.getStatus() < 200) greeting = await this.reply(0);
    demand(greeting);
    if (this.options.tls === 'explicit') {
      demand(await this.command('AUTH', 'TLS'));
      if (this.nextReply < this.replies.length || this.parser.isMidReply()) {
        fail(FtpStatus.InvalidResponse, 'The server sent plain text after agreeing to TLS');
      }
      await secure();
    }
    return greeting;
  }

  private tlsSettings(): TlsClientSettings {
    const { verifyServer = true, certificates } = this.options;
    return { hostname: this.host, verify: verifyServer, certificates };
  }

  private closeWith(status: FtpStatus, message: string): FtpResponse {
    this.close();
    return new FtpResponse(status, message);
  }
}
