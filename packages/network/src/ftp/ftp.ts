import { platform } from '#platform';
import { MemoryInputStream, Time, type BytesLike, type FileSource } from '@sfml-ts/system';
import {
  describeFile,
  disposedError,
  messageOf,
  millisecondsOf,
  openFileStream,
} from '@sfml-ts/system/internal';
import { checkPort, hostOf } from '../address/endpoint.js';
import type { AddressLike } from '../address/ip-address.js';
import { Deadline, unlessAborted } from '../transport/deadline.js';
import { list, locally, retrieve, store } from './file-transfers.js';
import {
  FtpDataResponse,
  FtpDetailedListingResponse,
  FtpDirectoryResponse,
  FtpListingResponse,
  FtpResponse,
} from './ftp-response.js';
import { FtpStatus } from './ftp-status.js';
import { parseListing, type FtpEntry } from './listing.js';
import { memoryFile } from './local-file.js';
import { FtpTransferMode, type FtpConnectOptions, type FtpTransferOptions } from './options.js';
import { demand, fail, FtpFailure, Session } from './session.js';
import { abortably, abortedResponse } from './transfer.js';

const largestInMemory = 1 << 30;
const forgotten = /* @__PURE__ */ new FinalizationRegistry<Session>((session) => session.close());

/**
 * An FTP and FTPS client. Every call gives a response, and no failure of the network or a file rejects.
 * Calls that are made at once run one after another. A page needs a relay for it.
 *
 * @example
 * ```ts
 * const ftp = new Ftp();
 * await ftp.connect('ftp.example.com');
 * await ftp.login();
 * const response = await ftp.download('maps/castle.tmx', 'downloads');
 * if (!response.isOk()) console.log(response.getMessage());
 * await ftp.disconnect();
 * ```
 */
export class Ftp {
  /** How the server is to treat a file's content. */
  static readonly TransferMode = FtpTransferMode;
  /** How a command went. */
  static readonly Response = FtpResponse;
  /** A response that names a directory. */
  static readonly DirectoryResponse = FtpDirectoryResponse;
  /** A response that lists names. */
  static readonly ListingResponse = FtpListingResponse;
  /** A response that lists files with their types, sizes and times. */
  static readonly DetailedListingResponse = FtpDetailedListingResponse;
  /** A response that holds a file. */
  static readonly DataResponse = FtpDataResponse;

  private session: Session | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private connecting: Deadline | undefined;
  private isDisposed = false;

  /** Connects, ending any earlier connection, and gives the greeting. The timeout covers the greeting and TLS too. */
  connect(
    server: AddressLike,
    port = 21,
    timeout = Time.Zero,
    options: FtpConnectOptions = {},
  ): Promise<FtpResponse> {
    return this.enqueue(async () => {
      this.hangUp();
      const deadline = (this.connecting = new Deadline(millisecondsOf(timeout), options.signal));
      if (this.isDisposed) deadline.abort();
      try {
        checkPort(port, 1);
        const [session, greeting] = await Session.open(hostOf(server), port, options, deadline.signal);
        this.session = session;
        forgotten.register(this, session, this);
        if (this.isDisposed) this.hangUp();
        return greeting;
      } catch (error) {
        if (error instanceof FtpFailure) throw error;
        return fail(
          FtpStatus.ConnectionFailed,
          `Failed to connect to ${server} on port ${port}: ${messageOf(error)}`,
        );
      } finally {
        deadline.clear();
      }
    });
  }

  /** Says goodbye and closes the connection, whatever the server answers. */
  disconnect(): Promise<FtpResponse> {
    return this.run((session) => session.command('QUIT').finally(() => this.hangUp()));
  }

  /** Logs in; with no arguments, anonymously. */
  login(
    name = 'anonymous',
    password = name === 'anonymous' ? 'user@sfml-ts.invalid' : '',
  ): Promise<FtpResponse> {
    return this.run(async (session) => {
      session.encode('PASS', password);
      let response = demand(await session.command('USER', name));
      if (response.getStatus() >= 300) response = demand(await session.command('PASS', password));
      // Servers on Windows use a legacy code page until they are told otherwise. The rest may refuse this.
      if (session.codec.isUtf8 && response.getStatus() < 300) {
        const answer = await session.command('OPTS', 'UTF8 ON');
        if (!session.isOpen()) return answer;
      }
      return response;
    });
  }

  /** Sends NOOP, so that the server does not drop an idle session. */
  keepAlive(): Promise<FtpResponse> {
    return this.sendCommand('NOOP');
  }

  /** Asks for the working directory. */
  async getWorkingDirectory(): Promise<FtpDirectoryResponse> {
    return new FtpDirectoryResponse(await this.sendCommand('PWD'));
  }

  /** Lists the names in a directory; by default, in the working one. */
  async getDirectoryListing(
    directory = '',
    options: { signal?: AbortSignal } = {},
  ): Promise<FtpListingResponse> {
    let text = '';
    const response = await this.run(async (session) => {
      const listing = await list(session, 'NLST', directory, options.signal);
      text = listing[1];
      return listing[0];
    }, options.signal);
    return new FtpListingResponse(response, text);
  }

  /** Lists a directory with types, sizes and times. */
  async getDetailedListing(
    directory = '',
    options: { signal?: AbortSignal } = {},
  ): Promise<FtpDetailedListingResponse> {
    let entries: FtpEntry[] = [];
    const response = await this.run(async (session) => {
      for (;;) {
        const command = session.hasMlsd ? 'MLSD' : 'LIST';
        const [reply, text] = await list(session, command, directory, options.signal);
        entries = parseListing(command, text);
        const isUnknown = [FtpStatus.CommandUnknown, FtpStatus.CommandNotImplemented].includes(
          reply.getStatus(),
        );
        if (!isUnknown || command === 'LIST') return reply;
        session.hasMlsd = false;
      }
    }, options.signal);
    return new FtpDetailedListingResponse(response, entries);
  }

  /** Changes the working directory. */
  changeDirectory(directory: string): Promise<FtpResponse> {
    return this.sendCommand('CWD', directory);
  }

  /** Goes up one directory. */
  parentDirectory(): Promise<FtpResponse> {
    return this.sendCommand('CDUP');
  }

  /** Makes a directory. */
  createDirectory(name: string): Promise<FtpResponse> {
    return this.sendCommand('MKD', name);
  }

  /** Removes a directory, which most servers require to be empty. */
  deleteDirectory(name: string): Promise<FtpResponse> {
    return this.sendCommand('RMD', name);
  }

  /** Renames or moves a file or directory. */
  renameFile(file: string, newName: string): Promise<FtpResponse> {
    return this.run(async (session) => {
      session.encode('RNTO', newName);
      demand(await session.command('RNFR', file));
      return session.command('RNTO', newName);
    });
  }

  /** Removes a file. */
  deleteFile(name: string): Promise<FtpResponse> {
    return this.sendCommand('DELE', name);
  }

  /**
   * Downloads a file into the directory `localPath`, under its own name; a page offers it as a download.
   * A file that is already there is replaced only once all of the new one has come.
   */
  download(
    remoteFile: string,
    localPath: FileSource,
    mode = FtpTransferMode.Binary,
    options: FtpTransferOptions = {},
  ): Promise<FtpResponse> {
    return this.run(async (session) => {
      session.encode('RETR', remoteFile);
      const opening = platform.createDownload(localPath, baseName(remoteFile), options.resume ?? false);
      const file = await locally(`save "${remoteFile}" in "${describeFile(localPath)}"`, opening);
      return retrieve(session, remoteFile, file, mode, options);
    }, options.signal);
  }

  /** Downloads a file of up to 1 GiB into memory. */
  async downloadToMemory(
    remoteFile: string,
    mode = FtpTransferMode.Binary,
    options: Omit<FtpTransferOptions, 'resume'> = {},
  ): Promise<FtpDataResponse> {
    let data = new Uint8Array(0);
    const file = memoryFile(largestInMemory, (bytes) => void (data = bytes));
    const response = await this.run(
      (session) => retrieve(session, remoteFile, file, mode, options),
      options.signal,
    );
    return new FtpDataResponse(response, data);
  }

  /** Uploads a file into the directory `remotePath`, under its own name; `append` adds to a file that is there. */
  upload(
    localFile: FileSource,
    remotePath: string,
    mode = FtpTransferMode.Binary,
    append = false,
    options: FtpTransferOptions = {},
  ): Promise<FtpResponse> {
    return this.run(async (session) => {
      const name = `"${describeFile(localFile)}"`;
      const remoteFile = remotePath + (/(^|[/\\])$/.test(remotePath) ? '' : '/') + localName(localFile);
      const stream = await locally(`open ${name}`, openFileStream(localFile, options));
      try {
        return await store(session, { stream, name }, remoteFile, mode, append, options);
      } finally {
        stream.close();
      }
    }, options.signal);
  }

  /** Uploads bytes as the file `remoteFile`. They must not change until this resolves. */
  uploadFromMemory(
    data: BytesLike,
    remoteFile: string,
    mode = FtpTransferMode.Binary,
    append = false,
    options: FtpTransferOptions = {},
  ): Promise<FtpResponse> {
    return this.run((session) => {
      const stream = new MemoryInputStream();
      stream.open(data);
      return store(session, { stream, name: 'the data' }, remoteFile, mode, append, options);
    }, options.signal);
  }

  /** Sends any command that needs no data connection, such as `SIZE` or `SITE`. */
  sendCommand(command: string, parameter = ''): Promise<FtpResponse> {
    return this.run((session) => session.command(command, parameter));
  }

  /** Drops the connection at once and for good: what is under way fails, and later calls reject. */
  dispose(): void {
    this.isDisposed = true;
    this.connecting?.abort();
    this.hangUp();
  }

  /** The same as {@link Ftp.dispose}, for `using`. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  private hangUp(): void {
    forgotten.unregister(this);
    this.session?.close();
    this.session = undefined;
  }

  private run(
    operation: (session: Session) => Promise<FtpResponse>,
    signal?: AbortSignal,
  ): Promise<FtpResponse> {
    return this.enqueue(async () => {
      const { session } = this;
      if (!session?.isOpen()) fail(FtpStatus.ConnectionClosed, 'There is no connection');
      return signal ? abortably(session, signal, operation) : operation(session);
    }, signal);
  }

  private async enqueue(operation: () => Promise<FtpResponse>, signal?: AbortSignal): Promise<FtpResponse> {
    if (this.isDisposed) throw disposedError('Ftp');
    const earlier = this.queue;
    const turn = signal ? unlessAborted(earlier, signal) : earlier;
    const result = turn.then(operation, abortedResponse);
    this.queue = Promise.allSettled([earlier, result]).then(() => undefined);
    try {
      return await result;
    } catch (error) {
      if (error instanceof FtpFailure) return error.response;
      throw error;
    }
  }
}

export declare namespace Ftp {
  /** How the server is to treat a file's content. */
  type TransferMode = FtpTransferMode;
  /** How a command went. */
  type Response = FtpResponse;
  namespace Response {
    /** An FTP reply code. */
    type Status = FtpStatus;
  }
  /** A response that names a directory. */
  type DirectoryResponse = FtpDirectoryResponse;
  /** A response that lists names. */
  type ListingResponse = FtpListingResponse;
  /** A response that lists files with their types, sizes and times. */
  type DetailedListingResponse = FtpDetailedListingResponse;
  /** A response that holds a file. */
  type DataResponse = FtpDataResponse;
  /** One line of a detailed listing. */
  type Entry = FtpEntry;
  /** How to talk to a server. */
  type ConnectOptions = FtpConnectOptions;
  /** The last argument of a transfer. */
  type TransferOptions = FtpTransferOptions;
}

/** The last part of a path of either kind, so that a name from a server's listing cannot leave the directory. */
function baseName(path: string): string {
  const name = path.replace(/^.*[/\\]/s, '');
  return /^\.{0,2}$/.test(name) ? fail(FtpStatus.InvalidFile, `"${path}" does not name a file`) : name;
}

function localName(file: FileSource): string {
  if (!/^(blob|data):/i.test(`${file}`)) return baseName(describeFile(file));
  return fail(
    FtpStatus.InvalidFile,
    'A blob: or data: URL has no name to upload under: use uploadFromMemory',
  );
}
