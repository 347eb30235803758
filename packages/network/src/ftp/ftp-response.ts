import { FtpStatus } from './ftp-status.js';
import type { FtpEntry } from './listing.js';

/**
 * How an FTP command went.
 *
 * @example
 * ```ts
 * const response = await ftp.changeDirectory('maps');
 * if (!response.isOk()) console.log(response.getStatus(), response.getMessage());
 * ```
 */
export class FtpResponse {
  /** An FTP reply code. */
  static readonly Status = FtpStatus;

  private readonly status: FtpStatus;
  private readonly message: string;

  /** Makes a response. */
  constructor(code: FtpStatus = FtpStatus.InvalidResponse, message = '') {
    this.status = code;
    this.message = message;
  }

  /** Whether the status is below 400. */
  isOk(): boolean {
    return this.status < 400;
  }

  /** The reply code. */
  getStatus(): FtpStatus {
    return this.status;
  }

  /** The server's text without the code, its lines joined by `\n`; or the cause of a local failure. */
  getMessage(): string {
    return this.message;
  }
}

export declare namespace FtpResponse {
  /** An FTP reply code. */
  type Status = FtpStatus;
}

/**
 * A response that names a directory.
 *
 * @example
 * ```ts
 * console.log((await ftp.getWorkingDirectory()).getDirectory());
 * ```
 */
export class FtpDirectoryResponse extends FtpResponse {
  /** Takes the directory from the message of `response`. */
  constructor(response: FtpResponse) {
    super(response.getStatus(), response.getMessage());
  }

  /** The directory; empty after a failure. */
  getDirectory(): string {
    if (!this.isOk()) return '';
    const message = this.getMessage();
    // RFC 959 doubles a quote within the name. A few servers quote nothing.
    return /"((?:[^"\n]|"")*)"/.exec(message)?.[1].replaceAll('""', '"') ?? /\/\S*/.exec(message)?.[0] ?? '';
  }
}

/**
 * A response that lists names.
 *
 * @example
 * ```ts
 * for (const name of (await ftp.getDirectoryListing('maps')).getListing()) console.log(name);
 * ```
 */
export class FtpListingResponse extends FtpResponse {
  private readonly listing: readonly string[];

  /** Takes one name from each line of `data`. */
  constructor(response: FtpResponse, data: string) {
    super(response.getStatus(), response.getMessage());
    this.listing = response.isOk() ? data.split(/\r?\n/).filter((line) => line !== '') : [];
  }

  /** The names; none after a failure. */
  getListing(): readonly string[] {
    return this.listing;
  }
}

/**
 * A response that lists files with their types, sizes and times.
 *
 * @example
 * ```ts
 * for (const { name, size } of (await ftp.getDetailedListing()).getEntries()) console.log(name, size);
 * ```
 */
export class FtpDetailedListingResponse extends FtpResponse {
  private readonly entries: readonly FtpEntry[];

  /** Adds entries to `response`. */
  constructor(response: FtpResponse, entries: readonly FtpEntry[]) {
    super(response.getStatus(), response.getMessage());
    this.entries = entries;
  }

  /** The entries, without `.` and `..`; none after a failure. */
  getEntries(): readonly FtpEntry[] {
    return this.entries;
  }
}

/**
 * A response that holds a file.
 *
 * @example
 * ```ts
 * const response = await ftp.downloadToMemory('maps/castle.png');
 * if (response.isOk()) texture = await Texture.fromMemory(response.getData());
 * ```
 */
export class FtpDataResponse extends FtpResponse {
  private readonly data: Uint8Array<ArrayBuffer>;

  /** Adds data to `response`. */
  constructor(response: FtpResponse, data: Uint8Array<ArrayBuffer>) {
    super(response.getStatus(), response.getMessage());
    this.data = data;
  }

  /** The file's bytes; none after a failure. */
  getData(): Uint8Array<ArrayBuffer> {
    return this.data;
  }
}
