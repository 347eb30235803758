import type { BytesLike, Time, TransferOptions } from '@sfml-ts/system';

/** How the server is to treat a file's content. The client passes the bytes on unchanged in all three. */
export enum FtpTransferMode {
  Binary,
  Ascii,
  Ebcdic,
}

/** How to talk to a server, for the length of a connection. */
export interface FtpConnectOptions {
  /** FTPS, for commands and data: `'explicit'` (AUTH TLS, on port 21) or `'implicit'` (on port 990). Node only. */
  tls?: 'explicit' | 'implicit';
  /** `false` accepts any certificate. */
  verifyServer?: boolean;
  /** Certificates (PEM or DER) to trust in place of the usual authorities. */
  certificates?: string | BytesLike;
  /** Forces one way to open data connections. The default is EPSV, falling back to PASV. */
  passiveMode?: 'epsv' | 'pasv';
  /** The encoding of names, such as `'latin1'`, `'windows-1251'` or `'shift_jis'`: UTF-8 by default. */
  encoding?: string;
  /** How long the server may be silent when it owes a reply or data: 60 s. `Time.Zero` is for ever. */
  idleTimeout?: Time;
  /** Sends NOOP this often during a transfer, for servers and routers that drop an idle control connection. */
  keepAliveInterval?: Time;
  /** Aborts the connecting. */
  signal?: AbortSignal;
}

/** The last argument of a transfer. An abort gives `TransferAborted`, and the session goes on. */
export interface FtpTransferOptions extends TransferOptions {
  /**
   * In binary mode, goes on from what an earlier attempt left: `name.part` or `name` on disk, or the
   * remote file of an upload.
   */
  resume?: boolean;
}
